<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="pages" name="Editor pages" schema="schema/pages.exsd"/>
  <extension-point id="views" name="Views" schema="schema/views.exsd"/>
  <extension-point id="tools" name="Tools" schema="schema/tools.exsd"/>
  
  <extension id="workbench" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.pumpbench.ui.app.Application"/>
    </application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.pumpbench.ui.workbench" name="PumpBench">
      <property name="appName" value="PumpBench"/>
      <property name="windowImages" value="icons/pump.svg,icons/banner.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.pumpbench.ui.design" name="Design" icon="icons/pump.svg" class="org.pumpbench.ui.app.Perspectives"/>
    <perspective id="org.pumpbench.ui.operation" name="Operation" icon="icons/system.svg" class="org.pumpbench.ui.app.Perspectives"/>
    <perspective id="org.pumpbench.ui.session" name="Session" icon="icons/beside.svg" class="org.pumpbench.ui.sessions.Layouts"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.pumpbench.ui.navigator" name="Navigator" icon="icons/project.svg" class="org.pumpbench.ui.navigator.NavigatorView"/>
    <view id="org.pumpbench.ui.analysis" name="Analysis" icon="icons/analysis.svg" allowMultiple="true"
        class="org.pumpbench.ui.analysis.CaseView"/>
    <view id="org.pumpbench.ui.beside" name="Analysis" icon="icons/analysis.svg" allowMultiple="true"
        class="org.pumpbench.ui.analysis.CaseView"/>
    <view id="org.pumpbench.ui.sweep" name="Study" icon="icons/sweep.svg" allowMultiple="true"
        class="org.pumpbench.ui.analysis.CaseView"/>
    <view id="org.pumpbench.ui.problems" name="Problems" icon="icons/problems.svg" class="org.pumpbench.ui.app.ProblemsView"/>
    <view id="org.pumpbench.ui.welcome" name="Welcome" icon="icons/pump.svg" class="org.pumpbench.ui.app.WelcomeView"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.pumpbench.ui.editor" name="Curve Editor" extensions="pump" default="true" icon="icons/model.svg"
        class="org.pumpbench.ui.editor.ModelEditor"/>
  </extension>

  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.pumpbench.ui.1.units" name="Units" class="org.pumpbench.ui.app.UnitsPage"/>
    <page id="org.pumpbench.ui.2.appearance" name="Window Appearance" class="org.eclipse.ui.ExtensionFactory:appearancePreferencePage"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.pumpbench.ui.newModel" name="New Model"/>
    <command id="org.pumpbench.ui.import" name="Import Curves"/>
    <command id="org.pumpbench.ui.report" name="Report"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.pumpbench.ui.keys" name="PumpBench" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key schemeId="org.pumpbench.ui.keys" sequence="M1+N" commandId="org.pumpbench.ui.newModel"/>
    <key schemeId="org.pumpbench.ui.keys" sequence="M1+I" commandId="org.pumpbench.ui.import"/>
    <key schemeId="org.pumpbench.ui.keys" sequence="M1+P" commandId="org.pumpbench.ui.report"/>
    <key schemeId="org.pumpbench.ui.keys" sequence="M1+Y" commandId="org.eclipse.ui.edit.redo"/>
  </extension>

  <extension id="problem" name="Pump Model Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="true"/>
    <attribute name="path"/>
  </extension>

  <extension point="org.eclipse.ui.ide.markerSupport">
    <markerContentGenerator id="org.pumpbench.ui.problems" name="Problems">
      <markerTypeReference id="org.pumpbench.ui.problem"/>
      <markerFieldReference id="org.eclipse.ui.ide.severityAndDescriptionField"/>
      <markerFieldReference id="org.eclipse.ui.ide.resourceField"/>
    </markerContentGenerator>
  </extension>

  <!-- The IDE bundle is here for the Problems view and the workspace. An activity that is never enabled hides the rest. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.pumpbench.ui.ide" name="IDE">
      <enabledWhen>
        <systemTest property="org.pumpbench.ui.ide" value="true"/>
      </enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.pumpbench.ui.ide"
        pattern="org\.eclipse\.ui\.ide/org\.eclipse\.ui\.(actionSet\..*|.*ActionSet|wizards\..*)"/>
  </extension>
</plugin>
