<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.pumpbench.api.analyses">
    <analysis id="com.example.margin" name="Head margin" subject="machine" class="org.pumpbench.ui.tests.HeadMargin"/>
  </extension>
  <extension point="org.pumpbench.trimming.laws">
    <law id="cube" name="Cube" class="org.pumpbench.ui.tests.CubeLaw"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.pumpbench.ui.tests.four" name="Four views" class="org.pumpbench.ui.tests.FourViews"/>
  </extension>
</plugin>
