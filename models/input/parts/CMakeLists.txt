heatfront_library(
  input_parts
  SOURCES
    bundles.cpp
    casters.cpp
    collectives.cpp
    excerpt_text.cpp
    first_deal.cpp
    halo.cpp
    model_in_parts.cpp
    name_directory.cpp
    owner_rules.cpp
    owners.cpp
    stretch.cpp
    whole_record.cpp
  PUBLIC heatfront::input heatfront::sync
  PRIVATE fmt::fmt)
