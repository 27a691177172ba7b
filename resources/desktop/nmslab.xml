<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-nms">
    <comment>NMS Lab problem</comment>
    <sub-class-of type="text/plain"/>
    <icon name="nmslab"/>
    <glob pattern="*.nms"/>
  </mime-type>
  <mime-type type="application/x-nmslab">
    <comment>NMS Lab experiment</comment>
    <sub-class-of type="application/json"/>
    <icon name="nmslab"/>
    <glob pattern="*.nmslab"/>
  </mime-type>
</mime-info>
