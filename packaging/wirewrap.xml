<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-vz-program">
    <comment>VZ200 or VZ300 program</comment>
    <icon name="wirewrap"/>
    <glob pattern="*.vz"/>
    <magic>
      <match type="string" offset="0" value="VZF0"/>
      <match type="string" offset="0" value="VZFO"/>
    </magic>
  </mime-type>
  <!-- Many machines use .dsk, so a VZ's is known by the mark before its first sector. -->
  <mime-type type="application/x-vz-disk">
    <comment>VZ200 or VZ300 disk image</comment>
    <icon name="wirewrap"/>
    <glob pattern="*.dvz"/>
    <magic>
      <match type="string" offset="0:32" value="\x80\x80\x00\xfe\xe7\x18\xc3"/>
    </magic>
  </mime-type>
  <mime-type type="application/x-sam-disk">
    <comment>SAM Coupé disk image</comment>
    <icon name="wirewrap"/>
    <glob pattern="*.mgt"/>
    <glob pattern="*.sad"/>
    <magic>
      <match type="string" offset="0" value="Aley's disk backup"/>
    </magic>
  </mime-type>
  <mime-type type="application/x-wirewrap-disk">
    <comment>wirewrap disk image</comment>
    <icon name="wirewrap"/>
    <glob pattern="*.wwd"/>
  </mime-type>
  <mime-type type="application/x-wirewrap-state">
    <comment>wirewrap saved state</comment>
    <icon name="wirewrap"/>
    <glob pattern="*.wws"/>
  </mime-type>
</mime-info>
