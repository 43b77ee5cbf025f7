find_package(muparser REQUIRED)

zonda_library(base fmt::fmt Threads::Threads)
target_link_libraries(zonda_base PRIVATE muparser::muparser)
