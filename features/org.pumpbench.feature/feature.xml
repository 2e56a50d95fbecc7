<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.pumpbench.feature" label="PumpBench" version="0.1.0.qualifier" provider-name="PumpBench">
  <plugin id="org.pumpbench.units" version="0.0.0"/>
  <plugin id="org.pumpbench.hydraulics" version="0.0.0"/>
  <plugin id="org.pumpbench.snapshot" version="0.0.0"/>
  <plugin id="org.pumpbench.model" version="0.0.0"/>
  <plugin id="org.pumpbench.api" version="0.0.0"/>
  <plugin id="org.pumpbench.geometry" version="0.0.0"/>
  <plugin id="org.pumpbench.trimming" version="0.0.0"/>
  <plugin id="org.pumpbench.pump" version="0.0.0"/>
  <plugin id="org.pumpbench.design" version="0.0.0"/>
  <plugin id="org.pumpbench.application" version="0.0.0"/>
  <plugin id="org.pumpbench.testing" version="0.0.0"/>
  <plugin id="org.pumpbench.io" version="0.0.0"/>
  <plugin id="org.pumpbench.report" version="0.0.0"/>
  <plugin id="org.pumpbench.plugins" version="0.0.0"/>
  <plugin id="org.pumpbench.cli" version="0.0.0"/>
  <plugin id="org.pumpbench.ui" version="0.0.0"/>
  <plugin id="org.pumpbench.pages" version="0.0.0"/>

  <!-- Needed at run time, though no bundle above requires them. -->
  <plugin id="org.apache.commons.commons-collections4" version="0.0.0"/>
  <plugin id="org.apache.commons.math3" version="0.0.0"/>
  <plugin id="org.apache.logging.log4j.api" version="0.0.0"/>
  <plugin id="wrapped.SparseBitSet" version="0.0.0"/>
  <plugin id="org.apache.commons.lang3" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.swt.gtk" version="0.0.0" ws="gtk"/>
  <plugin id="org.eclipse.e4.ui.swt.win32" version="0.0.0" ws="win32"/>
  <plugin id="org.eclipse.e4.ui.workbench.renderers.swt.cocoa" version="0.0.0" os="macosx" ws="cocoa"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" version="0.0.0" os="linux" ws="gtk" arch="x86_64"/>
  <plugin id="org.eclipse.swt.gtk.linux.aarch64" version="0.0.0" os="linux" ws="gtk" arch="aarch64"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" version="0.0.0" os="win32" ws="win32" arch="x86_64"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" version="0.0.0" os="macosx" ws="cocoa" arch="x86_64"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" version="0.0.0" os="macosx" ws="cocoa" arch="aarch64"/>

  <!-- Install New Software, and the same without a window. -->
  <plugin id="org.eclipse.e4.ui.progress" version="0.0.0"/>
  <plugin id="org.eclipse.ecf.provider.filetransfer" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.frameworkadmin.equinox" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.director.app" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.touchpoint.eclipse" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.touchpoint.natives" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.transport.ecf" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.ui.sdk" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator.manipulator" version="0.0.0"/>
  <plugin id="org.eclipse.osgi.compatibility.state" version="0.0.0"/>

  <!-- For building and testing users' plug-ins. -->
  <plugin id="junit-jupiter-engine" version="0.0.0"/>
  <plugin id="junit-jupiter-params" version="0.0.0"/>
  <plugin id="org.apiguardian.api" version="0.0.0"/>
  <plugin id="org.eclipse.jdt.annotation" version="0.0.0"/>
</feature>
