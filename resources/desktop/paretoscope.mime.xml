<?xml version="1.0" encoding="UTF-8"?>
<!-- The French, German and Spanish texts are model-translated. -->
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-paretoscope-project">
    <comment>Paretoscope project</comment>
    <comment xml:lang="de">Paretoscope-Projekt</comment>
    <comment xml:lang="es">proyecto de Paretoscope</comment>
    <comment xml:lang="fr">projet Paretoscope</comment>
    <sub-class-of type="application/json"/>
    <icon name="paretoscope"/>
    <glob pattern="*.pscope"/>
    <magic priority="60">
      <match type="string" offset="0" value="{">
        <match type="string" offset="1:178" value="&quot;paretoscope-project&quot;"/>
      </match>
    </magic>
  </mime-type>
</mime-info>
