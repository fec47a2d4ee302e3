heatfront_test(partitioner SOURCES partition_test.cpp LIBRARIES heatfront::partitioner)
