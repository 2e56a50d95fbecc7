<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.pumpbench.api.exporters">
    <exporter id="pdf" name="Drawing sheets (PDF)" extension="pdf" content="impeller" shapes="made,trimmed" class="org.pumpbench.report.PdfSheets"/>
    <exporter id="dxf" name="Drawing sheets (DXF)" extension="dxf" content="impeller" shapes="made,trimmed" class="org.pumpbench.report.DxfSheets"/>
    <exporter id="first-impeller-pdf" name="First impeller's sheets (PDF)" extension="pdf" content="first-impeller" shapes="made,trimmed" class="org.pumpbench.report.PdfSheets"/>
    <exporter id="first-impeller-dxf" name="First impeller's sheets (DXF)" extension="dxf" content="first-impeller" shapes="made,trimmed" class="org.pumpbench.report.DxfSheets"/>
    <exporter id="volute-pdf" name="Volute sheet (PDF)" extension="pdf" content="volute" class="org.pumpbench.report.PdfSheets"/>
    <exporter id="volute-dxf" name="Volute sheet (DXF)" extension="dxf" content="volute" class="org.pumpbench.report.DxfSheets"/>
    <exporter id="diffuser-pdf" name="Diffuser sheet (PDF)" extension="pdf" content="diffuser" class="org.pumpbench.report.PdfSheets"/>
    <exporter id="diffuser-dxf" name="Diffuser sheet (DXF)" extension="dxf" content="diffuser" class="org.pumpbench.report.DxfSheets"/>
  </extension>
</plugin>
