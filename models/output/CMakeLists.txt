find_package(nlohmann_json REQUIRED)
find_package(Threads REQUIRED)
# Archives, because every shared library lengthens the program's start.
find_library(HEATFRONT_RE2 NAMES libre2.a re2 REQUIRED)
find_library(HEATFRONT_SQLITE NAMES libsqlite3.a sqlite3 REQUIRED)
find_library(HEATFRONT_HDF5 NAMES hdf5_serial hdf5 REQUIRED)
find_path(HEATFRONT_HDF5_HEADERS hdf5.h PATH_SUFFIXES hdf5/serial REQUIRED)

heatfront_library(
  output
  SOURCES background.cpp
          catalogue.cpp
          cells.cpp
          column_choice.cpp
          column_label.cpp
          csv_format.cpp
          csv_writer.cpp
          database.cpp
          eso_format.cpp
          eso_writer.cpp
          evaluator.cpp
          file_digest.cpp
          folder_files.cpp
          folder_sink.cpp
          hdf5_tables.cpp
          hdf5_writer.cpp
          intervals.cpp
          listings.cpp
          meter_book.cpp
          moment.cpp
          output_file.cpp
          output_folder.cpp
          own_columns.cpp
          own_rows.cpp
          pipeline.cpp
          probe_loans.cpp
          raw_file.cpp
          record_format.cpp
          recording.cpp
          reporter.cpp
          roster.cpp
          sampler.cpp
          saved_results.cpp
          setting.cpp
          shared_file.cpp
          sheet.cpp
          slab_writer.cpp
          sql_beside.cpp
          sql_description.cpp
          sql_file.cpp
          sql_writer.cpp
          stream_file.cpp
          stream_set.cpp
          streams.cpp
          summary.cpp
          summary_json.cpp
          summary_sink.cpp
          summary_table.cpp
          variables.cpp
          whole_order.cpp
  PUBLIC heatfront::input heatfront::sync heatfront::zones
  PRIVATE heatfront::runtime fmt::fmt nlohmann_json::nlohmann_json ${HEATFRONT_RE2}
          ${HEATFRONT_SQLITE} Threads::Threads ${CMAKE_DL_LIBS})
target_compile_definitions(heatfront_output PRIVATE HEATFRONT_VERSION="${PROJECT_VERSION}")

heatfront_module(hdf5 FOR output SOURCES hdf5_module.cpp PRIVATE ${HEATFRONT_HDF5})
target_include_directories(heatfront_hdf5 SYSTEM PRIVATE ${HEATFRONT_HDF5_HEADERS})
