add_subdirectory(solar)
