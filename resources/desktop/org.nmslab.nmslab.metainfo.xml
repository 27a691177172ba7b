<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.nmslab.nmslab</id>
  <name>NMS Lab</name>
  <summary>See why a Newton-type solver converges or fails</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      NMS Lab solves systems of nonlinear equations and complementarity problems with Ferris and
      Lucidi's nonmonotone stabilization of Newton's method. Pick a problem or type your own, move
      a slider, and watch every step, check and return of the solver.
    </p>
    <p>It is made for lecturers, students, and modellers who tune a solver by eye.</p>
  </description>
  <launchable type="desktop-id">org.nmslab.nmslab.desktop</launchable>
  <provides>
    <binary>nmslab</binary>
    <mediatype>text/x-nms</mediatype>
    <mediatype>application/x-nmslab</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
