<?xml version="1.0" encoding="UTF-8"?>
<launchConfiguration type="org.eclipse.pde.ui.RuntimeWorkbench">
  <booleanAttribute key="default" value="true"/>
  <booleanAttribute key="useProduct" value="true"/>
  <booleanAttribute key="useDefaultConfig" value="true"/>
  <booleanAttribute key="useDefaultConfigArea" value="true"/>
  <booleanAttribute key="clearConfig" value="true"/>
  <stringAttribute key="product" value="org.pumpbench.ui.product"/>
  <stringAttribute key="location" value="${workspace_loc}/../pumpbench-workspace"/>
  <stringAttribute key="org.eclipse.jdt.launching.PROGRAM_ARGUMENTS" value="-consoleLog"/>
  <stringAttribute key="org.eclipse.jdt.launching.VM_ARGUMENTS" value="-Djava.awt.headless=true"/>
</launchConfiguration>
