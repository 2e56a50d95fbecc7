<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="laws" name="Trimming laws" schema="schema/laws.exsd"/>

  <extension point="org.pumpbench.trimming.laws">
    <law id="fitted" name="Fitted" class="org.pumpbench.trimming.laws.FittedLaw"/>
    <law id="calibrated" name="Calibrated" class="org.pumpbench.trimming.laws.CalibratedLaw"/>
    <law id="affinity" name="Affinity" class="org.pumpbench.trimming.laws.AffinityLaw"/>
    <law id="square" name="Square" class="org.pumpbench.trimming.laws.SquareLaw"/>
    <law id="inlet-edge" name="Inlet edge" class="org.pumpbench.trimming.laws.InletEdgeLaw"/>
    <law id="exponent" name="Own exponents" class="org.pumpbench.trimming.laws.ExponentLaw"/>
  </extension>

</plugin>
