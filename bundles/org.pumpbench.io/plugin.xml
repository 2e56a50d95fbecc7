<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.pumpbench.api.importers">
    <importer id="org.pumpbench.text" name="CSV and text" extensions="csv,tsv,txt,dat" class="org.pumpbench.io.formats.TextImporter"/>
    <importer id="org.pumpbench.xlsx" name="Spreadsheet" extensions="xlsx,xlsm" class="org.pumpbench.io.formats.XlsxImporter"/>
    <importer id="org.pumpbench.xls" name="Spreadsheet of Excel 97 to 2003" extensions="xls" class="org.pumpbench.io.formats.XlsImporter"/>
    <importer id="org.pumpbench.ods" name="OpenDocument spreadsheet" extensions="ods" class="org.pumpbench.io.formats.OdsImporter"/>
    <importer id="org.pumpbench.epanet" name="EPANET or SWMM network" extensions="inp" class="org.pumpbench.io.formats.EpanetImporter"/>
    <importer id="org.pumpbench.digitizer" name="WebPlotDigitizer project or DWSIM curves" extensions="json" class="org.pumpbench.io.formats.DigitizerImporter"/>
    <importer id="org.pumpbench.modelica" name="Modelica record" extensions="mo" class="org.pumpbench.io.formats.ModelicaImporter"/>
    <importer id="org.pumpbench.bladegen" name="BladeGen geometry" extensions="bgi" class="org.pumpbench.io.bladegen.BladeGenImporter"/>
  </extension>
  <extension point="org.pumpbench.api.exporters">
    <exporter id="csv" name="Curves (CSV)" extension="csv" class="org.pumpbench.io.formats.CsvExporter"/>
    <exporter id="xlsx" name="Curves (xlsx)" extension="xlsx" class="org.pumpbench.io.formats.XlsxExporter"/>
    <exporter id="epanet" name="Pumps for EPANET (inp)" extension="inp" class="org.pumpbench.io.formats.EpanetExporter"/>
    <exporter id="dxf" name="Impeller drawing (DXF)" extension="dxf" content="impeller" class="org.pumpbench.io.cad.DxfExporter"/>
    <exporter id="svg" name="Impeller drawing (SVG)" extension="svg" content="impeller" class="org.pumpbench.io.cad.SvgExporter"/>
    <exporter id="step" name="Impeller solid (STEP)" extension="step" content="impeller" class="org.pumpbench.io.cad.StepExporter"/>
    <exporter id="stl" name="Impeller solid (STL)" extension="stl" content="impeller" class="org.pumpbench.io.cad.StlExporter"/>
    <exporter id="blade-csv" name="Blade coordinates (CSV)" extension="csv" content="impeller" class="org.pumpbench.io.cad.BladeCsvExporter"/>
    <exporter id="volute-dxf" name="Volute drawing (DXF)" extension="dxf" content="volute" class="org.pumpbench.io.cad.DxfExporter$OfVolute"/>
    <exporter id="volute-step" name="Volute passage (STEP)" extension="step" content="volute" class="org.pumpbench.io.cad.StepExporter$OfVolute"/>
    <exporter id="volute-stl" name="Volute passage (STL)" extension="stl" content="volute" class="org.pumpbench.io.cad.StlExporter$OfVolute"/>
    <exporter id="diffuser-dxf" name="Diffuser drawing (DXF)" extension="dxf" content="diffuser" class="org.pumpbench.io.cad.DxfExporter$OfDiffuser"/>
    <exporter id="diffuser-step" name="Diffuser (STEP)" extension="step" content="diffuser" class="org.pumpbench.io.cad.StepExporter$OfDiffuser"/>
    <exporter id="diffuser-stl" name="Diffuser (STL)" extension="stl" content="diffuser" class="org.pumpbench.io.cad.StlExporter$OfDiffuser"/>
    <exporter id="first-impeller-step" name="First impeller (STEP)" extension="step" content="first-impeller" class="org.pumpbench.io.cad.StepExporter$OfFirstStage"/>
  </extension>
</plugin>
