<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-stablab">
    <comment>StabLab drawing</comment>
    <sub-class-of type="application/json"/>
    <icon name="stablab"/>
    <glob pattern="*.stab"/>
  </mime-type>
  <mime-type type="application/x-stablab-lecture">
    <comment>StabLab lecture</comment>
    <sub-class-of type="application/json"/>
    <icon name="stablab"/>
    <glob pattern="*.lecture"/>
  </mime-type>
</mime-info>
