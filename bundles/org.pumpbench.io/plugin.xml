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
    <exporter id="step" name="Impeller solid (STEP)" extension="step" content="impeller" shapes="made,trimmed,casting" class="org.pumpbench.io.cad.StepExporter"/>
    <exporter id="stl" name="Impeller solid (STL)" extension="stl" content="impeller" shapes="made,trimmed,casting" class="org.pumpbench.io.cad.StlExporter"/>
    <exporter id="core-step" name="Core of the impeller (STEP)" extension="step" content="core" shapes="casting" class="org.pumpbench.io.cad.StepExporter"/>
    <exporter id="core-stl" name="Core of the impeller (STL)" extension="stl" content="core" shapes="casting" class="org.pumpbench.io.cad.StlExporter"/>
    <exporter id="first-impeller-step" name="First impeller (STEP)" extension="step" content="first-impeller" shapes="made,trimmed,casting" class="org.pumpbench.io.cad.StepExporter"/>
    <exporter id="first-impeller-stl" name="First impeller (STL)" extension="stl" content="first-impeller" shapes="made,trimmed,casting" class="org.pumpbench.io.cad.StlExporter"/>
    <exporter id="volute-step" name="Volute passage (STEP)" extension="step" content="volute" shapes="made,casting" class="org.pumpbench.io.cad.StepExporter"/>
    <exporter id="volute-stl" name="Volute passage (STL)" extension="stl" content="volute" shapes="made,casting" class="org.pumpbench.io.cad.StlExporter"/>
    <exporter id="casing-step" name="Casing (STEP)" extension="step" content="casing" shapes="made,casting" class="org.pumpbench.io.cad.StepExporter"/>
    <exporter id="casing-stl" name="Casing (STL)" extension="stl" content="casing" shapes="made,casting" class="org.pumpbench.io.cad.StlExporter"/>
    <exporter id="diffuser-step" name="Diffuser (STEP)" extension="step" content="diffuser" shapes="made,casting" class="org.pumpbench.io.cad.StepExporter"/>
    <exporter id="diffuser-stl" name="Diffuser (STL)" extension="stl" content="diffuser" shapes="made,casting" class="org.pumpbench.io.cad.StlExporter"/>
    <exporter id="svg" name="Impeller picture (SVG)" extension="svg" content="impeller" class="org.pumpbench.io.cad.SvgExporter"/>
    <exporter id="blade-csv" name="Blade coordinates (CSV)" extension="csv" content="impeller" class="org.pumpbench.io.cad.BladeCsvExporter"/>
  </extension>
</plugin>
