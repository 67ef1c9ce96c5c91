<?xml version="1.0" encoding="UTF-8"?>
<!-- The French, German and Spanish texts are model-translated. -->
<component type="desktop-application">
  <!-- An id has to be a domain name in reverse. The project has none, so this one is in the reserved domain. -->
  <id>invalid.paretoscope.paretoscope</id>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <name>Paretoscope</name>
  <summary>See what one goal costs in terms of another</summary>
  <summary xml:lang="de">Sehen, was ein Ziel kostet, gemessen an einem anderen</summary>
  <summary xml:lang="es">Vea cuánto cuesta un objetivo en términos de otro</summary>
  <summary xml:lang="fr">Voir ce qu’un objectif coûte par rapport à un autre</summary>
  <description>
    <p>
      Draw or open a network or a linear program. Paretoscope finds the exact efficient frontier of two or more
      objectives, the route, flow or plan behind each point, and the pivots that led there.
    </p>
    <p xml:lang="de">
      Zeichnen oder öffnen Sie ein Netzwerk oder ein lineares Programm. Paretoscope findet die exakte Pareto-Front zweier
      oder mehrerer Ziele, die Route, den Fluss oder den Plan hinter jedem Punkt und die Pivotschritte dorthin.
    </p>
    <p xml:lang="es">
      Dibuje o abra una red o un programa lineal. Paretoscope halla la frontera eficiente exacta de dos o más objetivos,
      la ruta, el flujo o el plan que hay detrás de cada punto y los pivotes que llevaron hasta él.
    </p>
    <p xml:lang="fr">
      Dessinez ou ouvrez un réseau ou un programme linéaire. Paretoscope trouve la frontière efficace exacte de deux
      objectifs ou plus, l’itinéraire, le flot ou le plan derrière chaque point, et les pivots qui y ont mené.
    </p>
  </description>
  <launchable type="desktop-id">paretoscope.desktop</launchable>
  <provides>
    <binary>paretoscope</binary>
    <binary>paretoscope-cli</binary>
    <mediatype>application/x-paretoscope-project</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
