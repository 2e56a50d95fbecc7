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
  <extension point="org.pumpbench.ui.pages">
    <page id="com.example.page" name="Faulty" class="org.pumpbench.ui.tests.FaultyPage"/>
  </extension>
  <extension point="org.pumpbench.ui.views">
    <view id="com.example.view" name="Faulty view" task="Test" class="org.pumpbench.ui.tests.FaultyPage"/>
  </extension>
</plugin>
