<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.pumpbench.api.exporters">
    <exporter id="dxf" name="Impeller drawing (DXF)" extension="dxf" content="impeller" class="org.pumpbench.io.cad.DxfExporter"/>
    <exporter id="svg" name="Impeller drawing (SVG)" extension="svg" content="impeller" class="org.pumpbench.io.cad.SvgExporter"/>
    <exporter id="stl" name="Impeller solid (STL)" extension="stl" content="impeller" class="org.pumpbench.io.cad.StlExporter"/>
    <exporter id="blade-csv" name="Blade coordinates (CSV)" extension="csv" content="impeller" class="org.pumpbench.io.cad.BladeCsvExporter"/>
  </extension>
</plugin>
