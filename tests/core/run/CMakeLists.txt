find_package(VTK REQUIRED COMPONENTS CommonDataModel FiltersVerdict IOXML)
zonda_tests(LIBRARIES zonda_run VTK::CommonDataModel VTK::FiltersVerdict VTK::IOXML
            HEADERS <tests/core/run/solving.h>)
