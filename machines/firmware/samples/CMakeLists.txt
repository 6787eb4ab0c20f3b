# The sample programs. wirewrap itself puts them on their disks.
set(samples ${PROJECT_BINARY_DIR}/samples)
set(parts ${CMAKE_CURRENT_BINARY_DIR})
set(sources ${CMAKE_CURRENT_SOURCE_DIR})

wirewrap_assemble(${sources}/livewire/main.asm ${samples}/livewire.vz)

# The VZ ends a record with CR.
file(READ vz-disk/commands.txt records)
string(REPLACE "\n" "\r" records "${records}")
file(GENERATE OUTPUT ${parts}/commands.dat CONTENT "${records}")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS vz-disk/commands.txt)

set(disk ${samples}/vz-samples.dsk)
set(programs ${sources}/vz-disk/menu.bas ${sources}/vz-disk/strings.bas
             ${sources}/vz-disk/help.bas ${samples}/livewire.vz)
add_custom_command(OUTPUT ${disk}
    COMMAND wirewrap image new ${disk} --for vz --force
    COMMAND wirewrap image add ${disk} ${programs}
    COMMAND wirewrap image add ${disk} ${parts}/commands.dat --type data
    DEPENDS ${programs} ${parts}/commands.dat
    VERBATIM)

# The first file gets the boot sector. As a file it loads out of the way, in page 3.
wirewrap_assemble(${sources}/modes/boot.asm ${parts}/boot.bin)
wirewrap_assemble(${sources}/modes/main.asm ${parts}/modes.bin)
set(disk ${samples}/sam-modes.mgt)
add_custom_command(OUTPUT ${disk} ${disk}.sym
    COMMAND wirewrap image new ${disk} --for sam --force
    COMMAND wirewrap image add ${disk} ${parts}/boot.bin --load 0x10009 --execute 0x10009
    COMMAND wirewrap image add ${disk} ${parts}/modes.bin --load 0x8000 --execute 0x8000
    COMMAND ${CMAKE_COMMAND} -E copy ${parts}/modes.bin.sym ${disk}.sym
    DEPENDS ${parts}/boot.bin ${parts}/modes.bin
    VERBATIM)

wirewrap_assemble(${sources}/mouse/main.asm ${parts}/mouse.bin)
set(disk ${samples}/sam-mouse.mgt)
add_custom_command(OUTPUT ${disk}
    COMMAND wirewrap image new ${disk} --for sam --force
    COMMAND wirewrap image add ${disk} ${parts}/boot.bin --load 0x10009 --execute 0x10009
    COMMAND wirewrap image add ${disk} ${parts}/mouse.bin --load 0x8000 --execute 0x8000
    DEPENDS ${parts}/boot.bin ${parts}/mouse.bin
    VERBATIM)

set(disk ${samples}/sam-lander.mgt)
add_custom_command(OUTPUT ${disk}
    COMMAND wirewrap image new ${disk} --for sam --force
    COMMAND wirewrap image add ${disk} ${sources}/lander/lander.bas --name auto-land --execute 10
    DEPENDS lander/lander.bas
    VERBATIM)

# One for each of the example machines that extend the VZ300.
foreach(name chimes samdir speed)
    wirewrap_assemble(${sources}/examples/${name}.asm ${samples}/${name}.vz)
endforeach()

set(files livewire.vz livewire.vz.sym vz-samples.dsk sam-modes.mgt sam-modes.mgt.sym
          sam-lander.mgt sam-mouse.mgt chimes.vz samdir.vz speed.vz)
list(TRANSFORM files PREPEND ${samples}/)
add_custom_target(samples ALL DEPENDS ${files})
install(FILES ${files} DESTINATION ${CMAKE_INSTALL_DATADIR}/wirewrap/samples)
