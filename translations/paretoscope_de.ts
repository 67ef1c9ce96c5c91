<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Core</name>
    <message>
        <source>no master variables were chosen, so they are %1</source>
        <translation>es wurden keine Mastervariablen gewählt, daher sind es %1</translation>
    </message>
    <message>
        <source>the measure for the best solution must begin with max: or min:, as in “max: 2 x - y”</source>
        <translation>das Kriterium für die beste Lösung muss mit max: oder min: beginnen, etwa „max: 2 x - y“</translation>
    </message>
    <message>
        <source>+ or -</source>
        <translation>+ oder -</translation>
    </message>
    <message>
        <source>the measure “%1” is not a sum of terms such as 2 x - y</source>
        <translation>das Kriterium „%1“ ist keine Summe von Termen wie 2 x - y</translation>
    </message>
    <message>
        <source>the measure names “%1”, which is neither a variable nor an objective</source>
        <translation>das Kriterium nennt „%1“, was weder eine Variable noch ein Ziel ist</translation>
    </message>
    <message>
        <source>%1 is not linear; choose a measure that adds up along the arcs</source>
        <translation>%1 ist nicht linear; wählen Sie ein Kriterium, das sich entlang der Kanten summiert</translation>
    </message>
    <message>
        <source>some arcs that take part have no %1; fill those in</source>
        <translation>einigen beteiligten Kanten fehlt der Wert für %1; ergänzen Sie ihn</translation>
    </message>
    <message>
        <source>no efficient solution is best: %1 improves among them without end</source>
        <translation>keine effiziente Lösung ist die beste: %1 lässt sich unter ihnen unbeschränkt verbessern</translation>
    </message>
    <message>
        <source>%1 is not linear; choose objectives that add up along the arcs</source>
        <translation>%1 ist nicht linear; wählen Sie Ziele, die sich entlang der Kanten summieren</translation>
    </message>
    <message>
        <source>%1 measures a single route, not a flow</source>
        <translation>%1 bewertet eine einzelne Route, keinen Fluss</translation>
    </message>
    <message>
        <source>a flow needs two different ends</source>
        <translation>ein Fluss braucht zwei verschiedene Endknoten</translation>
    </message>
    <message>
        <source>the amount is %1; it must be from 0 up to the limit of 1e20</source>
        <translation>die Menge ist %1; sie muss zwischen 0 und der Grenze von 1e20 liegen</translation>
    </message>
    <message>
        <source>%1 works both ways, so it cannot have a lower bound or a value that rewards flow; make it two one-way arcs</source>
        <translation>%1 gilt in beide Richtungen und darf daher weder eine untere Schranke haben noch einen Wert, der Fluss belohnt; machen Sie daraus zwei gerichtete Kanten</translation>
    </message>
    <message>
        <source>the capacity of %1 is negative; leave it empty for no limit</source>
        <translation>die Kapazität von %1 ist negativ; lassen Sie sie leer, wenn sie unbegrenzt ist</translation>
    </message>
    <message>
        <source>supplies add up to %1 but demands to %2; no flow exists until they are equal</source>
        <translation>die Angebote ergeben %1, die Bedarfe aber %2; einen Fluss gibt es erst, wenn beide gleich sind</translation>
    </message>
    <message>
        <source>%1 must carry at least %2 but its capacity is %3</source>
        <translation>%1 muss mindestens %2 führen, hat aber die Kapazität %3</translation>
    </message>
    <message>
        <source>no flow exists: a flow of %1 must leave %2, but no arc leads out; add one, or check the directions</source>
        <translation>es gibt keinen Fluss: Die Menge %1 muss %2 verlassen, aber keine Kante führt hinaus; fügen Sie eine hinzu oder prüfen Sie die Richtungen</translation>
    </message>
    <message>
        <source>no flow exists: a flow of %1 must leave %2, but the arcs that lead out carry at most %3; raise the capacity of %4</source>
        <translation>es gibt keinen Fluss: Die Menge %1 muss %2 verlassen, aber die ausgehenden Kanten fassen höchstens %3; erhöhen Sie die Kapazität von %4</translation>
    </message>
    <message>
        <source>only the first %1 steps were recorded, which is the limit</source>
        <translation>nur die ersten %1 Schritte wurden aufgezeichnet; das ist die Obergrenze</translation>
    </message>
    <message>
        <source>no flow is efficient: sending ever more along arcs without a capacity keeps improving it; give those arcs a capacity, or check the signs of their costs</source>
        <translation>kein Fluss ist effizient: Immer mehr über Kanten ohne Kapazitätsgrenze zu schicken, verbessert ihn stets weiter; geben Sie diesen Kanten eine Kapazität oder prüfen Sie die Vorzeichen ihrer Kosten</translation>
    </message>
    <message>
        <source>no solution is efficient: every one can be improved without end; check each objective’s sense, or add the missing bound</source>
        <translation>keine Lösung ist effizient: Jede lässt sich unbeschränkt verbessern; prüfen Sie die Richtung jedes Ziels oder ergänzen Sie die fehlende Schranke</translation>
    </message>
    <message>
        <source>there are more solutions to list than the limit of %1</source>
        <translation>es sind mehr Lösungen aufzulisten als die erlaubten %1</translation>
    </message>
    <message>
        <source>only branch-and-cut uses the cuts that were asked for</source>
        <translation>nur Branch-and-Cut verwendet die gewünschten Schnitte</translation>
    </message>
    <message>
        <source>no solution has whole numbers where it must, though some with fractions exist; loosen a constraint, or allow fractions</source>
        <translation>keine Lösung ist dort ganzzahlig, wo sie es sein muss, obwohl es gebrochene gibt; lockern Sie eine Restriktion oder erlauben Sie Brüche</translation>
    </message>
    <message>
        <source>the frontier runs on without end, so it has infinitely many integer points if it has any; give the variables bounds</source>
        <translation>die Front ist unbeschränkt und hat daher, wenn überhaupt, unendlich viele ganzzahlige Punkte; geben Sie den Variablen Schranken</translation>
    </message>
    <message>
        <source>the search went deeper than the limit of %1 levels; give the integer variables bounds</source>
        <translation>die Suche ging tiefer als die erlaubten %1 Ebenen; geben Sie den ganzzahligen Variablen Schranken</translation>
    </message>
    <message>
        <source>no flow in whole units exists: a supply is not whole, or an arc’s bounds have no whole number between them</source>
        <translation>es gibt keinen ganzzahligen Fluss: Ein Angebot ist nicht ganzzahlig, oder zwischen den Schranken einer Kante liegt keine ganze Zahl</translation>
    </message>
    <message>
        <source>with all arcs open, ever more flow keeps improving it; give the arcs a capacity, or check the signs of their costs</source>
        <translation>sind alle Kanten offen, wird der Fluss mit wachsender Menge immer besser; geben Sie den Kanten eine Kapazität oder prüfen Sie die Vorzeichen ihrer Kosten</translation>
    </message>
    <message>
        <source>%1 has the probability 0; switch it off, or give it a small one</source>
        <translation>%1 hat die Wahrscheinlichkeit 0; schalten Sie die Kante aus oder geben Sie ihr einen kleinen Wert</translation>
    </message>
    <message>
        <source>the charge of %1 is negative, so a trickle of flow would earn it</source>
        <translation>die Fixkosten von %1 sind negativ, sodass schon ein Rinnsal sie einbrächte</translation>
    </message>
    <message>
        <source>cannot write the file, so nothing on the disk was changed: %1</source>
        <translation>die Datei lässt sich nicht schreiben, auf dem Datenträger wurde daher nichts geändert: %1</translation>
    </message>
    <message>
        <source>“%1” and “%2” are two nodes; if they are one, spell them alike</source>
        <translation>„%1“ und „%2“ sind zwei Knoten; falls derselbe gemeint ist, schreiben Sie beide gleich</translation>
    </message>
    <message>
        <source>reading was stopped</source>
        <translation>das Einlesen wurde gestoppt</translation>
    </message>
    <message>
        <source>this row has %1 cells but there are %2 headings; put quotes round a cell that holds “%3”</source>
        <translation>diese Zeile hat %1 Zellen, es gibt aber %2 Überschriften; setzen Sie Zellen, die „%3“ enthalten, in Anführungszeichen</translation>
    </message>
    <message>
        <source>the cell under “%1” is empty; name a node there, or remove the row</source>
        <translation>die Zelle unter „%1“ ist leer; tragen Sie einen Knoten ein oder entfernen Sie die Zeile</translation>
    </message>
    <message>
        <source>two columns are headed “%1”; rename one</source>
        <translation>zwei Spalten heißen „%1“; benennen Sie eine um</translation>
    </message>
    <message>
        <source>the %1 of %2 is %3, beyond the limit of %4</source>
        <translation>der Wert %1 von %2 ist %3 und überschreitet die Grenze von %4</translation>
    </message>
    <message>
        <source>node %1 already has the supply %2</source>
        <translation>Knoten %1 hat bereits das Angebot %2</translation>
    </message>
    <message>
        <source>the %1 of %2 is “%3”, which is not a number</source>
        <translation>der Wert %1 von %2 ist „%3“ und damit keine Zahl</translation>
    </message>
    <message>
        <source>found no row of headings; a table of arcs needs the columns from and to, a table of nodes the column node</source>
        <translation>keine Überschriftenzeile gefunden; eine Kantentabelle braucht die Spalten from und to, eine Knotentabelle die Spalte node</translation>
    </message>
    <message>
        <source>there is no problem line, such as “p sp NODES ARCS”</source>
        <translation>es fehlt eine Problemzeile wie „p sp NODES ARCS“</translation>
    </message>
    <message>
        <source>the header declares %1 arcs but the file has %2; is it cut short?</source>
        <translation>der Dateikopf nennt %1 Kanten, die Datei enthält aber %2; ist sie abgeschnitten?</translation>
    </message>
    <message>
        <source>expected a problem line such as “p sp NODES ARCS” before “%1”</source>
        <translation>vor „%1“ wurde eine Problemzeile wie „p sp NODES ARCS“ erwartet</translation>
    </message>
    <message>
        <source>“%1” does not belong in this kind of DIMACS file</source>
        <translation>„%1“ gehört nicht in diese Art von DIMACS-Datei</translation>
    </message>
    <message>
        <source>DIMACS problems of the kind “%1” are not supported, only sp and min</source>
        <translation>DIMACS-Probleme der Art „%1“ werden nicht unterstützt, nur sp und min</translation>
    </message>
    <message>
        <source>this file has %1 arcs but the one before has %2; cost files must list the same arcs</source>
        <translation>diese Datei hat %1 Kanten, die vorige aber %2; Kostendateien müssen dieselben Kanten aufführen</translation>
    </message>
    <message>
        <source>more objectives than the limit of %1</source>
        <translation>mehr Ziele als die erlaubten %1</translation>
    </message>
    <message>
        <source>this arc has %1 numbers after its ends but the first arc has %2</source>
        <translation>bei dieser Kante folgen %1 Zahlen auf die Endknoten, bei der ersten aber %2</translation>
    </message>
    <message>
        <source>arc %1 is %2 in the file before; cost files must list the same arcs in the same order</source>
        <translation>Kante %1 ist in der vorigen Datei %2; Kostendateien müssen dieselben Kanten in derselben Reihenfolge aufführen</translation>
    </message>
    <message>
        <source>the %1 of arc %2 differs from the file before</source>
        <translation>der Wert %1 von Kante %2 weicht von der vorigen Datei ab</translation>
    </message>
    <message>
        <source>Paretoscope project</source>
        <translation>Paretoscope-Projekt</translation>
    </message>
    <message>
        <source>GraphML network</source>
        <translation>GraphML-Netzwerk</translation>
    </message>
    <message>
        <source>GML network</source>
        <translation>GML-Netzwerk</translation>
    </message>
    <message>
        <source>DIMACS network</source>
        <translation>DIMACS-Netzwerk</translation>
    </message>
    <message>
        <source>TNTP road network</source>
        <translation>TNTP-Straßennetz</translation>
    </message>
    <message>
        <source>Bensolve program</source>
        <translation>Bensolve-Programm</translation>
    </message>
    <message>
        <source>MPS program</source>
        <translation>MPS-Programm</translation>
    </message>
    <message>
        <source>LP program</source>
        <translation>LP-Programm</translation>
    </message>
    <message>
        <source>Workbook of arcs and nodes</source>
        <translation>Arbeitsmappe mit Kanten und Knoten</translation>
    </message>
    <message>
        <source>Table of arcs, nodes or costs</source>
        <translation>Tabelle mit Kanten, Knoten oder Kosten</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>die Datei ist leer</translation>
    </message>
    <message>
        <source>this sheet holds no arcs, nodes or matrix, and was passed over</source>
        <translation>dieses Blatt enthält weder Kanten noch Knoten noch eine Matrix und wurde übersprungen</translation>
    </message>
    <message>
        <source>only the first graph of the file was read</source>
        <translation>nur der erste Graph der Datei wurde gelesen</translation>
    </message>
    <message>
        <source>this is not GML: it needs a “graph [” with nodes and edges in it</source>
        <translation>dies ist kein GML: Es fehlt ein „graph [“ mit Knoten und Kanten darin</translation>
    </message>
    <message>
        <source>this text has no closing quote</source>
        <translation>diesem Text fehlt das schließende Anführungszeichen</translation>
    </message>
    <message>
        <source>the nesting is deeper than the limit of %1</source>
        <translation>die Verschachtelung ist tiefer als die erlaubten %1 Ebenen</translation>
    </message>
    <message>
        <source>expected a name and its value, but found “%1”</source>
        <translation>erwartet wurde ein Name mit Wert, gefunden aber „%1“</translation>
    </message>
    <message>
        <source>this ] closes nothing</source>
        <translation>diese ] schließt nichts</translation>
    </message>
    <message>
        <source>this [ is never closed; is the file cut short?</source>
        <translation>diese [ wird nie geschlossen; ist die Datei abgeschnitten?</translation>
    </message>
    <message>
        <source>this node has no id</source>
        <translation>dieser Knoten hat keine id</translation>
    </message>
    <message>
        <source>the node %1 is declared twice</source>
        <translation>der Knoten %1 ist doppelt deklariert</translation>
    </message>
    <message>
        <source>the %1 of %2 is “%3”, which is not a number within the limit of %4</source>
        <translation>der Wert %1 von %2 ist „%3“ und damit keine Zahl innerhalb der Grenze von %4</translation>
    </message>
    <message>
        <source>the attribute “%1” has nearly another’s name, so it is called “%2”</source>
        <translation>das Attribut „%1“ heißt fast wie ein anderes und wird daher „%2“ genannt</translation>
    </message>
    <message>
        <source>this edge needs both a source and a target</source>
        <translation>diese Kante braucht sowohl source als auch target</translation>
    </message>
    <message>
        <source>this edge names the node %1, which is not declared</source>
        <translation>diese Kante nennt den nicht deklarierten Knoten %1</translation>
    </message>
    <message>
        <source>the graph has no edges</source>
        <translation>der Graph hat keine Kanten</translation>
    </message>
    <message>
        <source>this is not GraphML: it needs a &lt;graphml&gt; element with a &lt;graph&gt; in it</source>
        <translation>dies ist kein GraphML: Es fehlt ein Element &lt;graphml&gt; mit einem &lt;graph&gt; darin</translation>
    </message>
    <message>
        <source>the key %1 is declared twice</source>
        <translation>der Schlüssel %1 ist doppelt deklariert</translation>
    </message>
    <message>
        <source>the key %1 is not declared</source>
        <translation>der Schlüssel %1 ist nicht deklariert</translation>
    </message>
    <message>
        <source>hyperedges are not supported</source>
        <translation>Hyperkanten werden nicht unterstützt</translation>
    </message>
    <message>
        <source>the JSON is broken or cut short near “%1”</source>
        <translation>das JSON ist bei „%1“ fehlerhaft oder abgeschnitten</translation>
    </message>
    <message>
        <source>brackets are nested deeper than the limit of %1</source>
        <translation>die Klammern sind tiefer verschachtelt als die erlaubten %1 Ebenen</translation>
    </message>
    <message>
        <source>expected “%1” but found “%2”</source>
        <translation>erwartet wurde „%1“, gefunden aber „%2“</translation>
    </message>
    <message>
        <source>“%1” is not a number; write it like 12.5 or -3e4</source>
        <translation>„%1“ ist keine Zahl; schreiben Sie etwa 12.5 oder -3e4</translation>
    </message>
    <message>
        <source>the coefficient %1 reaches the limit of 1e20</source>
        <translation>der Koeffizient %1 erreicht die Grenze von 1e20</translation>
    </message>
    <message>
        <source>%1 is more than the limit of %2</source>
        <translation>%1 überschreitet die Grenze von %2</translation>
    </message>
    <message>
        <source>“%1” should be a count: a whole number from 0 up</source>
        <translation>„%1“ muss eine Anzahl sein, also eine ganze Zahl ab 0</translation>
    </message>
    <message>
        <source>“%1” should be a whole number from 1 to %2, as the header declares</source>
        <translation>„%1“ muss laut Dateikopf eine ganze Zahl von 1 bis %2 sein</translation>
    </message>
    <message>
        <source>a program starts with an objective, such as “max profit: 5 x + 4 y”</source>
        <translation>ein Programm beginnt mit einem Ziel, etwa „max Gewinn: 5 x + 4 y“</translation>
    </message>
    <message>
        <source>there is text after End; move it above, or remove End</source>
        <translation>nach End steht noch Text; verschieben Sie ihn nach oben oder entfernen Sie End</translation>
    </message>
    <message>
        <source>the section “%1” is not supported: no SOS, scenarios, or semi-continuous, piecewise or general constraints</source>
        <translation>der Abschnitt „%1“ wird nicht unterstützt: keine SOS, keine Szenarien und keine halbstetigen, stückweisen oder allgemeinen Restriktionen</translation>
    </message>
    <message>
        <source>expected +, − or a new line after “%1”; a linear term is a number times one variable</source>
        <translation>nach „%1“ wurde +, − oder eine neue Zeile erwartet; ein linearer Term ist eine Zahl mal eine Variable</translation>
    </message>
    <message>
        <source>expected +, − or the name of another objective after “%1”</source>
        <translation>nach „%1“ wurde +, − oder der Name eines anderen Ziels erwartet</translation>
    </message>
    <message>
        <source>expected a number after “%1”</source>
        <translation>nach „%1“ wurde eine Zahl erwartet</translation>
    </message>
    <message>
        <source>two objectives are called %1; rename one</source>
        <translation>zwei Ziele heißen %1; benennen Sie eines um</translation>
    </message>
    <message>
        <source>expected &lt;=, &gt;= or = after “%1”</source>
        <translation>nach „%1“ wurde &lt;=, &gt;= oder = erwartet</translation>
    </message>
    <message>
        <source>a range is written like “2 &lt;= x + y &lt;= 5”; put anything else in two constraints</source>
        <translation>ein Bereich hat die Form „2 &lt;= x + y &lt;= 5“; teilen Sie alles andere auf zwei Restriktionen auf</translation>
    </message>
    <message>
        <source>infinity can only stand alone, as a limit</source>
        <translation>Unendlich darf nur allein stehen, als Grenze</translation>
    </message>
    <message>
        <source>%1 is still at least 0, as every variable is by default; add “%1 free” to let it be negative</source>
        <translation>%1 ist wie jede Variable standardmäßig weiterhin mindestens 0; ergänzen Sie „%1 free“, um negative Werte zu erlauben</translation>
    </message>
    <message>
        <source>“%1” could be a name or a comment; put a blank after # for a comment, or rename it</source>
        <translation>„%1“ könnte ein Name oder ein Kommentar sein; setzen Sie für einen Kommentar ein Leerzeichen nach # oder ändern Sie den Namen</translation>
    </message>
    <message>
        <source>“%1” is not linear; if it is meant as a name, write it without brackets</source>
        <translation>„%1“ ist nicht linear; falls ein Name gemeint ist, schreiben Sie ihn ohne Klammern</translation>
    </message>
    <message>
        <source>“%1” is declared as a whole number but used nowhere; is it misspelt?</source>
        <translation>„%1“ ist als ganzzahlig deklariert, wird aber nirgends verwendet; ein Tippfehler?</translation>
    </message>
    <message>
        <source>“%1” is used only once; did you mean “%2”?</source>
        <translation>„%1“ kommt nur einmal vor; meinten Sie „%2“?</translation>
    </message>
    <message>
        <source>“%1” is read as a variable; if it is a unit, leave it out</source>
        <translation>„%1“ wird als Variable gelesen; falls es eine Einheit ist, lassen Sie sie weg</translation>
    </message>
    <message>
        <source>“%1” cannot be a name here; start with a letter, and avoid blanks, signs and keywords</source>
        <translation>„%1“ ist hier als Name nicht möglich; beginnen Sie mit einem Buchstaben und vermeiden Sie Leerzeichen, Rechenzeichen und Schlüsselwörter</translation>
    </message>
    <message>
        <source>the name “%1” is taken</source>
        <translation>der Name „%1“ ist vergeben</translation>
    </message>
    <message>
        <source>quadratic terms and powers are not supported; the program must be linear</source>
        <translation>quadratische Terme und Potenzen werden nicht unterstützt; das Programm muss linear sein</translation>
    </message>
    <message>
        <source>indicator constraints are not supported</source>
        <translation>Indikatorrestriktionen werden nicht unterstützt</translation>
    </message>
    <message>
        <source>“%1” has no meaning in a linear program</source>
        <translation>„%1“ hat in einem linearen Programm keine Bedeutung</translation>
    </message>
    <message>
        <source>expected the name of a variable after “%1”</source>
        <translation>nach „%1“ wurde der Name einer Variablen erwartet</translation>
    </message>
    <message>
        <source>multiplying or dividing by a variable is not linear; use a number here</source>
        <translation>Multiplikation mit einer Variablen oder Division durch sie ist nicht linear; verwenden Sie hier eine Zahl</translation>
    </message>
    <message>
        <source>this divides by zero</source>
        <translation>hier wird durch null geteilt</translation>
    </message>
    <message>
        <source>expected a number or a variable after “%1”</source>
        <translation>nach „%1“ wurde eine Zahl oder eine Variable erwartet</translation>
    </message>
    <message>
        <source>expected a closing bracket after “%1”</source>
        <translation>nach „%1“ wurde eine schließende Klammer erwartet</translation>
    </message>
    <message>
        <source>two matrices are called “%1”; put another name into the corner of one</source>
        <translation>zwei Matrizen heißen „%1“; tragen Sie in die Ecke der einen einen anderen Namen ein</translation>
    </message>
    <message>
        <source>each row and column of a matrix needs a name of its own</source>
        <translation>jede Zeile und jede Spalte einer Matrix braucht einen eigenen Namen</translation>
    </message>
    <message>
        <source>“%1” is not in the matrix before; both need the same rows and columns</source>
        <translation>„%1“ fehlt in der vorigen Matrix; beide brauchen dieselben Zeilen und Spalten</translation>
    </message>
    <message>
        <source>this row has %1 cells but there are %2 headings</source>
        <translation>diese Zeile hat %1 Zellen, es gibt aber %2 Überschriften</translation>
    </message>
    <message>
        <source>“%1” looks like a row of sums; remove it, or call it “demand” if it holds the demands</source>
        <translation>„%1“ sieht wie eine Summenzeile aus; entfernen Sie sie oder nennen Sie sie „demand“, falls sie die Bedarfe enthält</translation>
    </message>
    <message>
        <source>“%1” is not a number within the limit; leave a cell empty where there is no arc</source>
        <translation>„%1“ ist keine Zahl innerhalb der Grenze; lassen Sie die Zelle leer, wo es keine Kante gibt</translation>
    </message>
    <message>
        <source>the amount of %1 differs from the matrix before, which is the one to give supplies and demands</source>
        <translation>die Menge von %1 weicht von der vorigen Matrix ab, die für Angebote und Bedarfe maßgeblich ist</translation>
    </message>
    <message>
        <source>the supplies exceed the demands, so the rest goes to a node “%1” at no cost</source>
        <translation>die Angebote übersteigen die Bedarfe, daher geht der Rest kostenlos an einen Knoten „%1“</translation>
    </message>
    <message>
        <source>the file ends without its last line, “%1”; is it cut short?</source>
        <translation>die Datei endet ohne ihre letzte Zeile „%1“; ist sie abgeschnitten?</translation>
    </message>
    <message>
        <source>the section %1 is not supported; the program must be linear</source>
        <translation>der Abschnitt %1 wird nicht unterstützt; das Programm muss linear sein</translation>
    </message>
    <message>
        <source>OBJNAME is passed over: every N row is an objective, until the question picks some</source>
        <translation>OBJNAME wird übergangen: Jede N-Zeile ist ein Ziel, bis die Frage einige auswählt</translation>
    </message>
    <message>
        <source>this line does not keep to the fixed columns of MPS, which names with blanks need</source>
        <translation>diese Zeile hält die festen Spalten von MPS nicht ein, die für Namen mit Leerzeichen nötig sind</translation>
    </message>
    <message>
        <source>the row %1 is declared twice</source>
        <translation>die Zeile %1 ist doppelt deklariert</translation>
    </message>
    <message>
        <source>the row %1 is not declared under ROWS</source>
        <translation>die Zeile %1 ist unter ROWS nicht deklariert</translation>
    </message>
    <message>
        <source>the marker %1 is not supported</source>
        <translation>der Marker %1 wird nicht unterstützt</translation>
    </message>
    <message>
        <source>%1 has a second coefficient in the row %2</source>
        <translation>%1 hat in der Zeile %2 einen zweiten Koeffizienten</translation>
    </message>
    <message>
        <source>the set “%1” is ignored; only the first, “%2”, counts</source>
        <translation>der Satz „%1“ wird ignoriert; nur der erste, „%2“, zählt</translation>
    </message>
    <message>
        <source>the row %1 has a second right-hand side</source>
        <translation>die Zeile %1 hat eine zweite rechte Seite</translation>
    </message>
    <message>
        <source>semi-continuous variables are not supported</source>
        <translation>halbstetige Variablen werden nicht unterstützt</translation>
    </message>
    <message>
        <source>the column %1 does not appear under COLUMNS</source>
        <translation>die Spalte %1 kommt unter COLUMNS nicht vor</translation>
    </message>
    <message>
        <source>%1 has a negative upper bound and no lower one, so it may be any amount below</source>
        <translation>%1 hat eine negative obere und keine untere Schranke und darf daher beliebig klein werden</translation>
    </message>
    <message>
        <source>integer columns without a line under BOUNDS are 0 or 1; a PL line lifts that (columns: %1)</source>
        <translation>ganzzahlige Spalten ohne Eintrag unter BOUNDS sind 0 oder 1; eine PL-Zeile hebt das auf (Spalten: %1)</translation>
    </message>
    <message>
        <source>nodes and arcs that are switched off are left out</source>
        <translation>ausgeschaltete Knoten und Kanten werden weggelassen</translation>
    </message>
    <message>
        <source>names that a spreadsheet would run as a formula begin with an added ’</source>
        <translation>Namen, die eine Tabellenkalkulation als Formel ausführen würde, wird ein ’ vorangestellt</translation>
    </message>
    <message>
        <source>the attribute “type” now says which arcs work both ways</source>
        <translation>das Attribut „type“ gibt nun an, welche Kanten in beide Richtungen gelten</translation>
    </message>
    <message>
        <source>zones are written as ordinary nodes, which routes may pass through</source>
        <translation>Zonen werden als gewöhnliche Knoten geschrieben, durch die Routen führen dürfen</translation>
    </message>
    <message>
        <source>DIMACS needs an attribute with a number on every arc</source>
        <translation>DIMACS braucht ein Attribut mit einer Zahl auf jeder Kante</translation>
    </message>
    <message>
        <source>DIMACS has no names: cost1, cost2 and so on are %1</source>
        <translation>DIMACS kennt keine Namen: cost1, cost2 usw. sind %1</translation>
    </message>
    <message>
        <source>these attributes are left out: %1</source>
        <translation>diese Attribute werden weggelassen: %1</translation>
    </message>
    <message>
        <source>the nodes are numbered from 1, in their order</source>
        <translation>die Knoten werden der Reihe nach ab 1 nummeriert</translation>
    </message>
    <message>
        <source>each two-way arc is written as two arcs</source>
        <translation>jede ungerichtete Kante wird als zwei Kanten geschrieben</translation>
    </message>
    <message>
        <source>supplies are left out; a .min file holds them</source>
        <translation>Angebote werden weggelassen; eine .min-Datei nimmt sie auf</translation>
    </message>
    <message>
        <source>positions are left out</source>
        <translation>Positionen werden weggelassen</translation>
    </message>
    <message>
        <source>the %1 here could be %2 or %3, and nothing in the file shows which decimal mark it uses</source>
        <translation>der Wert %1 könnte hier %2 oder %3 sein, und nichts in der Datei zeigt, welches Dezimalzeichen sie verwendet</translation>
    </message>
    <message>
        <source>VLP has no names: variables, rows and objectives are numbered</source>
        <translation>VLP kennt keine Namen: Variablen, Zeilen und Ziele werden nummeriert</translation>
    </message>
    <message>
        <source>VLP has no integer variables: this is the relaxation</source>
        <translation>VLP kennt keine ganzzahligen Variablen: Dies ist die Relaxation</translation>
    </message>
    <message>
        <source>VLP has one sense for all objectives: the others have their signs turned</source>
        <translation>VLP kennt nur eine Richtung für alle Ziele: Bei den übrigen wird das Vorzeichen umgekehrt</translation>
    </message>
    <message>
        <source>VLP has no constants: a last variable, fixed at 1, stands for them</source>
        <translation>VLP kennt keine Konstanten: Eine letzte, auf 1 fixierte Variable vertritt sie</translation>
    </message>
    <message>
        <source>this is not a Paretoscope project</source>
        <translation>dies ist kein Paretoscope-Projekt</translation>
    </message>
    <message>
        <source>this project was saved by a newer Paretoscope, in format version %1; this one reads up to version %2, so update it</source>
        <translation>dieses Projekt wurde von einem neueren Paretoscope in Formatversion %1 gespeichert; dieses hier liest bis Version %2, aktualisieren Sie es daher</translation>
    </message>
    <message>
        <source>expected something like %2 here</source>
        <translation>hier wurde etwas wie %2 erwartet</translation>
    </message>
    <message>
        <source>“%1” should be something like %2</source>
        <translation>„%1“ muss etwas wie %2 sein</translation>
    </message>
    <message>
        <source>“%1” does not belong here; the fields are %2</source>
        <translation>„%1“ gehört nicht hierher; die Felder sind %2</translation>
    </message>
    <message>
        <source>“%1” is given twice</source>
        <translation>„%1“ ist doppelt angegeben</translation>
    </message>
    <message>
        <source>“%1” is missing</source>
        <translation>„%1“ fehlt</translation>
    </message>
    <message>
        <source>“%1” should be one of %2</source>
        <translation>„%1“ muss einer dieser Werte sein: %2</translation>
    </message>
    <message>
        <source>the number %1 is too large</source>
        <translation>die Zahl %1 ist zu groß</translation>
    </message>
    <message>
        <source>a point needs one value for each of its %1 objectives</source>
        <translation>ein Punkt braucht einen Wert für jedes seiner %1 Ziele</translation>
    </message>
    <message>
        <source>“%1” is not the id of any node</source>
        <translation>„%1“ ist nicht die id eines Knotens</translation>
    </message>
    <message>
        <source>“%1” is not listed under attributes</source>
        <translation>„%1“ ist unter attributes nicht aufgeführt</translation>
    </message>
    <message>
        <source>a linear program or a project cannot be combined with other files; open it alone</source>
        <translation>ein lineares Programm oder ein Projekt lässt sich nicht mit anderen Dateien kombinieren; öffnen Sie es allein</translation>
    </message>
    <message>
        <source>more nodes than the limit of %1</source>
        <translation>mehr Knoten als die erlaubten %1</translation>
    </message>
    <message>
        <source>more arcs than the limit of %1</source>
        <translation>mehr Kanten als die erlaubten %1</translation>
    </message>
    <message>
        <source>%1 is in %2 here but in %3 in an earlier file</source>
        <translation>%1 ist hier in %2 angegeben, in einer früheren Datei aber in %3</translation>
    </message>
    <message>
        <source>more attributes than the limit of %1</source>
        <translation>mehr Attribute als die erlaubten %1</translation>
    </message>
    <message>
        <source>more non-zeros than the limit of %1</source>
        <translation>mehr Nichtnullelemente als die erlaubten %1</translation>
    </message>
    <message>
        <source>the program has no objective</source>
        <translation>das Programm hat kein Ziel</translation>
    </message>
    <message>
        <source>there are no arcs; open a file of nodes together with its file of arcs</source>
        <translation>es gibt keine Kanten; öffnen Sie eine Knotendatei zusammen mit ihrer Kantendatei</translation>
    </message>
    <message>
        <source>no arc touches these nodes: %1</source>
        <translation>keine Kante berührt diese Knoten: %1</translation>
    </message>
    <message>
        <source>“%1” is missing, or of the wrong type</source>
        <translation>„%1“ fehlt oder hat den falschen Typ</translation>
    </message>
    <message>
        <source>expected a number here</source>
        <translation>hier wurde eine Zahl erwartet</translation>
    </message>
    <message>
        <source>there is no arc %1; is this the result of another network?</source>
        <translation>es gibt keine Kante %1; gehört das Ergebnis zu einem anderen Netzwerk?</translation>
    </message>
    <message>
        <source>this result is for the objectives %1</source>
        <translation>dieses Ergebnis gilt für die Ziele %1</translation>
    </message>
    <message>
        <source>“%1” is not a status</source>
        <translation>„%1“ ist kein Status</translation>
    </message>
    <message>
        <source>there is no variable %1; is this the result of another program?</source>
        <translation>es gibt keine Variable %1; gehört das Ergebnis zu einem anderen Programm?</translation>
    </message>
    <message>
        <source>a route without arcs has no alternatives</source>
        <translation>eine Route ohne Kanten hat keine Alternativen</translation>
    </message>
    <message>
        <source>a ray needs a direction</source>
        <translation>ein Strahl braucht eine Richtung</translation>
    </message>
    <message>
        <source>this problem cannot be written in that format; choose a name that ends in %1</source>
        <translation>dieses Problem lässt sich nicht in diesem Format schreiben; wählen Sie einen Namen mit der Endung %1</translation>
    </message>
    <message>
        <source>the question was written as a linear program; the network itself cannot be read back from it</source>
        <translation>die Frage wurde als lineares Programm geschrieben; das Netzwerk selbst lässt sich daraus nicht wieder einlesen</translation>
    </message>
    <message>
        <source>the question is left out; only a .pscope project keeps it</source>
        <translation>die Frage wird weggelassen; nur ein .pscope-Projekt bewahrt sie auf</translation>
    </message>
    <message>
        <source>bookmarks and baselines are left out; only a .pscope project keeps them</source>
        <translation>Lesezeichen und Referenzen werden weggelassen; nur ein .pscope-Projekt bewahrt sie auf</translation>
    </message>
    <message>
        <source>the nodes are in %1; open the two files together</source>
        <translation>die Knoten stehen in %1; öffnen Sie beide Dateien zusammen</translation>
    </message>
    <message>
        <source>a quotation mark opens here and is never closed</source>
        <translation>hier beginnt ein Anführungszeichen, das nie geschlossen wird</translation>
    </message>
    <message>
        <source>there is no column “%1”; the columns are %2</source>
        <translation>es gibt keine Spalte „%1“; die Spalten sind %2</translation>
    </message>
    <message>
        <source>from and to must be two different columns</source>
        <translation>für from und to sind zwei verschiedene Spalten nötig</translation>
    </message>
    <message>
        <source>cannot read the file: %1</source>
        <translation>die Datei lässt sich nicht lesen: %1</translation>
    </message>
    <message>
        <source>the text is longer than the limit of 2 GiB</source>
        <translation>der Text ist länger als die erlaubten 2 GiB</translation>
    </message>
    <message>
        <source>the gzip data is damaged or cut short; fetch or pack the file again</source>
        <translation>die gzip-Daten sind beschädigt oder abgeschnitten; laden oder packen Sie die Datei erneut</translation>
    </message>
    <message>
        <source>this is an old or a locked workbook, or an archive; save it as .xlsx or CSV</source>
        <translation>dies ist eine alte oder gesperrte Arbeitsmappe oder ein Archiv; speichern Sie die Daten als .xlsx oder CSV</translation>
    </message>
    <message>
        <source>the text is not valid %1 from here on; save the file as UTF-8</source>
        <translation>der Text ist ab hier kein gültiges %1; speichern Sie die Datei als UTF-8</translation>
    </message>
    <message>
        <source>the text is not UTF-8 and was read as Windows-1252; if names look wrong, save it as UTF-8</source>
        <translation>der Text ist kein UTF-8 und wurde als Windows-1252 gelesen; falls Namen falsch aussehen, speichern Sie ihn als UTF-8</translation>
    </message>
    <message>
        <source>this is not a text file: it holds a zero byte</source>
        <translation>dies ist keine Textdatei: Sie enthält ein Nullbyte</translation>
    </message>
    <message>
        <source>“%1” does not belong in a VLP file, whose lines start with c, a, o, i, j or e</source>
        <translation>„%1“ gehört nicht in eine VLP-Datei, deren Zeilen mit c, a, o, i, j oder e beginnen</translation>
    </message>
    <message>
        <source>ordering cones (“%1”) are not supported, only the ordinary one</source>
        <translation>Ordnungskegel („%1“) werden nicht unterstützt, nur der gewöhnliche</translation>
    </message>
    <message>
        <source>this archive is not an .xlsx workbook; unpack it, or save the sheets as .xlsx or CSV</source>
        <translation>dieses Archiv ist keine .xlsx-Arbeitsmappe; entpacken Sie es oder speichern Sie die Blätter als .xlsx oder CSV</translation>
    </message>
    <message>
        <source>the workbook is damaged or cut short; save it again</source>
        <translation>die Arbeitsmappe ist beschädigt oder abgeschnitten; speichern Sie sie erneut</translation>
    </message>
    <message>
        <source>the formula in %1 has no value yet; open the workbook in a spreadsheet and save it</source>
        <translation>die Formel in %1 hat noch keinen Wert; öffnen Sie die Arbeitsmappe in einer Tabellenkalkulation und speichern Sie sie</translation>
    </message>
    <message>
        <source>the XML is broken or cut short: %1</source>
        <translation>das XML ist fehlerhaft oder abgeschnitten: %1</translation>
    </message>
    <message>
        <source>no solution exists: %1 must be at least %2 but at most %3</source>
        <translation>es gibt keine Lösung: %1 muss mindestens %2, darf aber höchstens %3 sein</translation>
    </message>
    <message>
        <source>no solution meets all the constraints; loosen one of them or a bound</source>
        <translation>keine Lösung erfüllt alle Restriktionen; lockern Sie eine davon oder eine Schranke</translation>
    </message>
    <message>
        <source>no solution exists, because these cannot all hold: %1; loosen one of them</source>
        <translation>es gibt keine Lösung, weil diese Bedingungen nicht zugleich gelten können: %1; lockern Sie eine davon</translation>
    </message>
    <message>
        <source>there are more efficient bases than the limit of %1</source>
        <translation>es gibt mehr effiziente Basen als die erlaubten %1</translation>
    </message>
    <message>
        <source>visiting every efficient basis takes a tableau, and this one would pass the limit of %1 cells; ask for the vertices alone, with the method auto</source>
        <translation>um jede effiziente Basis zu besuchen, ist ein Tableau nötig, und dieses hätte mehr als die erlaubten %1 Zellen; fragen Sie mit der Methode auto nur nach den Ecken</translation>
    </message>
    <message>
        <source>%1 improves without end; give the variables bounds</source>
        <translation>%1 lässt sich unbeschränkt verbessern; geben Sie den Variablen Schranken</translation>
    </message>
    <message>
        <source>the %1 of %2 is %3; the limit is 1e20</source>
        <translation>der Wert %1 von %2 ist %3; die Grenze ist 1e20</translation>
    </message>
    <message>
        <source>%1 multiplies probabilities from 0 to 1, but %2 has %3</source>
        <translation>%1 multipliziert Wahrscheinlichkeiten von 0 bis 1, aber %2 hat den Wert %3</translation>
    </message>
    <message>
        <source>km needs the nodes’ latitude and longitude; add a table of nodes with the columns node, lat and lon</source>
        <translation>für km sind Breiten- und Längengrad der Knoten nötig; ergänzen Sie eine Knotentabelle mit den Spalten node, lat und lon</translation>
    </message>
    <message>
        <source>%1 has no value for %2</source>
        <translation>%1 hat keinen Wert für %2</translation>
    </message>
    <message>
        <source>arcs left out for lack of a value: %1</source>
        <translation>mangels Wert weggelassene Kanten: %1</translation>
    </message>
    <message>
        <source>the values of %1 span more than %2 digits and were rounded to multiples of 1e%3</source>
        <translation>die Werte von %1 umfassen mehr als %2 Stellen und wurden auf Vielfache von 1e%3 gerundet</translation>
    </message>
    <message>
        <source>there is not enough memory for this</source>
        <translation>dafür reicht der Arbeitsspeicher nicht</translation>
    </message>
    <message>
        <source>internal failure: %1</source>
        <translation>interner Fehler: %1</translation>
    </message>
    <message>
        <source>several nodes are called “%1”; name one by its id: %2</source>
        <translation>mehrere Knoten heißen „%1“; geben Sie einen über seine ID an: %2</translation>
    </message>
    <message>
        <source>there is no node “%1”; did you mean “%2”?</source>
        <translation>es gibt keinen Knoten „%1“; meinten Sie „%2“?</translation>
    </message>
    <message>
        <source>there is no node “%1”; the nodes are %2</source>
        <translation>es gibt keinen Knoten „%1“; die Knoten sind %2</translation>
    </message>
    <message>
        <source>a name cannot be empty</source>
        <translation>ein Name darf nicht leer sein</translation>
    </message>
    <message>
        <source>the resolution must be from 30 to 2400 dots an inch, and the font from 4 to 72 points</source>
        <translation>die Auflösung muss zwischen 30 und 2400 dpi liegen, die Schriftgröße zwischen 4 und 72 Punkt</translation>
    </message>
    <message>
        <source>the figure would pass the limit of %1 pixels a side; lower its size or its resolution</source>
        <translation>die Abbildung hätte mehr als die erlaubten %1 Pixel je Seite; verringern Sie Größe oder Auflösung</translation>
    </message>
    <message>
        <source>the figure is too small for its font; enlarge it, or choose a smaller font</source>
        <translation>die Abbildung ist zu klein für ihre Schrift; vergrößern Sie sie oder wählen Sie eine kleinere Schrift</translation>
    </message>
    <message>
        <source>there is no objective “%1”; did you mean “%2”? The choices are %3</source>
        <translation>es gibt kein Ziel „%1“; meinten Sie „%2“? Zur Wahl stehen %3</translation>
    </message>
    <message>
        <source>there is no objective “%1”; the choices are %2</source>
        <translation>es gibt kein Ziel „%1“; zur Wahl stehen %2</translation>
    </message>
    <message>
        <source>the arcs have no column of numbers to use as an objective</source>
        <translation>die Kanten haben keine Zahlenspalte, die als Ziel dienen könnte</translation>
    </message>
    <message>
        <source>choose the objectives among %1</source>
        <translation>wählen Sie die Ziele aus %1</translation>
    </message>
    <message>
        <source>the program has no objective; add one, such as “min cost: 2 x + y”</source>
        <translation>das Programm hat kein Ziel; ergänzen Sie eines, etwa „min Kosten: 2 x + y“</translation>
    </message>
    <message>
        <source>this is a linear program; ends, amounts, whole flows and directions belong to networks</source>
        <translation>dies ist ein lineares Programm; Endknoten, Mengen, ganzzahlige Flüsse und Richtungen gehören zu Netzwerken</translation>
    </message>
    <message>
        <source>choose both ends: where to start and where to arrive</source>
        <translation>wählen Sie Start- und Zielknoten</translation>
    </message>
    <message>
        <source>the network has no supplies, so choose two ends</source>
        <translation>das Netzwerk hat keine Angebote; wählen Sie daher zwei Endknoten</translation>
    </message>
    <message>
        <source>going round the cycle %1 improves %2 each time, so no route is best; change a value on it, or the objective’s sense</source>
        <translation>jeder Umlauf im Kreis %1 verbessert %2, daher ist keine Route die beste; ändern Sie einen Wert darauf oder die Richtung des Ziels</translation>
    </message>
    <message>
        <source>no route leads from %1 to %2; check the arcs’ directions, or choose other ends</source>
        <translation>keine Route führt von %1 nach %2; prüfen Sie die Richtungen der Kanten oder wählen Sie andere Endknoten</translation>
    </message>
    <message>
        <source>%1 belongs to flows; a route pays each arc once anyway, so use the plain column</source>
        <translation>%1 gehört zu Flüssen; eine Route bezahlt jede Kante ohnehin einmal, verwenden Sie daher die Spalte selbst</translation>
    </message>
    <message>
        <source>%1, a route’s smallest value, can only be maximised</source>
        <translation>%1, der kleinste Wert einer Route, lässt sich nur maximieren</translation>
    </message>
    <message>
        <source>a route without arcs has no bottleneck; choose two different ends</source>
        <translation>eine Route ohne Kanten hat keinen Engpass; wählen Sie zwei verschiedene Endknoten</translation>
    </message>
    <message>
        <source>listing all routes that tie takes more labels than the limit of %1</source>
        <translation>um alle gleichwertigen Routen aufzulisten, sind mehr Labels nötig als die erlaubten %1</translation>
    </message>
    <message>
        <source>Label setting</source>
        <translation>Label-Setting</translation>
    </message>
    <message>
        <source>Routes: all of them, also those that no weighting finds</source>
        <translation>Routen: alle, auch solche, die keine Gewichtung findet</translation>
    </message>
    <message>
        <source>Network simplex</source>
        <translation>Netzwerksimplex</translation>
    </message>
    <message>
        <source>Flows: from spanning tree to spanning tree, exactly</source>
        <translation>Flüsse: exakt, von Spannbaum zu Spannbaum</translation>
    </message>
    <message>
        <source>Parametric simplex</source>
        <translation>Parametr. Simplex</translation>
    </message>
    <message>
        <source>Programs, and flows as programs: from vertex to vertex</source>
        <translation>Programme und Flüsse als Programme: von Ecke zu Ecke</translation>
    </message>
    <message>
        <source>Dichotomy</source>
        <translation>Dichotomie</translation>
    </message>
    <message>
        <source>Programs and flows: one weighted problem for each vertex and edge</source>
        <translation>Programme und Flüsse: ein gewichtetes Problem je Ecke und Kante</translation>
    </message>
    <message>
        <source>Weight space</source>
        <translation>Gewichtsraum</translation>
    </message>
    <message>
        <source>The same for any number of objectives (dual Benson)</source>
        <translation>Dasselbe für beliebig viele Ziele (dualer Benson)</translation>
    </message>
    <message>
        <source>Benders</source>
        <translation>Benders</translation>
    </message>
    <message>
        <source>Programs with a master part: one sweep, with cuts</source>
        <translation>Programme mit Masterteil: ein Durchlauf, mit Schnitten</translation>
    </message>
    <message>
        <source>Dichotomic Benders</source>
        <translation>Dichotomer Benders</translation>
    </message>
    <message>
        <source>The same, by ordinary Benders for each weighting</source>
        <translation>Dasselbe, mit gewöhnlichem Benders für jede Gewichtung</translation>
    </message>
    <message>
        <source>ε-constraint</source>
        <translation>ε-Constraint</translation>
    </message>
    <message>
        <source>Integer problems: one objective at a time, under limits</source>
        <translation>Ganzzahlige Probleme: jeweils ein Ziel, mit Grenzen für die übrigen</translation>
    </message>
    <message>
        <source>Branch and bound</source>
        <translation>Branch-and-Bound</translation>
    </message>
    <message>
        <source>Integer problems: one tree, bounded by relaxations</source>
        <translation>Ganzzahlige Probleme: ein Baum, mit Schranken aus Relaxationen</translation>
    </message>
    <message>
        <source>Branch and cut</source>
        <translation>Branch-and-Cut</translation>
    </message>
    <message>
        <source>The same, with cuts at each node</source>
        <translation>Dasselbe, mit Schnitten in jedem Knoten</translation>
    </message>
    <message>
        <source>Cut and branch</source>
        <translation>Cut-and-Branch</translation>
    </message>
    <message>
        <source>The same, from the root’s integer hull</source>
        <translation>Dasselbe, ausgehend von der ganzzahligen Hülle der Wurzel</translation>
    </message>
    <message>
        <source>Branching on arcs</source>
        <translation>Kantenverzweigung</translation>
    </message>
    <message>
        <source>Flows with charges: a tree of open and closed arcs</source>
        <translation>Flüsse mit Fixkosten: ein Baum offener und geschlossener Kanten</translation>
    </message>
    <message>
        <source>the method “%1” does not answer this kind of question; use auto or %2</source>
        <translation>die Methode „%1“ beantwortet diese Art von Frage nicht; verwenden Sie auto oder %2</translation>
    </message>
    <message>
        <source>there is no method “%1”; use auto or %2</source>
        <translation>es gibt keine Methode „%1“; verwenden Sie auto oder %2</translation>
    </message>
    <message>
        <source>the time limit was reached; the frontier is incomplete</source>
        <translation>das Zeitlimit wurde erreicht; die Front ist unvollständig</translation>
    </message>
    <message>
        <source>stopped on request; the frontier is incomplete</source>
        <translation>auf Wunsch gestoppt; die Front ist unvollständig</translation>
    </message>
    <message>
        <source>rounding errors stopped the search; bring the coefficients closer in size</source>
        <translation>Rundungsfehler haben die Suche gestoppt; gleichen Sie die Größenordnungen der Koeffizienten an</translation>
    </message>
    <message>
        <source>memory ran out; the frontier is incomplete</source>
        <translation>der Arbeitsspeicher ist erschöpft; die Front ist unvollständig</translation>
    </message>
    <message>
        <source>only the Benders methods use the master variables</source>
        <translation>nur die Benders-Methoden verwenden die Mastervariablen</translation>
    </message>
    <message>
        <source>the flow of point %1 uses arc %2 in a way that it may not</source>
        <translation>der Fluss von Punkt %1 nutzt Kante %2 auf unzulässige Weise</translation>
    </message>
    <message>
        <source>the solution of point %1 breaks the limits of %2</source>
        <translation>die Lösung von Punkt %1 verletzt die Grenzen von %2</translation>
    </message>
    <message>
        <source>the route of point %1 cannot take arc %2 where it does</source>
        <translation>die Route von Punkt %1 kann Kante %2 an dieser Stelle nicht nehmen</translation>
    </message>
    <message>
        <source>the route of point %1 does not arrive</source>
        <translation>die Route von Punkt %1 kommt nicht an</translation>
    </message>
    <message>
        <source>going round some cycle improves an objective each time, so no route is best</source>
        <translation>jeder Umlauf in einem bestimmten Kreis verbessert ein Ziel, daher ist keine Route die beste</translation>
    </message>
    <message>
        <source>the status does not fit the number of points, %1</source>
        <translation>der Status passt nicht zur Anzahl der Punkte, %1</translation>
    </message>
    <message>
        <source>there is no solution</source>
        <translation>es gibt keine Lösung</translation>
    </message>
    <message>
        <source>there is no solution, so the status should be infeasible</source>
        <translation>es gibt keine Lösung, daher müsste der Status infeasible lauten</translation>
    </message>
    <message>
        <source>the best solution by the further measure was not checked</source>
        <translation>die nach dem Zusatzkriterium beste Lösung wurde nicht geprüft</translation>
    </message>
    <message>
        <source>the result is partial, so it was not checked for missing or better points</source>
        <translation>das Ergebnis ist unvollständig und wurde daher nicht auf fehlende oder bessere Punkte geprüft</translation>
    </message>
    <message>
        <source>that no solution is efficient was not checked</source>
        <translation>dass keine Lösung effizient ist, wurde nicht geprüft</translation>
    </message>
    <message>
        <source>the frontier does not run on in the direction %1</source>
        <translation>die Front setzt sich nicht in Richtung %1 fort</translation>
    </message>
    <message>
        <source>no solution is as good as the point %1</source>
        <translation>keine Lösung ist so gut wie der Punkt %1</translation>
    </message>
    <message>
        <source>point %1 is given as %2, but its solution has %3</source>
        <translation>Punkt %1 ist mit %2 angegeben, seine Lösung ergibt aber %3</translation>
    </message>
    <message>
        <source>each solution is feasible and has its stated values (solutions: %1)</source>
        <translation>jede Lösung ist zulässig und hat die angegebenen Werte (Lösungen: %1)</translation>
    </message>
    <message>
        <source>whether some solution reaches each point that is given without one could not be told (points: %1)</source>
        <translation>ob jeder ohne Lösung angegebene Punkt erreichbar ist, ließ sich nicht feststellen (Punkte: %1)</translation>
    </message>
    <message>
        <source>each ray, and each point that is given without a solution, can be reached</source>
        <translation>jeder Strahl und jeder ohne Lösung angegebene Punkt ist erreichbar</translation>
    </message>
    <message>
        <source>the point %1 is as good as %2 in every objective</source>
        <translation>der Punkt %1 ist in jedem Ziel so gut wie %2</translation>
    </message>
    <message>
        <source>no point dominates another</source>
        <translation>kein Punkt dominiert einen anderen</translation>
    </message>
    <message>
        <source>point %1, %2, is no vertex: a blend of the others is as good</source>
        <translation>Punkt %1, %2, ist keine Ecke: Eine Mischung der anderen ist ebenso gut</translation>
    </message>
    <message>
        <source>the frontier runs on in the direction %1, which is missing</source>
        <translation>die Front setzt sich in Richtung %1 fort, die im Ergebnis fehlt</translation>
    </message>
    <message>
        <source>something is missing: a solution has %1, which the result does not match</source>
        <translation>etwas fehlt: Eine Lösung ergibt %1, was das Ergebnis nicht erreicht</translation>
    </message>
    <message>
        <source>no point is missing: a search of the gaps finds no other route</source>
        <translation>kein Punkt fehlt: Eine Suche in den Lücken findet keine weitere Route</translation>
    </message>
    <message>
        <source>the check was stopped before it could prove the rest</source>
        <translation>die Prüfung wurde gestoppt, bevor sie den Rest beweisen konnte</translation>
    </message>
    <message>
        <source>the text is still being read</source>
        <translation>der Text wird noch eingelesen</translation>
    </message>
    <message>
        <source>the name must end in .png, .svg, .pdf or .tex</source>
        <translation>der Name muss auf .png, .svg, .pdf oder .tex enden</translation>
    </message>
    <message>
        <source>the name must end in .pdf or .html</source>
        <translation>der Name muss auf .pdf oder .html enden</translation>
    </message>
    <message>
        <source>the name must end in .csv, .json, .tex or .md</source>
        <translation>der Name muss auf .csv, .json, .tex oder .md enden</translation>
    </message>
    <message>
        <source>a logarithmic axis needs values above zero</source>
        <translation>eine logarithmische Achse braucht Werte über null</translation>
    </message>
    <message>
        <source>to paste here, copy nodes and arcs, or a table with the headings “from” and “to”</source>
        <translation>um hier einzufügen, kopieren Sie Knoten und Kanten oder eine Tabelle mit den Überschriften „from“ und „to“</translation>
    </message>
    <message>
        <source>what was copied is not a network</source>
        <translation>das Kopierte ist kein Netzwerk</translation>
    </message>
    <message>
        <source>“%1” is not a number</source>
        <translation>„%1“ ist keine Zahl</translation>
    </message>
    <message>
        <source>“%1” is neither yes nor no</source>
        <translation>„%1“ ist weder yes (ja) noch no (nein)</translation>
    </message>
    <message>
        <source>the block is wider than the table; add attributes first, or copy it with its headings</source>
        <translation>der Block ist breiter als die Tabelle; fügen Sie zuerst Attribute hinzu oder kopieren Sie ihn samt Überschriften</translation>
    </message>
    <message>
        <source>the block has more rows than the table; to add arcs it must include both their ends</source>
        <translation>der Block hat mehr Zeilen als die Tabelle; um Kanten hinzuzufügen, muss er beide Endknoten enthalten</translation>
    </message>
    <message>
        <source>the block has more rows than the table; to add nodes it must include their names</source>
        <translation>der Block hat mehr Zeilen als die Tabelle; um Knoten hinzuzufügen, muss er ihre Namen enthalten</translation>
    </message>
    <message>
        <source>this statement can only be changed in the text</source>
        <translation>diese Anweisung lässt sich nur im Text ändern</translation>
    </message>
    <message>
        <source>the block is larger than the table; add variables or constraints first</source>
        <translation>der Block ist größer als die Tabelle; fügen Sie zuerst Variablen oder Restriktionen hinzu</translation>
    </message>
    <message>
        <source>this run has no steps to show</source>
        <translation>dieser Lauf hat keine Schritte zum Anzeigen</translation>
    </message>
    <message>
        <source>this run has %1 steps, and the limit for a handout is %2</source>
        <translation>dieser Lauf hat %1 Schritte, ein Handout fasst höchstens %2</translation>
    </message>
    <message>
        <source>the name must end in .pdf, .tex or .md</source>
        <translation>der Name muss auf .pdf, .tex oder .md enden</translation>
    </message>
    <message>
        <source>a linear program has no network to draw</source>
        <translation>ein lineares Programm hat kein Netzwerk zum Zeichnen</translation>
    </message>
    <message>
        <source>there is no chart to export: it needs two objectives and at least one efficient point</source>
        <translation>es gibt kein Diagramm zum Exportieren: Dafür sind zwei Ziele und mindestens ein effizienter Punkt nötig</translation>
    </message>
    <message>
        <source>scatter and parallel need three or more objectives, and 3d and weights just three</source>
        <translation>für scatter und parallel sind mindestens drei Ziele nötig, für 3d und weights genau drei</translation>
    </message>
    <message>
        <source>without the weighted cuts, Benders accepts points that no solution has (points: %1); the true frontier is the simplex’s</source>
        <translation>ohne die gewichteten Schnitte akzeptiert Benders Punkte, die keine Lösung erreicht (Punkte: %1); die wahre Front ist die des Simplex</translation>
    </message>
    <message>
        <source>optimised in that direction, %1 rewards a flow for using arcs, which a trickle would do</source>
        <translation>in dieser Richtung optimiert, belohnt %1 einen Fluss für das Nutzen von Kanten, wofür schon ein Rinnsal genügte</translation>
    </message>
    <message>
        <source>this is a result, not a problem</source>
        <translation>dies ist ein Ergebnis, kein Problem</translation>
    </message>
    <message>
        <source>“%1” should be a whole number from 0 to %2</source>
        <translation>„%1“ muss eine ganze Zahl von 0 bis %2 sein</translation>
    </message>
    <message>
        <source>there is no part %1 of %2; parts count from 1, up to a limit of %3</source>
        <translation>es gibt keinen Teil %1 von %2; Teile zählen ab 1, bis zur Grenze von %3</translation>
    </message>
    <message>
        <source>this result is empty or cut short, and was passed over</source>
        <translation>dieses Ergebnis ist leer oder abgeschnitten und wurde übergangen</translation>
    </message>
    <message>
        <source>this is a part of another problem or question than %1</source>
        <translation>dieser Teil gehört zu einem anderen Problem oder einer anderen Frage als %1</translation>
    </message>
    <message>
        <source>this is one of %1 parts, but %2 is one of %3</source>
        <translation>dies ist einer von %1 Teilen, aber %2 ist einer von %3</translation>
    </message>
    <message>
        <source>this part was cut at other places than %1; run all parts with the same build</source>
        <translation>dieser Teil wurde an anderen Stellen geschnitten als %1; berechnen Sie alle Teile mit derselben Programmversion</translation>
    </message>
    <message>
        <source>there is no part to merge</source>
        <translation>es gibt keinen Teil zum Zusammenführen</translation>
    </message>
    <message>
        <source>the frontier is incomplete; of %1 parts, these are missing or unfinished: %2</source>
        <translation>die Front ist unvollständig; von %1 Teilen sind diese nicht vorhanden oder unfertig: %2</translation>
    </message>
    <message>
        <source>this is the result of another problem, or the problem has changed since</source>
        <translation>dies ist das Ergebnis eines anderen Problems, oder das Problem wurde seither geändert</translation>
    </message>
    <message>
        <source>there is no method “%1”</source>
        <translation>es gibt kein Verfahren „%1“</translation>
    </message>
    <message>
        <source>the result was read from this file, not computed here</source>
        <translation>das Ergebnis wurde aus dieser Datei gelesen, nicht hier berechnet</translation>
    </message>
    <message>
        <source>only routes and integer problems with two objectives can be solved in parts</source>
        <translation>nur Routen und ganzzahlige Probleme mit zwei Zielen lassen sich in Teilen lösen</translation>
    </message>
    <message>
        <source>a part can give neither the best solution nor the steps</source>
        <translation>ein Teil kann weder die beste Lösung noch die Schritte liefern</translation>
    </message>
    <message>
        <source>there is no language “%1”; the choices are %2</source>
        <translation>es gibt keine Sprache „%1“; zur Wahl stehen %2</translation>
    </message>
    <message>
        <source>this is a result; open its problem first, or the files of both together</source>
        <translation>dies ist ein Ergebnis; öffnen Sie zuerst sein Problem oder die Dateien beider zusammen</translation>
    </message>
    <message>
        <source>this is a result for %1; put that beside it, or open both together</source>
        <translation>dies ist ein Ergebnis zu %1; legen Sie das daneben oder öffnen Sie beides zusammen</translation>
    </message>
    <message>
        <source>the numbers are so unlike in size that the best solution by %1 is not proven</source>
        <translation>die Zahlen sind so verschieden groß, dass die beste Lösung nach %1 nicht bewiesen ist</translation>
    </message>
    <message>
        <source>the answer takes no account of the arcs’ %1; only “capacity” and “lower” limit a flow, and only nodes have supplies</source>
        <translation>die Antwort berücksichtigt %1 der Kanten nicht; nur „capacity“ und „lower“ begrenzen einen Fluss, und nur Knoten haben ein Angebot</translation>
    </message>
    <message>
        <source>an infinite cost closes %1, yet it has a lower bound; remove one of the two</source>
        <translation>unendliche Kosten sperren %1, doch es gibt dort eine untere Schranke; entfernen Sie eines von beiden</translation>
    </message>
    <message>
        <source>floating-point noise in the last digits of supplies or bounds was evened out</source>
        <translation>Gleitkommarauschen in den letzten Stellen von Angeboten oder Schranken wurde ausgeglichen</translation>
    </message>
    <message>
        <source>beside a charge, two objectives depend on the amounts, so the frontier has both points and lines; ask for the flow in whole units</source>
        <translation>neben Fixkosten hängen zwei Ziele von den Mengen ab, daher hat die Front sowohl Punkte als auch Linien; fragen Sie nach dem Fluss in ganzen Einheiten</translation>
    </message>
    <message>
        <source>this row holds the units of the columns, and no data</source>
        <translation>diese Zeile enthält die Einheiten der Spalten und keine Daten</translation>
    </message>
    <message>
        <source>“%1” looks like a long id that was rounded, which may have made one node of several; save the ids as text</source>
        <translation>„%1“ sieht aus wie eine lange Kennung, die gerundet wurde, was mehrere Knoten zu einem gemacht haben kann; speichern Sie die Kennungen als Text</translation>
    </message>
    <message>
        <source>rows of totals, such as this one, were passed over</source>
        <translation>Summenzeilen wie diese wurden übergangen</translation>
    </message>
    <message>
        <source>column %1 has numbers but no heading, so the answer takes no account of it</source>
        <translation>Spalte %1 enthält Zahlen, aber keine Überschrift, daher berücksichtigt die Antwort sie nicht</translation>
    </message>
    <message>
        <source>no limit is written as the capacity %1, so other tools find a best flow even where the cost falls without end</source>
        <translation>„unbegrenzt“ wird als Kapazität %1 geschrieben, daher finden andere Programme auch dann einen besten Fluss, wenn die Kosten endlos fallen</translation>
    </message>
    <message>
        <source>no limit is written as the capacity %1, which no best flow reaches</source>
        <translation>„unbegrenzt“ wird als Kapazität %1 geschrieben, die kein bester Fluss erreicht</translation>
    </message>
    <message>
        <source>arcs with an infinite cost are left out</source>
        <translation>Kanten mit unendlichen Kosten werden weggelassen</translation>
    </message>
    <message>
        <source>DIMACS minimises the sum of each cost, which is not what the question asks</source>
        <translation>DIMACS minimiert die Summe jeder Kostenart, was nicht der Frage entspricht</translation>
    </message>
    <message>
        <source>GLPK refuses several costs on an arc, and other tools may read only the first; choose a single objective for them</source>
        <translation>GLPK lehnt mehrere Kosten an einer Kante ab, und andere Programme lesen vielleicht nur die ersten; wählen Sie für sie ein einziges Ziel</translation>
    </message>
    <message>
        <source>some numbers are not whole, which many readers of DIMACS require</source>
        <translation>einige Zahlen sind nicht ganz, was viele DIMACS-Leser aber verlangen</translation>
    </message>
    <message>
        <source>GLPK refuses a lower bound that is negative or above the capacity</source>
        <translation>GLPK lehnt eine untere Schranke ab, die negativ ist oder über der Kapazität liegt</translation>
    </message>
    <message>
        <source>“%1” has a plain number here but a time in row %2, so its times stay text; write all alike, or put “(min)” after the heading if the plain ones are minutes</source>
        <translation>„%1“ hat hier eine bloße Zahl, in Zeile %2 aber eine Zeit, daher bleiben die Zeiten Text; schreiben Sie alle gleich, oder setzen Sie „(min)“ hinter die Überschrift, wenn die bloßen Zahlen Minuten sind</translation>
    </message>
    <message>
        <source>“%1” is counted in minutes, with 1:30 as 90; for minutes and seconds, give it the unit “m:ss”</source>
        <translation>„%1“ wird in Minuten gezählt, 1:30 also als 90; geben Sie für Minuten und Sekunden die Einheit „m:ss“ an</translation>
    </message>
    <message>
        <source>the times of “%1” are counted in minutes</source>
        <translation>die Zeiten von „%1“ werden in Minuten gezählt</translation>
    </message>
    <message>
        <source>“directed” should be 1 or 0, not “%1”</source>
        <translation>„directed“ sollte 1 oder 0 sein, nicht „%1“</translation>
    </message>
    <message>
        <source>NetworkX counts a missing value as 0 in a flow and as 1 on a route; values are missing in %1</source>
        <translation>NetworkX zählt einen fehlenden Wert in einem Fluss als 0 und auf einer Route als 1; Werte fehlen in %1</translation>
    </message>
    <message>
        <source>each two-way arc is written as two edges, which Paretoscope reads as one again</source>
        <translation>jede Kante mit zwei Richtungen wird als zwei Kanten geschrieben, die Paretoscope wieder als eine liest</translation>
    </message>
    <message>
        <source>NetworkX takes no account of lower bounds</source>
        <translation>NetworkX berücksichtigt keine unteren Schranken</translation>
    </message>
    <message>
        <source>other programs let routes pass through zones</source>
        <translation>andere Programme lassen Routen durch Zonen führen</translation>
    </message>
    <message>
        <source>some numbers are not whole, and NetworkX’s flows are only reliable with whole ones</source>
        <translation>einige Zahlen sind nicht ganz, und die Flüsse von NetworkX sind nur mit ganzen verlässlich</translation>
    </message>
    <message>
        <source>“%1” is read as on a slide, and the text is changed to say so plainly</source>
        <translation>„%1“ wird wie auf einer Folie gelesen, und der Text wird so geändert, dass er es eindeutig sagt</translation>
    </message>
    <message>
        <source>“%1” is not read as on a slide; write relations as &lt;= and &gt;=, and put \ before a remark</source>
        <translation>„%1“ wird nicht wie auf einer Folie gelesen; schreiben Sie Relationen als &lt;= und &gt;=, und setzen Sie \ vor eine Anmerkung</translation>
    </message>
    <message>
        <source>this range is read as going on to line %1</source>
        <translation>dieser Bereich wird so gelesen, dass er in Zeile %1 weitergeht</translation>
    </message>
    <message>
        <source>this replaces the earlier bounds of %1, as in %2</source>
        <translation>dies ersetzt die früheren Schranken von %1, wie in %2</translation>
    </message>
    <message>
        <source>several objectives are written as “multi-objectives”, which CPLEX and Gurobi read, but GLPK, HiGHS and SCIP do not</source>
        <translation>mehrere Ziele werden als „multi-objectives“ geschrieben, was CPLEX und Gurobi lesen, GLPK, HiGHS und SCIP aber nicht</translation>
    </message>
    <message>
        <source>each range became two rows, NAME_lower and NAME_upper: %1</source>
        <translation>aus jedem Bereich wurden zwei Zeilen, NAME_lower und NAME_upper: %1</translation>
    </message>
    <message>
        <source>a row that always holds was added, since GLPK needs at least one</source>
        <translation>eine Zeile, die immer gilt, wurde hinzugefügt, da GLPK mindestens eine braucht</translation>
    </message>
    <message>
        <source>this is not in the format of %1, so the whole file is read as typed text</source>
        <translation>dies entspricht nicht dem Format von %1, daher wird die ganze Datei als getippter Text gelesen</translation>
    </message>
    <message>
        <source>“%1” is read as a division, though %2 would take it for one name</source>
        <translation>„%1“ wird als Division gelesen, obwohl %2 es für einen Namen hielte</translation>
    </message>
    <message>
        <source>“%1” is read as one name, as in %2, and not as arithmetic</source>
        <translation>„%1“ wird wie in %2 als ein Name gelesen, nicht als Rechnung</translation>
    </message>
    <message>
        <source>this file is read as %1 reads it, and not as typed text</source>
        <translation>diese Datei wird gelesen, wie %1 sie liest, und nicht als getippter Text</translation>
    </message>
    <message>
        <source>GLPK wrote the objective&apos;s constant %1 as a comment, so it is not counted; add it to the objective</source>
        <translation>GLPK hat die Konstante %1 des Ziels als Kommentar geschrieben, daher zählt sie nicht; fügen Sie sie dem Ziel hinzu</translation>
    </message>
    <message>
        <source>this line is read as a constraint of its own; if it goes on with the range above, put that range&apos;s sum in brackets</source>
        <translation>diese Zeile wird als eigene Restriktion gelesen; falls sie den Bereich darüber fortsetzt, setzen Sie dessen Summe in Klammern</translation>
    </message>
    <message>
        <source>this constraint has no variables, and adds no limit to another; write a range like “2 &lt;= x + y &lt;= 5”</source>
        <translation>diese Restriktion hat keine Variablen und fügt keiner anderen eine Grenze hinzu; schreiben Sie einen Bereich wie „2 &lt;= x + y &lt;= 5“</translation>
    </message>
    <message>
        <source>expected a semicolon after “%1”</source>
        <translation>nach „%1“ wurde ein Semikolon erwartet</translation>
    </message>
    <message>
        <source>there is no sign before “%1”, so it is added, as in lp_solve</source>
        <translation>vor „%1“ steht kein Vorzeichen, daher wird es addiert, wie in lp_solve</translation>
    </message>
    <message>
        <source>the objective has neither “max:” nor “min:”, and is read as one to maximise</source>
        <translation>das Ziel hat weder „max:“ noch „min:“ und wird als zu maximieren gelesen</translation>
    </message>
    <message>
        <source>there is no earlier constraint called %1 to limit</source>
        <translation>es gibt keine frühere Restriktion namens %1, die begrenzt werden könnte</translation>
    </message>
    <message>
        <source>this is read as a bound that lets %1 be negative, as in lp_solve</source>
        <translation>dies wird wie in lp_solve als Schranke gelesen, die %1 negativ werden lässt</translation>
    </message>
    <message>
        <source>“%1” was read as a node; remove a column of sums, or call it “supply” if it holds the supplies</source>
        <translation>„%1“ wurde als Knoten gelesen; entfernen Sie eine Summenspalte, oder nennen Sie sie „supply“, wenn sie die Angebote enthält</translation>
    </message>
    <message>
        <source>GLPK does not write whether to minimise or maximise; the objective is minimised</source>
        <translation>GLPK schreibt nicht, ob zu minimieren oder zu maximieren ist; das Ziel wird minimiert</translation>
    </message>
    <message>
        <source>lp_solve wrote this maximum as a minimum, so the objective has the other sign</source>
        <translation>lp_solve hat dieses Maximum als Minimum geschrieben, daher hat das Ziel das andere Vorzeichen</translation>
    </message>
    <message>
        <source>the constant of %1 is read as %2, minus its right-hand side; GLPK and lp_solve would take the other sign</source>
        <translation>die Konstante von %1 wird als %2 gelesen, das Negative der rechten Seite; GLPK und lp_solve nähmen das andere Vorzeichen</translation>
    </message>
    <message>
        <source>the constant of %1 is read as %2, since %3 wrote this file</source>
        <translation>die Konstante von %1 wird als %2 gelesen, da %3 diese Datei geschrieben hat</translation>
    </message>
    <message>
        <source>maximising needs the section OBJSENSE, which GLPK refuses; it reads an .lp file</source>
        <translation>Maximieren braucht den Abschnitt OBJSENSE, den GLPK ablehnt; eine .lp-Datei liest es</translation>
    </message>
    <message>
        <source>objectives of both senses need weights, which CPLEX and Gurobi read, but GLPK and HiGHS refuse</source>
        <translation>Ziele beider Richtungen brauchen Gewichte, die CPLEX und Gurobi lesen, GLPK und HiGHS aber ablehnen</translation>
    </message>
    <message>
        <source>each objective is an N row, of which most other solvers read only the first</source>
        <translation>jedes Ziel ist eine N-Zeile, von denen die meisten anderen Solver nur die erste lesen</translation>
    </message>
    <message>
        <source>%1 has the supply %2 and the demand %3, which disagree; keep one of them</source>
        <translation>%1 hat das Angebot %2 und den Bedarf %3, die sich widersprechen; behalten Sie eines von beiden</translation>
    </message>
    <message>
        <source>nothing passes through a node whose zone is 1; if that numbers a district, rename “zone”</source>
        <translation>durch einen Knoten, dessen Zone 1 ist, führt nichts; falls das einen Bezirk nummeriert, benennen Sie „zone“ um</translation>
    </message>
    <message>
        <source>solvers disagree on constants in objectives, so the variable %1, fixed at 1, carries them</source>
        <translation>Solver sind sich über Konstanten in Zielen uneins, daher trägt sie die auf 1 fixierte Variable %1</translation>
    </message>
    <message>
        <source>the bounds of these whole numbers were rounded inwards, as GLPK needs: %1</source>
        <translation>die Schranken dieser ganzzahligen Variablen wurden nach innen gerundet, wie GLPK es braucht: %1</translation>
    </message>
    <message>
        <source>upper bounds that lie below the lower ones were written as rows: %1</source>
        <translation>obere Schranken, die unter den unteren liegen, wurden als Zeilen geschrieben: %1</translation>
    </message>
    <message>
        <source>rows without a limit are left out: %1</source>
        <translation>Zeilen ohne Grenze werden weggelassen: %1</translation>
    </message>
    <message>
        <source>the comments are left out; only a .pscope project keeps them</source>
        <translation>die Kommentare werden weggelassen; nur ein .pscope-Projekt behält sie</translation>
    </message>
    <message>
        <source>names that %1 cannot hold were changed, such as %2 to %3 (names: %4)</source>
        <translation>Namen, die %1 nicht aufnehmen kann, wurden geändert, etwa %2 in %3 (Namen: %4)</translation>
    </message>
    <message>
        <source>this is not a result of version 1, as Paretoscope writes it in JSON</source>
        <translation>dies ist kein Ergebnis der Version 1, wie Paretoscope es in JSON schreibt</translation>
    </message>
    <message>
        <source>“%1” should be a node’s number: a whole number from 0 up</source>
        <translation>„%1“ sollte die Nummer eines Knotens sein: eine ganze Zahl ab 0</translation>
    </message>
    <message>
        <source>“%1” is not used, and gives %2 another direction than it has; in a table, a “type” of “undirected” makes an arc two-way</source>
        <translation>„%1“ wird nicht verwendet und gibt %2 eine andere Richtung als die vorhandene; in einer Tabelle macht „undirected“ unter „type“ eine Kante in beide Richtungen nutzbar</translation>
    </message>
    <message>
        <source>“%1” is not used, so %2 is open; remove such arcs, or switch them off</source>
        <translation>„%1“ wird nicht verwendet, daher ist %2 offen; entfernen Sie solche Kanten, oder schalten Sie sie aus</translation>
    </message>
    <message>
        <source>the formula in %1 may never have been computed; open the workbook in a spreadsheet and save it</source>
        <translation>die Formel in %1 wurde vielleicht nie berechnet; öffnen Sie die Arbeitsmappe in einer Tabellenkalkulation und speichern Sie sie</translation>
    </message>
    <message>
        <source>hidden rows, such as this one, were read like the others</source>
        <translation>ausgeblendete Zeilen wie diese wurden wie die anderen gelesen</translation>
    </message>
    <message>
        <source>a number in this row looks like a duration in days, and was read as it is; give it the format of a time to count minutes</source>
        <translation>eine Zahl in dieser Zeile sieht aus wie eine Dauer in Tagen und wurde unverändert gelesen; geben Sie ihr ein Zeitformat, um Minuten zu zählen</translation>
    </message>
    <message>
        <source>this sheet is hidden, so the answer takes no account of it</source>
        <translation>dieses Blatt ist ausgeblendet, daher berücksichtigt die Antwort es nicht</translation>
    </message>
    <message>
        <source>the answer takes no account of this sheet; a table of arcs needs the columns from and to, a table of nodes the column node and a supply, demand or place</source>
        <translation>die Antwort berücksichtigt dieses Blatt nicht; eine Kantentabelle braucht die Spalten from und to, eine Knotentabelle die Spalte node und ein Angebot, einen Bedarf oder einen Ort</translation>
    </message>
    <message>
        <source>all sheets that hold anything are hidden</source>
        <translation>alle Blätter, die etwas enthalten, sind ausgeblendet</translation>
    </message>
    <message>
        <source>%1 has no value for %2, only “%3”</source>
        <translation>%1 hat keinen Wert für %2, nur „%3“</translation>
    </message>
    <message>
        <source>arcs closed by an infinite cost: %1</source>
        <translation>durch unendliche Kosten gesperrte Kanten: %1</translation>
    </message>
    <message>
        <source>the memory limit was reached</source>
        <translation>das Speicherlimit wurde erreicht</translation>
    </message>
    <message>
        <source>the time limit was reached</source>
        <translation>das Zeitlimit wurde erreicht</translation>
    </message>
    <message>
        <source>stopped on request</source>
        <translation>auf Wunsch gestoppt</translation>
    </message>
    <message>
        <source>rounding errors affected the method, so the frontier was worked out again, with a proof of each part</source>
        <translation>Rundungsfehler haben das Verfahren beeinträchtigt, daher wurde die Front neu berechnet, mit einem Beweis für jeden Teil</translation>
    </message>
    <message>
        <source>the frontier could not be proved, so points may be missing or wrong; bring the coefficients and bounds closer in size</source>
        <translation>die Front ließ sich nicht beweisen, daher können Punkte fehlen oder falsch sein; gleichen Sie die Größenordnungen der Koeffizienten und Schranken an</translation>
    </message>
    <message>
        <source>this result is not a part; only results that were solved in parts can be merged</source>
        <translation>dieses Ergebnis ist kein Teil; nur in Teilen berechnete Ergebnisse lassen sich zusammenführen</translation>
    </message>
    <message>
        <source>memory ran out at the run’s limit of %1 MB; the frontier is incomplete</source>
        <translation>der Speicher ging am Limit des Laufs von %1 MB aus; die Front ist unvollständig</translation>
    </message>
    <message>
        <source>some solutions break a limit by so little that it may be a solver’s tolerance (solutions: %1)</source>
        <translation>einige Lösungen verletzen eine Grenze so wenig, dass es die Toleranz eines Solvers sein kann (Lösungen: %1)</translation>
    </message>
    <message>
        <source>some points lie so near a blend of the others that they may be no vertices (points: %1)</source>
        <translation>einige Punkte liegen so nah an einer Mischung der anderen, dass sie vielleicht keine Ecken sind (Punkte: %1)</translation>
    </message>
    <message>
        <source>nothing missing was found, but the numbers are too fine or the search too long to prove that</source>
        <translation>es wurde nichts Fehlendes gefunden, doch für einen Beweis sind die Zahlen zu fein oder die Suche zu lang</translation>
    </message>
    <message>
        <source>no point is missing: there is no solution in any gap (gaps: %1)</source>
        <translation>kein Punkt fehlt: In keiner Lücke gibt es eine Lösung (Lücken: %1)</translation>
    </message>
    <message>
        <source>nothing is missing, to seven digits: no solution is better for the weights of any edge, face or end (solves: %1)</source>
        <translation>auf sieben Stellen genau fehlt nichts: Für die Gewichte keiner Kante, keiner Fläche und keines Endes gibt es eine bessere Lösung (Aufrufe: %1)</translation>
    </message>
    <message>
        <source>rounding errors kept the check from proving the rest</source>
        <translation>Rundungsfehler haben die Prüfung daran gehindert, den Rest zu beweisen</translation>
    </message>
    <message>
        <source>LaTeX cannot draw a figure of over %1 inches a side; lower its size</source>
        <translation>LaTeX kann keine Abbildung mit über %1 Zoll Seitenlänge zeichnen; verkleinern Sie sie</translation>
    </message>
    <message>
        <source>HiGHS is not installed with this program; choose another engine</source>
        <translation>HiGHS ist mit diesem Programm nicht installiert; wählen Sie einen anderen Löser</translation>
    </message>
    <message>
        <source>%1 from %2 to %3</source>
        <translation>%1 von %2 auf %3</translation>
    </message>
    <message>
        <source>opens %1</source>
        <translation>öffnet %1</translation>
    </message>
    <message>
        <source>closes %1</source>
        <translation>schließt %1</translation>
    </message>
    <message>
        <source>turns on %1</source>
        <translation>schaltet %1 ein</translation>
    </message>
    <message>
        <source>turns off %1</source>
        <translation>schaltet %1 aus</translation>
    </message>
    <message>
        <source>%1 more changes</source>
        <translation>%1 weitere Änderungen</translation>
    </message>
    <message>
        <source>the objectives&apos; priorities, weights and tolerances are not used for the frontier, but for a weight&apos;s sign; they count where one point is asked for by priority</source>
        <translation>die Prioritäten, Gewichte und Toleranzen der Ziele werden für die Front nicht verwendet, bis auf das Vorzeichen eines Gewichts; sie zählen, wenn nach einem Punkt nach Priorität gefragt wird</translation>
    </message>
    <message>
        <source>segments join a point to the next, in two objectives and in the order of the points</source>
        <translation>Segmente verbinden einen Punkt mit dem nächsten, bei zwei Zielen und in der Reihenfolge der Punkte</translation>
    </message>
    <message>
        <source>a gap needs points, and ranges above 0, and cannot be negative</source>
        <translation>ein Abstand braucht Punkte und Spannweiten über 0 und kann nicht negativ sein</translation>
    </message>
    <message>
        <source>this problem’s frontier has no segments</source>
        <translation>die Front dieses Problems hat keine Segmente</translation>
    </message>
    <message>
        <source>%1 improves without end, so no solution is best in it</source>
        <translation>%1 verbessert sich ohne Ende, also ist keine Lösung darin die beste</translation>
    </message>
    <message>
        <source>these numbers are too large or too fine for an outside solver to tell apart, so none is used</source>
        <translation>diese Zahlen sind für einen externen Löser zu groß oder zu fein, daher wird keiner verwendet</translation>
    </message>
    <message>
        <source>Merged labels</source>
        <translation>Vereinte Labels</translation>
    </message>
    <message>
        <source>Sandwich</source>
        <translation>Sandwich</translation>
    </message>
    <message>
        <source>Programs and flows within a gap: weighted problems where it is widest</source>
        <translation>Programme und Flüsse bis auf einen Abstand: gewichtete Probleme, wo er am größten ist</translation>
    </message>
    <message>
        <source>Boxes</source>
        <translation>Boxen</translation>
    </message>
    <message>
        <source>Mixed problems, and integer ones within a gap: the widest gap first</source>
        <translation>Gemischte Probleme, und ganzzahlige bis auf einen Abstand: der größte Abstand zuerst</translation>
    </message>
    <message>
        <source>Branching with segments</source>
        <translation>Verzweigen mit Segmenten</translation>
    </message>
    <message>
        <source>Mixed problems: one tree, pruned by points and segments</source>
        <translation>Gemischte Probleme: ein Baum, ausgelotet durch Punkte und Segmente</translation>
    </message>
    <message>
        <source>“%1” matches no variable; there are %2</source>
        <translation>„%1“ passt auf keine Variable; es gibt %2</translation>
    </message>
    <message>
        <source>nothing is missing, to six digits: no solution lies below a segment or in a gap (solves: %1)</source>
        <translation>nichts fehlt, auf sechs Stellen: Keine Lösung liegt unter einem Segment oder in einer Lücke (Lösungsläufe: %1)</translation>
    </message>
    <message>
        <source>the formula names “%1”, which is no variable, constraint or objective</source>
        <translation>die Formel nennt „%1“, das weder Variable noch Restriktion noch Ziel ist</translation>
    </message>
    <message>
        <source>“%1” is not a linear formula such as “total = 2 x + y”</source>
        <translation>„%1“ ist keine lineare Formel wie „total = 2 x + y“</translation>
    </message>
    <message>
        <source>the limit “%1” should be like “cost=500”</source>
        <translation>die Grenze „%1“ sollte wie „cost=500“ aussehen</translation>
    </message>
    <message>
        <source>%1 has a limit, but is not one of the objectives</source>
        <translation>%1 hat eine Grenze, ist aber keines der Ziele</translation>
    </message>
    <message>
        <source>this result has only its points; solve again to see the solutions</source>
        <translation>dieses Ergebnis hat nur seine Punkte; lösen Sie erneut, um die Lösungen zu sehen</translation>
    </message>
    <message>
        <source>where several objectives depend on a mixed program’s continuous variables, it cannot list all solutions, find the best one or be solved in parts</source>
        <translation>hängen mehrere Ziele von den stetigen Variablen eines gemischten Programms ab, lassen sich weder alle Lösungen auflisten noch die beste finden, und es lässt sich nicht in Teilen lösen</translation>
    </message>
    <message>
        <source>the best solution, and solving in parts, need the exact frontier with all its points</source>
        <translation>die beste Lösung und das Lösen in Teilen brauchen die exakte Front mit allen Punkten</translation>
    </message>
    <message>
        <source>the best flow cannot be sought within limits</source>
        <translation>der beste Fluss lässt sich nicht innerhalb von Grenzen suchen</translation>
    </message>
    <message>
        <source>a network has no variables to choose among</source>
        <translation>ein Netz hat keine Variablen zur Auswahl</translation>
    </message>
    <message>
        <source>no solution is within the limits</source>
        <translation>keine Lösung liegt innerhalb der Grenzen</translation>
    </message>
    <message>
        <source>that the point is the best in each objective in turn was not checked</source>
        <translation>ob der Punkt der Reihe nach in jedem Ziel der beste ist, wurde nicht geprüft</translation>
    </message>
    <message>
        <source>points %1 and %2 are out of order, or one dominates the other</source>
        <translation>die Punkte %1 und %2 stehen in falscher Reihenfolge, oder einer dominiert den anderen</translation>
    </message>
    <message>
        <source>point %1 has to be open if, and only if, a neighbour dominates it</source>
        <translation>Punkt %1 muss genau dann offen sein, wenn ein Nachbar ihn dominiert</translation>
    </message>
    <message>
        <source>without their solutions, the segments could not be checked for feasibility</source>
        <translation>ohne ihre Lösungen ließ sich die Zulässigkeit der Segmente nicht prüfen</translation>
    </message>
    <message>
        <source>the blends of points %1 and %2 are not feasible</source>
        <translation>die Mischungen der Punkte %1 und %2 sind nicht zulässig</translation>
    </message>
    <message>
        <source>each segment is feasible throughout, and only its open ends are dominated (segments: %1)</source>
        <translation>jedes Segment ist durchgehend zulässig, und nur seine offenen Enden werden dominiert (Segmente: %1)</translation>
    </message>
    <message>
        <source>point %1 is not within the limits</source>
        <translation>Punkt %1 liegt nicht innerhalb der Grenzen</translation>
    </message>
    <message>
        <source>the gap is measured against a wider range of %1 than the points have</source>
        <translation>der Abstand ist an einer größeren Spannweite von %1 gemessen, als die Punkte haben</translation>
    </message>
    <message>
        <source>the gap does not hold: a solution has %1, which beats the result by more</source>
        <translation>der Abstand stimmt nicht: Eine Lösung hat %1 und schlägt das Ergebnis um mehr</translation>
    </message>
    <message>
        <source>the gap holds: no solution beats the result by more than %1 % of the range in every objective</source>
        <translation>der Abstand stimmt: Keine Lösung schlägt das Ergebnis in jedem Ziel um mehr als %1 % der Spannweite</translation>
    </message>
    <message>
        <source>the first basis names %1, but there are only %2</source>
        <translation>die Startbasis nennt %1, es gibt aber nur %2</translation>
    </message>
    <message>
        <source>%1 is no basis: the column of %2 is a combination of the others</source>
        <translation>%1 ist keine Basis: Die Spalte von %2 ist eine Kombination der anderen</translation>
    </message>
    <message>
        <source>the problem is unbounded: the objective can be improved without end; check its sense, or add the missing bound</source>
        <translation>das Problem ist unbeschränkt: Das Ziel lässt sich endlos verbessern; prüfen Sie seine Richtung, oder ergänzen Sie die fehlende Schranke</translation>
    </message>
    <message>
        <source>routes have no prices; send an amount to get those of a flow</source>
        <translation>Routen haben keine Preise; senden Sie eine Menge, um die eines Flusses zu erhalten</translation>
    </message>
    <message>
        <source>prices belong to solutions, so those have to be kept</source>
        <translation>Preise gehören zu Lösungen, daher müssen diese behalten werden</translation>
    </message>
    <message>
        <source>only a program’s limits and costs can be varied; write the network as one first</source>
        <translation>nur Grenzen und Kosten eines Programms lassen sich variieren; schreiben Sie das Netzwerk zuerst als Programm</translation>
    </message>
    <message>
        <source>with integer variables the best value moves in jumps, and cannot be traced</source>
        <translation>mit ganzzahligen Variablen springt der beste Wert und lässt sich nicht verfolgen</translation>
    </message>
    <message>
        <source>“%1” is no name with a range, such as wood=0:100</source>
        <translation>„%1“ ist kein Name mit einem Bereich wie wood=0:100</translation>
    </message>
    <message>
        <source>there is no constraint or variable %1 to vary</source>
        <translation>es gibt keine Restriktion oder Variable %1 zum Variieren</translation>
    </message>
    <message>
        <source>Simplex, one objective</source>
        <translation>Simplex, ein Ziel</translation>
    </message>
    <message>
        <source>Two phases</source>
        <translation>Zwei Phasen</translation>
    </message>
    <message>
        <source>Dual simplex</source>
        <translation>Dualer Simplex</translation>
    </message>
    <message>
        <source>Parametric simplex, two objectives</source>
        <translation>Parametrischer Simplex, zwei Ziele</translation>
    </message>
    <message>
        <source>Degenerate pivots</source>
        <translation>Entartete Pivotschritte</translation>
    </message>
    <message>
        <source>Unbounded problems</source>
        <translation>Unbeschränkte Probleme</translation>
    </message>
    <message>
        <source>Transportation</source>
        <translation>Transport</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>Routen</translation>
    </message>
    <message>
        <source>easy</source>
        <translation>leicht</translation>
    </message>
    <message>
        <source>medium</source>
        <translation>mittel</translation>
    </message>
    <message>
        <source>hard</source>
        <translation>schwer</translation>
    </message>
    <message>
        <source>the name must end in .csv, .tex or .md</source>
        <translation>der Name muss auf .csv, .tex oder .md enden</translation>
    </message>
    <message>
        <source>this run has %1 steps, and the limit for slides is %2</source>
        <translation>dieser Lauf hat %1 Schritte, und die Grenze für Folien ist %2</translation>
    </message>
    <message>
        <source>the name must end in .pdf, .tex or .html</source>
        <translation>der Name muss auf .pdf, .tex oder .html enden</translation>
    </message>
    <message>
        <source>this project holds no attempt</source>
        <translation>dieses Projekt enthält keinen Versuch</translation>
    </message>
    <message>
        <source>this problem cannot be practised</source>
        <translation>dieses Problem lässt sich nicht üben</translation>
    </message>
    <message>
        <source>this folder has no .pscope files</source>
        <translation>dieser Ordner enthält keine .pscope-Dateien</translation>
    </message>
    <message>
        <source>the attempt has the move “%1”, which is none</source>
        <translation>der Versuch enthält den ungültigen Zug „%1“</translation>
    </message>
    <message>
        <source>only a small program in two or three variables has a region to draw</source>
        <translation>nur ein kleines Programm mit zwei oder drei Variablen hat einen Bereich zum Zeichnen</translation>
    </message>
    <message>
        <source>the first basis names %1 variables, but there are only %2 rows</source>
        <translation>die Startbasis nennt %1 Variablen, es gibt aber nur %2 Zeilen</translation>
    </message>
    <message>
        <source>an attempt’s first page is a whole number from 0</source>
        <translation>die erste Seite eines Versuchs ist eine ganze Zahl ab 0</translation>
    </message>
    <message>
        <source>a range to vary over must lie between −1e12 and 1e12</source>
        <translation>ein Bereich zum Variieren muss zwischen −1e12 und 1e12 liegen</translation>
    </message>
    <message>
        <source>the attempt begins at step %1, and there are only %2</source>
        <translation>der Versuch beginnt bei Schritt %1, es gibt aber nur %2</translation>
    </message>
    <message>
        <source>only a network has arcs and nodes that can fail</source>
        <translation>nur ein Netzwerk hat Kanten und Knoten, die ausfallen können</translation>
    </message>
    <message>
        <source>there are no solutions that a failure could take away</source>
        <translation>es gibt keine Lösungen, die ein Ausfall wegnehmen könnte</translation>
    </message>
    <message>
        <source>every demand starts or ends there</source>
        <translation>jeder Bedarf beginnt oder endet dort</translation>
    </message>
    <message>
        <source>the formula of %1 needs %2</source>
        <translation>die Formel von %1 braucht %2</translation>
    </message>
    <message>
        <source>the data were read again, and no row has changed</source>
        <translation>die Daten wurden neu gelesen, und keine Zeile hat sich geändert</translation>
    </message>
    <message>
        <source>the data were read again; values changed: %1, rows new: %2, rows gone: %3; namely %4</source>
        <translation>die Daten wurden neu gelesen; geänderte Werte: %1, neue Zeilen: %2, entfallene Zeilen: %3; nämlich %4</translation>
    </message>
    <message>
        <source>changed on reloading: %1</source>
        <translation>beim Neuladen geändert: %1</translation>
    </message>
    <message>
        <source>%1 is in %2 here but in %3 in the network</source>
        <translation>%1 ist hier in %2, im Netzwerk aber in %3</translation>
    </message>
    <message>
        <source>these attributes are not in the files, and keep the values that they had: %1</source>
        <translation>diese Attribute stehen nicht in den Dateien und behalten ihre Werte: %1</translation>
    </message>
    <message>
        <source>the files hold no demands; %1 of the project’s %2 still have their nodes, and stay</source>
        <translation>die Dateien enthalten keine Bedarfe; %1 der %2 im Projekt haben noch ihre Knoten und bleiben</translation>
    </message>
    <message>
        <source>no flow exists: a flow of %1 must reach %2, but no arc leads in; add one, or check the directions</source>
        <translation>es gibt keinen Fluss: eine Menge von %1 muss %2 erreichen, aber keine Kante führt hinein; fügen Sie eine hinzu oder prüfen Sie die Richtungen</translation>
    </message>
    <message>
        <source>no flow exists: a flow of %1 must reach %2, but the arcs that lead in carry at most %3; raise the capacity of %4</source>
        <translation>es gibt keinen Fluss: eine Menge von %1 muss %2 erreichen, aber die Kanten dorthin tragen höchstens %3; erhöhen Sie die Kapazität von %4</translation>
    </message>
    <message>
        <source>capacities are in %1 but amounts in %2; the two count as one unit</source>
        <translation>die Kapazitäten sind in %1, die Mengen aber in %2; beide zählen als eine Einheit</translation>
    </message>
    <message>
        <source>%1 is in %2 at the nodes but in %3 on the arcs; the two count as one unit</source>
        <translation>%1 ist an den Knoten in %2, an den Kanten aber in %3; beide zählen als eine Einheit</translation>
    </message>
    <message>
        <source>more demands than the limit of %1</source>
        <translation>mehr Bedarfe als die Grenze von %1</translation>
    </message>
    <message>
        <source>these amounts are in %1 and others in %2; the two count as one unit</source>
        <translation>diese Mengen sind in %1, andere in %2; beide zählen als eine Einheit</translation>
    </message>
    <message>
        <source>demands that end where they start, and so use no arc: %1</source>
        <translation>Bedarfe, die dort enden, wo sie beginnen, und daher keine Kante nutzen: %1</translation>
    </message>
    <message>
        <source>this file holds no demands; they need an origin, a destination and an amount above 0</source>
        <translation>diese Datei enthält keine Bedarfe; sie brauchen einen Start, ein Ziel und eine Menge über 0</translation>
    </message>
    <message>
        <source>these are demands; open them together with the network that is to carry them</source>
        <translation>dies sind Bedarfe; öffnen Sie sie zusammen mit dem Netzwerk, das sie tragen soll</translation>
    </message>
    <message>
        <source>the answer takes no account of the nodes’ %1; remove such nodes, or switch them off</source>
        <translation>die Antwort berücksichtigt %1 der Knoten nicht; entfernen Sie solche Knoten oder schalten Sie sie aus</translation>
    </message>
    <message>
        <source>this is a file in the format %1, which Paretoscope does not read; save it as one of %2</source>
        <translation>dies ist eine Datei im Format %1, das Paretoscope nicht liest; speichern Sie sie als eines von %2</translation>
    </message>
    <message>
        <source>SNDlib network</source>
        <translation>SNDlib-Netzwerk</translation>
    </message>
    <message>
        <source>%1 already has the %2 %3; if these are two sites, give them two names</source>
        <translation>%1 hat schon %2 = %3; wenn es zwei Standorte sind, geben Sie ihnen zwei Namen</translation>
    </message>
    <message>
        <source>a table of demands needs the columns origin, destination and amount</source>
        <translation>eine Tabelle von Bedarfen braucht die Spalten origin, destination und amount</translation>
    </message>
    <message>
        <source>this table was read as demands, which the arcs of the others carry</source>
        <translation>diese Tabelle wurde als Bedarfe gelesen, die die Kanten der anderen tragen</translation>
    </message>
    <message>
        <source>“%1” was taken for the origin, “%2” for the destination and “%3” for the amount</source>
        <translation>„%1“ wurde als Start, „%2“ als Ziel und „%3“ als Menge verstanden</translation>
    </message>
    <message>
        <source>this demand needs both an origin and a destination</source>
        <translation>dieser Bedarf braucht einen Start und ein Ziel</translation>
    </message>
    <message>
        <source>the amount from %1 to %2 is “%3”, which is not a number</source>
        <translation>die Menge von %1 nach %2 ist „%3“, und das ist keine Zahl</translation>
    </message>
    <message>
        <source>the answer takes no account of the demands’ %1</source>
        <translation>die Antwort berücksichtigt %1 der Bedarfe nicht</translation>
    </message>
    <message>
        <source>the nodes’ attributes, such as their capacities, are left out</source>
        <translation>die Attribute der Knoten, etwa ihre Kapazitäten, werden weggelassen</translation>
    </message>
    <message>
        <source>NetworkX takes no account of the nodes’ capacities and costs</source>
        <translation>NetworkX berücksichtigt die Kapazitäten und Kosten der Knoten nicht</translation>
    </message>
    <message>
        <source>expected a section such as “NODES (”</source>
        <translation>erwartet wurde ein Abschnitt wie „NODES (“</translation>
    </message>
    <message>
        <source>the section %1 is never closed; is the file cut short?</source>
        <translation>der Abschnitt %1 wird nie geschlossen; ist die Datei abgeschnitten?</translation>
    </message>
    <message>
        <source>links with no capacity installed: %1; each gets that of its first module, so a load of 3 means that it needs three modules</source>
        <translation>Verbindungen ohne installierte Kapazität: %1; jede erhält die ihres ersten Moduls, sodass eine Auslastung von 3 heißt, dass sie drei Module braucht</translation>
    </message>
    <message>
        <source>expected a line like “%1”</source>
        <translation>erwartet wurde eine Zeile wie „%1“</translation>
    </message>
    <message>
        <source>the answer takes no account of the admissible paths, or of limits on their length</source>
        <translation>die Antwort berücksichtigt weder die zulässigen Pfade noch Grenzen ihrer Länge</translation>
    </message>
    <message>
        <source>expected “Origin 1”, and below it trips such as “2 : 100;”</source>
        <translation>erwartet wurde „Origin 1“ und darunter Fahrten wie „2 : 100;“</translation>
    </message>
    <message>
        <source>the header declares %1 trips but the file has %2; is it cut short?</source>
        <translation>der Kopf nennt %1 Fahrten, die Datei hat aber %2; ist sie abgeschnitten?</translation>
    </message>
    <message>
        <source>there is no sheet “%1”</source>
        <translation>es gibt kein Blatt „%1“</translation>
    </message>
    <message>
        <source>this sheet was left out, as was asked</source>
        <translation>dieses Blatt wurde wie gewünscht weggelassen</translation>
    </message>
    <message>
        <source>the flows of this solution open other sites than these: %1</source>
        <translation>die Flüsse dieser Lösung öffnen andere Standorte: %1</translation>
    </message>
    <message>
        <source>the demands are left out; a .csv or a .pscope keeps them</source>
        <translation>die Bedarfe werden weggelassen; eine .csv oder .pscope behält sie</translation>
    </message>
    <message>
        <source>formulas are written as their values</source>
        <translation>Formeln werden als ihre Werte geschrieben</translation>
    </message>
    <message>
        <source>the demands are in %1; open it together with the network</source>
        <translation>die Bedarfe stehen in %1; öffnen Sie die Datei zusammen mit dem Netzwerk</translation>
    </message>
    <message>
        <source>a route through given nodes cannot be written as a linear program</source>
        <translation>eine Route über vorgegebene Knoten lässt sich nicht als lineares Programm schreiben</translation>
    </message>
    <message>
        <source>%1 belongs to flows and demands, not to routes</source>
        <translation>%1 gehört zu Flüssen und Bedarfen, nicht zu Routen</translation>
    </message>
    <message>
        <source>a solution needs a route and its backup</source>
        <translation>eine Lösung braucht eine Route und ihre Ersatzroute</translation>
    </message>
    <message>
        <source>every route from %1 to %2 uses %3, so none has a backup</source>
        <translation>jede Route von %1 nach %2 nutzt %3, daher hat keine eine Ersatzroute</translation>
    </message>
    <message>
        <source>a route with a backup needs two different ends</source>
        <translation>eine Route mit Ersatzroute braucht zwei verschiedene Enden</translation>
    </message>
    <message>
        <source>only a single route can be made to pass through given nodes</source>
        <translation>nur eine einzelne Route kann über vorgegebene Knoten geführt werden</translation>
    </message>
    <message>
        <source>only a route between two ends can have a backup</source>
        <translation>nur eine Route zwischen zwei Enden kann eine Ersatzroute haben</translation>
    </message>
    <message>
        <source>%1 cannot be both visited and avoided</source>
        <translation>%1 kann nicht zugleich besucht und gemieden werden</translation>
    </message>
    <message>
        <source>the load is the largest flow ÷ capacity, but no arc or node has a capacity</source>
        <translation>die Auslastung ist der größte Wert von Fluss ÷ Kapazität, aber keine Kante und kein Knoten hat eine Kapazität</translation>
    </message>
    <message>
        <source>using %1 improves %2, so detours would pay; this kind of question needs costs of 0 or more, to be minimised</source>
        <translation>die Nutzung von %1 verbessert %2, sodass sich Umwege lohnen würden; diese Art von Frage braucht zu minimierende Kosten von 0 oder mehr</translation>
    </message>
    <message>
        <source>these arcs do not lead from %1 to %2</source>
        <translation>diese Kanten führen nicht von %1 nach %2</translation>
    </message>
    <message>
        <source>%1 has a capacity of 0, but a route knows no capacities; avoid such nodes, or switch them off</source>
        <translation>%1 hat die Kapazität 0, aber eine Route kennt keine Kapazitäten; meiden Sie solche Knoten oder schalten Sie sie aus</translation>
    </message>
    <message>
        <source>the answer takes no account of the nodes’ %1; a formula such as “cost + %2” as an objective would</source>
        <translation>die Antwort berücksichtigt %1 der Knoten nicht; eine Formel wie „cost + %2“ als Ziel täte es</translation>
    </message>
    <message>
        <source>the answer takes no account of the nodes’ %1; only “capacity” limits what leaves a node</source>
        <translation>die Antwort berücksichtigt %1 der Knoten nicht; nur „capacity“ begrenzt, was einen Knoten verlässt</translation>
    </message>
    <message>
        <source>%1 origins on %2 arcs are more than the limit allows</source>
        <translation>%1 Startknoten auf %2 Kanten sind mehr, als die Grenze erlaubt</translation>
    </message>
    <message>
        <source>%1 has a lower bound, which demands cannot be made to meet</source>
        <translation>%1 hat eine untere Schranke, die sich mit Bedarfen nicht erzwingen lässt</translation>
    </message>
    <message>
        <source>the answer carries the demands, and takes no account of the nodes’ supplies</source>
        <translation>die Antwort trägt die Bedarfe zwischen Knoten und berücksichtigt die Angebote der Knoten nicht</translation>
    </message>
    <message>
        <source>a solution needs a list of paths for each of the %1 demands</source>
        <translation>eine Lösung braucht für jeden der %1 Bedarfe eine Liste von Pfaden</translation>
    </message>
    <message>
        <source>no route leads from %1 to %2, so that demand cannot be met; check the arcs’ directions</source>
        <translation>keine Route führt von %1 nach %2, daher lässt sich dieser Bedarf nicht decken; prüfen Sie die Richtungen der Kanten</translation>
    </message>
    <message>
        <source>the demands do not fit: at best they need %1 times the capacity of %2; raise that, or make “load” an objective</source>
        <translation>die Bedarfe passen nicht: bestenfalls brauchen sie das %1-Fache der Kapazität von %2; erhöhen Sie diese oder machen Sie „load“ zum Ziel</translation>
    </message>
    <message>
        <source>nothing leaves %1, for lack of a supply or an arc in; a capacity alone supplies nothing</source>
        <translation>nichts verlässt %1, da es weder ein Angebot noch eine eingehende Kante gibt; eine Kapazität allein liefert nichts</translation>
    </message>
    <message>
        <source>these supply up to their capacities: %1</source>
        <translation>diese liefern bis zu ihrer Kapazität: %1</translation>
    </message>
    <message>
        <source>the nodes’ probabilities in %1 count only for routes; give their column another name</source>
        <translation>die Wahrscheinlichkeiten der Knoten in %1 zählen nur für Routen; geben Sie ihrer Spalte einen anderen Namen</translation>
    </message>
    <message>
        <source>nothing supplies the demands of %1 yet; these have a capacity and no arcs in, so they may be the sources: %2</source>
        <translation>noch deckt nichts den Bedarf von %1; diese haben eine Kapazität und keine eingehenden Kanten und könnten daher die Quellen sein: %2</translation>
    </message>
    <message>
        <source>the demands add up to %1, but the supplies only to %2</source>
        <translation>die Bedarfe ergeben zusammen %1, die Angebote aber nur %2</translation>
    </message>
    <message>
        <source>%1 has a negative lower bound, which does not go with these objectives; make it a two-way arc</source>
        <translation>%1 hat eine negative untere Schranke, was nicht zu diesen Zielen passt; machen Sie die Kante ungerichtet</translation>
    </message>
    <message>
        <source>%1, a route’s largest value, can only be minimised</source>
        <translation>%1, der größte Wert einer Route, lässt sich nur minimieren</translation>
    </message>
    <message>
        <source>on a route, the worst value in %1 has to be an objective of its own</source>
        <translation>auf einer Route muss der schlechteste Wert in %1 ein eigenes Ziel sein</translation>
    </message>
    <message>
        <source>the nodes’ share of %1 can be sought only where all arcs are one-way</source>
        <translation>der Anteil der Knoten an %1 lässt sich nur suchen, wenn alle Kanten gerichtet sind</translation>
    </message>
    <message>
        <source>the numbers are so unlike in size that the frontier is not proven; bring them closer</source>
        <translation>die Zahlen sind so verschieden groß, dass die Front nicht bewiesen ist; nähern Sie sie einander an</translation>
    </message>
    <message>
        <source>Path generation</source>
        <translation>Pfadgenerierung</translation>
    </message>
    <message>
        <source>no route leads from %1 to %2 that visits and avoids the nodes that it should</source>
        <translation>keine Route von %1 nach %2 besucht und meidet die verlangten Knoten</translation>
    </message>
    <message>
        <source>%1 divides by zero on %2</source>
        <translation>%1 teilt auf %2 durch null</translation>
    </message>
    <message>
        <source>no arc has a value for %1</source>
        <translation>keine Kante hat einen Wert für %1</translation>
    </message>
    <message>
        <source>%1 is missing on %2 of %3 arcs; the answer assumes the median there, %4</source>
        <translation>%1 fehlt auf %2 von %3 Kanten; die Antwort nimmt dort den Median an, %4</translation>
    </message>
    <message>
        <source>%1 cannot be %2, as it is at %3</source>
        <translation>%1 kann nicht %2 sein, wie es bei %3 der Fall ist</translation>
    </message>
    <message>
        <source>in “%1”, a measure of the whole solution can only be added to others, or multiplied by a number</source>
        <translation>in „%1“ kann ein Maß der ganzen Lösung nur zu anderen addiert oder mit einer Zahl multipliziert werden</translation>
    </message>
    <message>
        <source>the formula is longer than the limit of %1 characters</source>
        <translation>die Formel ist länger als die Grenze von %1 Zeichen</translation>
    </message>
    <message>
        <source>only the nodes have %1, so here it can only be added, or multiplied by a number; for more, give the nodes an attribute with a formula</source>
        <translation>nur die Knoten haben %1, daher kann es hier nur addiert oder mit einer Zahl multipliziert werden; für mehr geben Sie den Knoten ein Attribut mit einer Formel</translation>
    </message>
    <message>
        <source>a text in quotes can only be compared with an attribute, as in mode = &quot;rail&quot;</source>
        <translation>ein Text in Anführungszeichen lässt sich nur mit einem Attribut vergleichen, wie in mode = &quot;rail&quot;</translation>
    </message>
    <message>
        <source>“%1” divides by zero</source>
        <translation>„%1“ teilt durch null</translation>
    </message>
    <message>
        <source>the formula “%1” is not finished</source>
        <translation>die Formel „%1“ ist unvollständig</translation>
    </message>
    <message>
        <source>the formula cannot be read from “%1” on</source>
        <translation>die Formel lässt sich ab „%1“ nicht lesen</translation>
    </message>
    <message>
        <source>there is no attribute “%1”; did you mean “%2”?</source>
        <translation>es gibt kein Attribut „%1“; meinten Sie „%2“?</translation>
    </message>
    <message>
        <source>there is no attribute “%1”; there are %2</source>
        <translation>es gibt kein Attribut „%1“; es gibt %2</translation>
    </message>
    <message>
        <source>the formula has more brackets within each other than the limit of %1</source>
        <translation>die Formel hat mehr verschachtelte Klammern als die Grenze von %1</translation>
    </message>
    <message>
        <source>there is no function “%1”; there are %2</source>
        <translation>es gibt keine Funktion „%1“; es gibt %2</translation>
    </message>
    <message>
        <source>%1 measures a whole solution, so it belongs in an objective</source>
        <translation>%1 misst eine ganze Lösung und gehört daher in ein Ziel</translation>
    </message>
    <message>
        <source>if takes a condition and two values, as in if(slope &gt; 10, 2, 1)</source>
        <translation>if nimmt eine Bedingung und zwei Werte, wie in if(slope &gt; 10, 2, 1)</translation>
    </message>
    <message>
        <source>%1 takes one value</source>
        <translation>%1 nimmt einen Wert</translation>
    </message>
    <message>
        <source>a product or a bottleneck has to be an objective of its own</source>
        <translation>ein Produkt oder ein Engpass muss ein eigenes Ziel sein</translation>
    </message>
    <message>
        <source>a worst value or the load can only be added, with a factor above 0</source>
        <translation>ein schlechtester Wert oder die Auslastung kann nur addiert werden, mit einem Faktor über 0</translation>
    </message>
    <message>
        <source>the formula of %1 depends on itself</source>
        <translation>die Formel von %1 hängt von sich selbst ab</translation>
    </message>
    <message>
        <source>this kind of question has prices only once it is written as a linear program</source>
        <translation>diese Art von Frage hat erst Preise, wenn sie als lineares Programm geschrieben ist</translation>
    </message>
    <message>
        <source>for this kind of question, make the further measure an objective, or write the question as a linear program</source>
        <translation>machen Sie bei dieser Art von Frage das Zusatzkriterium zu einem Ziel, oder schreiben Sie die Frage als lineares Programm</translation>
    </message>
    <message>
        <source>this question is solved on nodes or variables that the network does not show, so it has no steps; written as a linear program, it has</source>
        <translation>diese Frage wird mit Knoten oder Variablen gelöst, die das Netzwerk nicht zeigt, und hat daher keine Schritte; als lineares Programm geschrieben hat sie welche</translation>
    </message>
    <message>
        <source>no flow in whole units exists, though one with fractions does</source>
        <translation>es gibt keinen Fluss in ganzen Einheiten, wohl aber einen mit Bruchteilen</translation>
    </message>
    <message>
        <source>%1 beside it could not be read with it, and was left out; the messages say why</source>
        <translation>%1 daneben ließ sich nicht mitlesen und wurde weggelassen; die Meldungen sagen, warum</translation>
    </message>
    <message>
        <source>found beside it, and read with it: %1</source>
        <translation>daneben gefunden und mitgelesen: %1</translation>
    </message>
    <message>
        <source>this file now holds another kind of problem; open it instead</source>
        <translation>diese Datei enthält jetzt eine andere Art von Problem; öffnen Sie sie stattdessen</translation>
    </message>
    <message>
        <source>the model was read again; Undo brings back the text as it was</source>
        <translation>das Modell wurde neu gelesen; Rückgängig holt den früheren Text zurück</translation>
    </message>
    <message>
        <source>this file is no longer there</source>
        <translation>diese Datei ist nicht mehr da</translation>
    </message>
    <message>
        <source>the data in %1 have changed; reloading takes all their values, also where you have typed others</source>
        <translation>die Daten in %1 haben sich geändert; Neuladen übernimmt alle ihre Werte, auch wo Sie andere eingegeben haben</translation>
    </message>
    <message>
        <source>LaTeX would stop at “%1”, so that label is written as text</source>
        <translation>LaTeX würde bei „%1“ abbrechen, daher wird diese Beschriftung als Text geschrieben</translation>
    </message>
    <message>
        <source>this has the objectives %1, but the figure has %2; frontiers in one figure need the same objectives</source>
        <translation>dies hat die Ziele %1, die Abbildung aber %2; Fronten in einer Abbildung brauchen dieselben Ziele</translation>
    </message>
    <message>
        <source>this measures %1 in %2, but the figure does in %3</source>
        <translation>dies misst %1 in %2, die Abbildung aber in %3</translation>
    </message>
    <message>
        <source>there is no efficient point to add to the figure</source>
        <translation>es gibt keinen effizienten Punkt, der sich der Abbildung hinzufügen ließe</translation>
    </message>
    <message>
        <source>the frontier “%1”, which was added to the figure, has the objectives %2, but the figure has %3; leave it out of the figure, or choose the same objectives</source>
        <translation>die der Abbildung hinzugefügte Front „%1“ hat die Ziele %2, die Abbildung aber %3; lassen Sie sie weg, oder wählen Sie dieselben Ziele</translation>
    </message>
    <message>
        <source>the font “%1” is not installed; install it, or choose another, such as “%2”</source>
        <translation>die Schrift „%1“ ist nicht installiert; installieren Sie sie, oder wählen Sie eine andere, etwa „%2“</translation>
    </message>
    <message>
        <source>only an OpenStreetMap extract can be read by car, by bike or on foot; this network is used as it is</source>
        <translation>nur ein OpenStreetMap-Ausschnitt lässt sich für Auto, Fahrrad oder Fußgänger lesen; dieses Netz wird unverändert verwendet</translation>
    </message>
    <message>
        <source>turn restrictions are not applied, so a route may take a forbidden turn</source>
        <translation>Abbiegeverbote werden nicht beachtet, eine Route kann also verboten abbiegen</translation>
    </message>
    <message>
        <source>this %1 is no line between the arc’s ends, so all arcs are drawn straight</source>
        <translation>dieser Wert von %1 ist keine Linie zwischen den Enden der Kante, daher werden alle Kanten gerade gezeichnet</translation>
    </message>
    <message>
        <source>OpenStreetMap extract</source>
        <translation>OpenStreetMap-Ausschnitt</translation>
    </message>
    <message>
        <source>Packed OpenStreetMap extract</source>
        <translation>Gepackter OpenStreetMap-Ausschnitt</translation>
    </message>
    <message>
        <source>GeoJSON lines and points</source>
        <translation>GeoJSON-Linien und -Punkte</translation>
    </message>
    <message>
        <source>“%1” does not say which way this line runs; write yes, no, or -1 for against its points</source>
        <translation>„%1“ sagt nicht, in welche Richtung diese Linie führt; schreiben Sie yes, no oder -1 für entgegen ihren Punkten</translation>
    </message>
    <message>
        <source>this file and %1 have different kinds of coordinates; save both in WGS 84</source>
        <translation>diese Datei und %1 haben verschiedene Arten von Koordinaten; speichern Sie beide in WGS 84</translation>
    </message>
    <message>
        <source>points with no free end of a line within 25 m, which no arc touches: %1</source>
        <translation>Punkte ohne freies Linienende im Umkreis von 25 m, die keine Kante berührt: %1</translation>
    </message>
    <message>
        <source>places where a line ends on the middle of another, or just misses its end, and is not joined to it: %1; split the lines there</source>
        <translation>Stellen, an denen eine Linie mitten auf einer anderen endet oder deren Ende knapp verfehlt und nicht mit ihr verbunden ist: %1; teilen Sie die Linien dort</translation>
    </message>
    <message>
        <source>the lines were read as two-way, but %1 of them have a twin in the other direction, so they may be meant as one-way</source>
        <translation>die Linien wurden als in beide Richtungen nutzbar gelesen, aber %1 davon haben ein Gegenstück in der anderen Richtung und sind vielleicht als Einbahn gemeint</translation>
    </message>
    <message>
        <source>the file has neither lines nor points</source>
        <translation>die Datei enthält weder Linien noch Punkte</translation>
    </message>
    <message>
        <source>areas and features without a geometry, which are left out: %1</source>
        <translation>Flächen und Objekte ohne Geometrie, die weggelassen werden: %1</translation>
    </message>
    <message>
        <source>features of several separate lines, each of which gets all the feature’s values: %1</source>
        <translation>Objekte aus mehreren getrennten Linien, von denen jede alle Werte des Objekts erhält: %1</translation>
    </message>
    <message>
        <source>this is not GeoJSON: “type” should be a FeatureCollection, a Feature or a geometry</source>
        <translation>das ist kein GeoJSON: „type“ sollte FeatureCollection, Feature oder eine Geometrie sein</translation>
    </message>
    <message>
        <source>a line needs at least two points</source>
        <translation>eine Linie braucht mindestens zwei Punkte</translation>
    </message>
    <message>
        <source>a point should be a longitude and then a latitude, as in [11.575, 48.137]</source>
        <translation>ein Punkt besteht aus Länge und dann Breite, wie in [11.575, 48.137]</translation>
    </message>
    <message>
        <source>this is no longitude followed by a latitude, so the file is read as a plan without a map</source>
        <translation>das ist keine Länge gefolgt von einer Breite, daher wird die Datei als Plan ohne Karte gelesen</translation>
    </message>
    <message>
        <source>the coordinates are in %1, so the file is read as a plan without a map; for a map, save it in WGS 84</source>
        <translation>die Koordinaten sind in %1, daher wird die Datei als Plan ohne Karte gelesen; speichern Sie sie für eine Karte in WGS 84</translation>
    </message>
    <message>
        <source>this file holds the map’s history; open an extract of one date</source>
        <translation>diese Datei enthält die Historie der Karte; öffnen Sie einen Ausschnitt von einem Datum</translation>
    </message>
    <message>
        <source>the extract is damaged or cut short; fetch it again (%1)</source>
        <translation>der Ausschnitt ist beschädigt oder abgeschnitten; laden Sie ihn erneut (%1)</translation>
    </message>
    <message>
        <source>this is not an OpenStreetMap extract: it needs an &lt;osm&gt; element with nodes and ways in it</source>
        <translation>das ist kein OpenStreetMap-Ausschnitt: Er braucht ein Element &lt;osm&gt; mit Knoten und Wegen</translation>
    </message>
    <message>
        <source>the extract may be incomplete; its server says: %1</source>
        <translation>der Ausschnitt ist vielleicht unvollständig; sein Server meldet: %1</translation>
    </message>
    <message>
        <source>“%1” should be a whole number, not “%2”</source>
        <translation>„%1“ sollte eine ganze Zahl sein, nicht „%2“</translation>
    </message>
    <message>
        <source>the node %1 has no valid latitude and longitude</source>
        <translation>der Knoten %1 hat keine gültige Breite und Länge</translation>
    </message>
    <message>
        <source>the map is %1; ways that are open to this traveller: %2, closed: %3</source>
        <translation>die Karte ist %1; Wege, die so benutzt werden dürfen: %2, gesperrt: %3</translation>
    </message>
    <message>
        <source>ways without a signed speed, which get the usual one of their kind: %1</source>
        <translation>Wege ohne ausgeschildertes Tempo, die das übliche ihrer Art erhalten: %1</translation>
    </message>
    <message>
        <source>ways with nodes that the extract lacks, which are used only as far as it has them: %1</source>
        <translation>Wege mit Knoten, die im Ausschnitt fehlen, und die nur so weit verwendet werden, wie er reicht: %1</translation>
    </message>
    <message>
        <source>ferries, which routes do not take: %1</source>
        <translation>Fähren, die keine Route nimmt: %1</translation>
    </message>
    <message>
        <source>the extract has ways, but not their nodes; export it with its nodes</source>
        <translation>der Ausschnitt hat Wege, aber nicht deren Knoten; exportieren Sie ihn mit seinen Knoten</translation>
    </message>
    <message>
        <source>the extract has no way that is open to cars</source>
        <translation>der Ausschnitt hat keinen Weg, der für Autos offen ist</translation>
    </message>
    <message>
        <source>the extract has no way that is open to bikes</source>
        <translation>der Ausschnitt hat keinen Weg, der für Fahrräder offen ist</translation>
    </message>
    <message>
        <source>the extract has no way that is open to walkers</source>
        <translation>der Ausschnitt hat keinen Weg, der für Fußgänger offen ist</translation>
    </message>
    <message>
        <source>arcs that list several values of %1, of which the smallest counts: %2</source>
        <translation>Kanten mit mehreren Werten für %1, von denen der kleinste zählt: %2</translation>
    </message>
    <message>
        <source>an arc with bends needs a position at both its ends</source>
        <translation>eine Kante mit Knicken braucht an beiden Enden eine Position</translation>
    </message>
    <message>
        <source>the map’s towns, coasts and borders are left out</source>
        <translation>die Orte, Küsten und Grenzen der Karte werden weggelassen</translation>
    </message>
    <message>
        <source>the data are © OpenStreetMap contributors; say so wherever you pass the file on</source>
        <translation>die Daten sind © OpenStreetMap-Mitwirkende; geben Sie das an, wo immer Sie die Datei weitergeben</translation>
    </message>
    <message>
        <source>the picture behind the drawing is left out</source>
        <translation>das Bild hinter der Zeichnung wird weggelassen</translation>
    </message>
    <message>
        <source>the node nearest to %1 is %2, which is %3 km away</source>
        <translation>der nächste Knoten zu %1 ist %2, %3 km entfernt</translation>
    </message>
    <message>
        <source>“%1” should be a latitude and then a longitude, as in @48.137,11.575</source>
        <translation>„%1“ sollte eine Breite und dann eine Länge sein, wie in @48.137,11.575</translation>
    </message>
    <message>
        <source>“%1” needs the nodes’ latitude and longitude, which this network lacks</source>
        <translation>„%1“ braucht Breite und Länge der Knoten, die diesem Netz fehlen</translation>
    </message>
    <message>
        <source>the node %1 is no junction of the ways that are open to this traveller; name a junction, a town or @LAT,LON</source>
        <translation>der Knoten %1 ist keine Kreuzung der Wege, die so benutzt werden dürfen; nennen Sie eine Kreuzung, einen Ort oder @BREITE,LÄNGE</translation>
    </message>
    <message>
        <source>this format needs the nodes’ latitude and longitude, which this network lacks</source>
        <translation>dieses Format braucht Breite und Länge der Knoten, die diesem Netz fehlen</translation>
    </message>
    <message>
        <source>only a route can be written as GPX; write a flow as .geojson</source>
        <translation>nur eine Route lässt sich als GPX schreiben; schreiben Sie einen Fluss als .geojson</translation>
    </message>
    <message>
        <source>these nodes have no position, so no line leads to them: %1</source>
        <translation>diese Knoten haben keine Position, daher führt keine Linie zu ihnen: %1</translation>
    </message>
    <message>
        <source>the project does not know the extract that it was made from; open that instead</source>
        <translation>das Projekt kennt den Ausschnitt nicht, aus dem es entstanden ist; öffnen Sie stattdessen diesen</translation>
    </message>
    <message>
        <source>there is no plan to export: the result has no solutions</source>
        <translation>es gibt keinen Plan zum Exportieren: Das Ergebnis hat keine Lösungen</translation>
    </message>
    <message>
        <source>the name must end in .xlsx, .csv, .geojson or .gpx</source>
        <translation>der Name muss auf .xlsx, .csv, .geojson oder .gpx enden</translation>
    </message>
    <message>
        <source>a sheet holds at most %1 rows; export a .csv instead</source>
        <translation>ein Blatt fasst höchstens %1 Zeilen; exportieren Sie stattdessen eine .csv</translation>
    </message>
    <message>
        <source>cannot write the workbook: %1</source>
        <translation>die Arbeitsmappe lässt sich nicht schreiben: %1</translation>
    </message>
    <message>
        <source>the picture is larger than the limit of %1 MB</source>
        <translation>das Bild ist größer als die Grenze von %1 MB</translation>
    </message>
    <message>
        <source>this is no picture that can be read; save it as PNG or JPEG</source>
        <translation>das ist kein lesbares Bild; speichern Sie es als PNG oder JPEG</translation>
    </message>
    <message>
        <source>a .tex file cannot hold the picture behind the drawing; export a .pdf, or remove the picture</source>
        <translation>eine .tex-Datei kann das Bild hinter der Zeichnung nicht enthalten; exportieren Sie eine .pdf oder entfernen Sie das Bild</translation>
    </message>
    <message>
        <source>%1 is cut off for this traveller, so %2 takes its place, which is %3 km away</source>
        <translation>%1 ist so nicht erreichbar; an seine Stelle tritt %2, %3 km entfernt</translation>
    </message>
    <message>
        <source>arcs that you added or changed, which this traveller gets as the extract has them: %1; Undo brings yours back</source>
        <translation>von Ihnen ergänzte oder geänderte Kanten, die jetzt wieder so sind wie im Auszug: %1; Rückgängig holt Ihre zurück</translation>
    </message>
    <message>
        <source>one-way streets are applied, but not who may use each way; for that, open an .osm or .osm.pbf extract</source>
        <translation>Einbahnstraßen werden beachtet, aber nicht, wer einen Weg benutzen darf; öffnen Sie dafür einen Auszug als .osm oder .osm.pbf</translation>
    </message>
    <message>
        <source>no way that is open to this traveller leads from %1 to %2; choose other ends</source>
        <translation>kein Weg, der so benutzt werden darf, führt von %1 nach %2; wählen Sie andere Enden</translation>
    </message>
    <message>
        <source>“%1” is a whole street; name a point on it, such as %2</source>
        <translation>„%1“ ist eine ganze Straße; nennen Sie einen Punkt darauf, etwa %2</translation>
    </message>
    <message>
        <source>the bookmarks keep the figures of their own traveller, and this map shows only those parts of them that it has</source>
        <translation>die Lesezeichen behalten die Werte ihres eigenen Verkehrsmittels, und diese Karte zeigt nur die Teile von ihnen, die sie enthält</translation>
    </message>
    <message>
        <source>ways that you closed and this traveller cannot use: %1; they will be open again for the next traveller, unless you go back by Undo</source>
        <translation>von Ihnen gesperrte Wege, die mit diesem Verkehrsmittel nicht nutzbar sind: %1; beim nächsten Wechsel sind sie wieder offen, außer Sie kehren mit Rückgängig zurück</translation>
    </message>
    <message>
        <source>Benders needs all integer variables in the master, but %1 is not; add it, or use auto</source>
        <translation>Benders braucht alle ganzzahligen Variablen im Master, aber %1 ist nicht darin; fügen Sie sie hinzu oder verwenden Sie auto</translation>
    </message>
    <message>
        <source>branch-and-cut found no cut to add, so it ran as plain branch and bound</source>
        <translation>branch-and-cut fand keinen Schnitt und lief daher als einfaches Branch-and-Bound</translation>
    </message>
    <message>
        <source>branch-and-cut found no cut to add, so it ran as plain branch and bound; cover cuts come only from knapsack rows on binary variables</source>
        <translation>branch-and-cut fand keinen Schnitt und lief daher als einfaches Branch-and-Bound; Cover-Schnitte entstehen nur aus Rucksackzeilen über binären Variablen</translation>
    </message>
    <message>
        <source>there is no further measure to be best by, so this is the whole frontier</source>
        <translation>es gibt kein weiteres Kriterium, nach dem die beste Lösung zu wählen wäre, daher ist dies die ganze Front</translation>
    </message>
    <message>
        <source>that the point is efficient was not checked</source>
        <translation>ob der Punkt effizient ist, wurde nicht geprüft</translation>
    </message>
    <message>
        <source>%1 has the number %2, which is not below the limit of 1e20</source>
        <translation>%1 hat die Zahl %2, die nicht unter der Grenze von 1e20 liegt</translation>
    </message>
    <message>
        <source>a name is not in UTF-8</source>
        <translation>ein Name ist nicht in UTF-8</translation>
    </message>
    <message>
        <source>%1 has a term for the variable with index %2, but there are only %3</source>
        <translation>%1 hat einen Term für die Variable mit dem Index %2, aber es gibt nur %3</translation>
    </message>
    <message>
        <source>each attribute needs a name of its own, which “%1” is not</source>
        <translation>jedes Attribut braucht einen eigenen Namen, und „%1“ ist keiner</translation>
    </message>
    <message>
        <source>the attribute %1 has %2 values where %3 are needed</source>
        <translation>das Attribut %1 hat %2 Werte, nötig sind %3</translation>
    </message>
    <message>
        <source>a node needs an id</source>
        <translation>ein Knoten braucht eine Kennung</translation>
    </message>
    <message>
        <source>only a MathProg model has parameters to set</source>
        <translation>nur ein MathProg-Modell hat Parameter, die sich setzen lassen</translation>
    </message>
    <message>
        <source>MathProg model and data</source>
        <translation>MathProg-Modell und Daten</translation>
    </message>
    <message>
        <source>the translator could not be started: %1</source>
        <translation>der Übersetzer ließ sich nicht starten: %1</translation>
    </message>
    <message>
        <source>statements that write files are not carried out</source>
        <translation>Anweisungen, die Dateien schreiben, werden nicht ausgeführt</translation>
    </message>
    <message>
        <source>the data file stands in the place of this data section</source>
        <translation>die Datendatei tritt an die Stelle dieses Datenabschnitts</translation>
    </message>
    <message>
        <source>no statement of the model reads this table</source>
        <translation>keine Anweisung des Modells liest diese Tabelle</translation>
    </message>
    <message>
        <source>what follows “end;” is not read</source>
        <translation>was auf „end;“ folgt, wird nicht gelesen</translation>
    </message>
    <message>
        <source>the variable %1 is in no constraint or objective, and is left out</source>
        <translation>die Variable %1 kommt in keiner Restriktion und keinem Ziel vor und wird weggelassen</translation>
    </message>
    <message>
        <source>the model has no variable in any constraint or objective, so there is nothing to solve</source>
        <translation>das Modell hat in keiner Restriktion und keinem Ziel eine Variable, daher gibt es nichts zu lösen</translation>
    </message>
    <message>
        <source>the model has no objective, so any solution will do</source>
        <translation>das Modell hat kein Ziel, daher genügt jede zulässige Lösung</translation>
    </message>
    <message>
        <source>a coefficient of %1 reaches the limit of 1e20</source>
        <translation>ein Koeffizient von %1 erreicht die Grenze von 1e20</translation>
    </message>
    <message>
        <source>the objective %1 must be a sum, without a relation</source>
        <translation>das Ziel %1 muss eine Summe ohne Vergleichszeichen sein</translation>
    </message>
    <message>
        <source>with %1 there are more objectives than the limit of %2</source>
        <translation>mit %1 gibt es mehr Ziele als die Grenze von %2</translation>
    </message>
    <message>
        <source>these are data for a MathProg model; open them together with the model</source>
        <translation>dies sind Daten für ein MathProg-Modell; öffnen Sie sie zusammen mit dem Modell</translation>
    </message>
    <message>
        <source>this is a second model; open one at a time</source>
        <translation>dies ist ein zweites Modell; öffnen Sie eines nach dem anderen</translation>
    </message>
    <message>
        <source>“%1” cannot be set; the model has no parameter that is a single number</source>
        <translation>„%1“ lässt sich nicht setzen; das Modell hat keinen Parameter, der eine einzelne Zahl ist</translation>
    </message>
    <message>
        <source>“%1” cannot be set; the parameters that are a single number are %2</source>
        <translation>„%1“ lässt sich nicht setzen; die Parameter, die eine einzelne Zahl sind, heißen %2</translation>
    </message>
    <message>
        <source>“%1” is not declared before it is used</source>
        <translation>„%1“ wird verwendet, ohne vorher deklariert zu sein</translation>
    </message>
    <message>
        <source>“%1” is declared twice</source>
        <translation>„%1“ ist zweimal deklariert</translation>
    </message>
    <message>
        <source>“%1” is given data twice</source>
        <translation>„%1“ erhält zweimal Daten</translation>
    </message>
    <message>
        <source>%1 is given a value twice</source>
        <translation>%1 erhält zweimal einen Wert</translation>
    </message>
    <message>
        <source>“%1” has its value from the model, so data cannot give it one</source>
        <translation>„%1“ hat seinen Wert aus dem Modell, daher können die Daten ihm keinen geben</translation>
    </message>
    <message>
        <source>the data give no value for %1</source>
        <translation>die Daten enthalten keinen Wert für %1</translation>
    </message>
    <message>
        <source>%1 has a subscript that is not in its set</source>
        <translation>%1 hat einen Index, der nicht in seiner Menge liegt</translation>
    </message>
    <message>
        <source>“%1” needs its subscripts, in square brackets</source>
        <translation>„%1“ braucht seine Indizes in eckigen Klammern</translation>
    </message>
    <message>
        <source>“%1” needs a number here</source>
        <translation>„%1“ braucht hier eine Zahl</translation>
    </message>
    <message>
        <source>%1 is in the set twice</source>
        <translation>%1 steht zweimal in der Menge</translation>
    </message>
    <message>
        <source>%1 is divided by zero</source>
        <translation>%1 wird durch null geteilt</translation>
    </message>
    <message>
        <source>the data do not pass this check%1</source>
        <translation>die Daten bestehen diese Prüfung%1 nicht</translation>
    </message>
    <message>
        <source>a product of two variables is not linear, and only linear models can be solved</source>
        <translation>ein Produkt zweier Variablen ist nicht linear, und nur lineare Modelle lassen sich lösen</translation>
    </message>
    <message>
        <source>a number, a name or a bracket is missing before this</source>
        <translation>davor fehlt eine Zahl, ein Name oder eine Klammer</translation>
    </message>
    <message>
        <source>the statement cannot go on like this; a semicolon or an operator may be missing before it</source>
        <translation>so kann die Anweisung nicht weitergehen; vielleicht fehlt davor ein Semikolon oder ein Operator</translation>
    </message>
    <message>
        <source>a model starts with its declarations, such as “var x &gt;= 0;”</source>
        <translation>ein Modell beginnt mit seinen Deklarationen, etwa „var x &gt;= 0;“</translation>
    </message>
    <message>
        <source>GLPK’s translator says: %1</source>
        <translation>der Übersetzer von GLPK meldet: %1</translation>
    </message>
    <message>
        <source>this comment is never closed with */</source>
        <translation>dieser Kommentar wird nie mit */ geschlossen</translation>
    </message>
    <message>
        <source>this quote is not closed on its line</source>
        <translation>dieses Anführungszeichen wird in seiner Zeile nicht geschlossen</translation>
    </message>
    <message>
        <source>MathProg allows “%1” only in comments and between plain quotes</source>
        <translation>MathProg erlaubt „%1“ nur in Kommentaren und zwischen geraden Anführungszeichen</translation>
    </message>
    <message>
        <source>this dBASE file is damaged or cut short</source>
        <translation>diese dBASE-Datei ist beschädigt oder abgeschnitten</translation>
    </message>
    <message>
        <source>a model reads its tables from CSV files; save each sheet as one</source>
        <translation>ein Modell liest seine Tabellen aus CSV-Dateien; speichern Sie jedes Blatt als eine solche</translation>
    </message>
    <message>
        <source>the table “%1” is a link to a file outside the model’s folder</source>
        <translation>die Tabelle „%1“ ist eine Verknüpfung mit einer Datei außerhalb des Modellordners</translation>
    </message>
    <message>
        <source>the table “%1” is not there; put it in the model’s folder, or open it with the model</source>
        <translation>die Tabelle „%1“ fehlt; legen Sie sie in den Modellordner oder öffnen Sie sie mit dem Modell</translation>
    </message>
    <message>
        <source>the model reads the column “%1”, but the table’s headings are: %2</source>
        <translation>das Modell liest die Spalte „%1“, aber die Überschriften der Tabelle lauten: %2</translation>
    </message>
    <message>
        <source>the %1 is empty</source>
        <translation>%1 ist leer</translation>
    </message>
    <message>
        <source>the %1 is “%2”, which is not a number</source>
        <translation>%1 ist „%2“, und das ist keine Zahl</translation>
    </message>
    <message>
        <source>a table is read like this: table plants IN &quot;CSV&quot; &quot;plants.csv&quot;: PLANTS &lt;- [plant], capacity ~ tonnes;</source>
        <translation>eine Tabelle wird so gelesen: table plants IN &quot;CSV&quot; &quot;plants.csv&quot;: PLANTS &lt;- [plant], capacity ~ tonnes;</translation>
    </message>
    <message>
        <source>tables are read only from CSV and xBASE files, never from a database; export this one as CSV</source>
        <translation>Tabellen werden nur aus CSV- und xBASE-Dateien gelesen, nie aus einer Datenbank; exportieren Sie diese als CSV</translation>
    </message>
    <message>
        <source>the time limit was reached while the model was being translated</source>
        <translation>das Zeitlimit wurde beim Übersetzen des Modells erreicht</translation>
    </message>
    <message>
        <source>the model’s sets are too large: translating it takes more than the limit of %1 MB</source>
        <translation>die Mengen des Modells sind zu groß: Das Übersetzen braucht mehr als die Grenze von %1 MB</translation>
    </message>
    <message>
        <source>GLPK’s translator broke down on this model; look for a set or a parameter that is defined by itself without end</source>
        <translation>der Übersetzer von GLPK ist an diesem Modell gescheitert; suchen Sie nach einer Menge oder einem Parameter mit endloser Rekursion</translation>
    </message>
    <message>
        <source>the first file, and no other, should hold the model</source>
        <translation>die erste Datei, und nur sie, sollte das Modell enthalten</translation>
    </message>
    <message>
        <source>the table %1 is not written; copy it to the model’s folder</source>
        <translation>die Tabelle %1 wird nicht geschrieben; kopieren Sie sie in den Modellordner</translation>
    </message>
    <message>
        <source>the table %1 was written beside it</source>
        <translation>die Tabelle %1 wurde daneben geschrieben</translation>
    </message>
    <message>
        <source>%1 beside it differs from the model’s table, and was left as it is</source>
        <translation>%1 daneben weicht von der Tabelle des Modells ab und blieb unverändert</translation>
    </message>
    <message>
        <source>the model is written out term by term; only a .mod or a .pscope keeps its sets</source>
        <translation>das Modell wird Term für Term ausgeschrieben; nur eine .mod- oder .pscope-Datei behält seine Mengen</translation>
    </message>
    <message>
        <source>Demands: weighted problems by column generation over paths</source>
        <translation>Bedarfe: gewichtete Probleme durch Spaltengenerierung über Pfade</translation>
    </message>
    <message>
        <source>Routes within a gap: nearly equal labels are merged</source>
        <translation>Routen bis auf einen Abstand: Fast gleiche Labels werden zusammengelegt</translation>
    </message>
    <message>
        <source>a dual is that of one objective; choose one, or a formula that weights several</source>
        <translation>ein duales Programm gehört zu einem Ziel; wählen Sie eines oder eine Formel, die mehrere gewichtet</translation>
    </message>
    <message>
        <source>only the relaxation of a program with integer variables has a dual</source>
        <translation>bei ganzzahligen Variablen hat nur die Relaxation ein duales Programm</translation>
    </message>
    <message>
        <source>there is no point %1; the frontier has %2</source>
        <translation>es gibt keinen Punkt %1; die Front hat %2</translation>
    </message>
    <message>
        <source>%1 has a value that is not a number</source>
        <translation>%1 hat einen Wert, der keine Zahl ist</translation>
    </message>
    <message>
        <source>the table “%1” lies outside the model’s folder, or in a hidden one; move it, or open it with the model</source>
        <translation>die Tabelle „%1“ liegt außerhalb des Modellordners oder in einem versteckten Ordner; verschieben Sie sie oder öffnen Sie sie mit dem Modell</translation>
    </message>
    <message>
        <source>the model reads the column “%1”, which could be any of: %2</source>
        <translation>das Modell liest die Spalte „%1“, und das könnte jede von diesen sein: %2</translation>
    </message>
    <message>
        <source>the %1 is in %2 here, but in %3 above</source>
        <translation>%1 ist hier in %2, weiter oben aber in %3</translation>
    </message>
    <message>
        <source>this row looks like a total, but the model reads it like any other</source>
        <translation>diese Zeile sieht wie eine Summe aus, aber das Modell liest sie wie jede andere</translation>
    </message>
    <message>
        <source>a .dat file of the same name lies beside it, and will be read with it</source>
        <translation>daneben liegt eine gleichnamige .dat-Datei, die mitgelesen wird</translation>
    </message>
    <message>
        <source>a value breaks a condition of this declaration: %1</source>
        <translation>ein Wert verletzt eine Bedingung dieser Deklaration: %1</translation>
    </message>
    <message>
        <source>a file of the model has changed; reloading takes that file as it is now, and keeps your edits to the others</source>
        <translation>eine Datei des Modells hat sich geändert; neu laden übernimmt diese Datei, wie sie jetzt ist, und behält Ihre Änderungen an den anderen</translation>
    </message>
</context>
<context>
    <name>Examples</name>
    <message>
        <source>Five towns</source>
        <translation>Fünf Städte</translation>
    </message>
    <message>
        <source>The smallest case worth drawing: four routes that no other beats in both cost and time. Double-click an arc, change a number, and watch the frontier move.</source>
        <translation>Der kleinste lohnende Fall: vier Routen, die keine andere in Kosten und Zeit zugleich schlägt. Doppelklicken Sie auf eine Kante, ändern Sie eine Zahl, und die Front bewegt sich.</translation>
    </message>
    <message>
        <source>European backbone</source>
        <translation>Europäisches Backbone</translation>
    </message>
    <message>
        <source>Routes from Lisbon to Helsinki, cost against delay, on made-up figures. The hollow points are efficient, yet no weighting of the two would ever find them.</source>
        <translation>Routen von Lisbon nach Helsinki, Kosten gegen Latenz, mit erfundenen Zahlen. Die hohlen Punkte sind effizient, doch keine Gewichtung würde sie je finden.</translation>
    </message>
    <message>
        <source>Backbone reliability</source>
        <translation>Backbone-Zuverlässigkeit</translation>
    </message>
    <message>
        <source>A route works only if all its links do, so their uptimes multiply. Switch off a link of the cheapest route to see what its loss would cost.</source>
        <translation>Eine Route braucht alle ihre Leitungen; deren Verfügbarkeiten multiplizieren sich. Schalten Sie eine Leitung der billigsten Route aus, um ihren Ausfall zu bewerten.</translation>
    </message>
    <message>
        <source>Telecom flow</source>
        <translation>Fluss im Datennetz</translation>
    </message>
    <message>
        <source>Supply chain</source>
        <translation>Lieferkette</translation>
    </message>
    <message>
        <source>Two plants serve three markets by road or rail, cost against CO2. The first tonnes of CO2 are cheap to save, and the last ones are dear.</source>
        <translation>Zwei Werke beliefern drei Märkte über Straße oder Schiene, Kosten gegen CO2. Die ersten Tonnen CO2 sind billig einzusparen, die letzten teuer.</translation>
    </message>
    <message>
        <source>Workshop plan</source>
        <translation>Werkstattplan</translation>
    </message>
    <message>
        <source>With two products, the whole feasible region can be drawn. Drag along its blue edges, and see the same plan move along the frontier.</source>
        <translation>Bei zwei Produkten lässt sich der ganze zulässige Bereich zeichnen. Ziehen Sie an seinen blauen Kanten entlang, und derselbe Plan wandert über die Front.</translation>
    </message>
    <message>
        <source>A day’s diet</source>
        <translation>Speiseplan für einen Tag</translation>
    </message>
    <message>
        <source>The cheapest day’s food against the least fat, on rounded figures. The shaded lines of the text are the needs that the selected diet only just meets.</source>
        <translation>Die billigste Tageskost gegen das wenigste Fett, mit gerundeten Zahlen. Die hinterlegten Textzeilen sind die Bedarfe, die der gewählte Plan gerade noch deckt.</translation>
    </message>
    <message>
        <source>A degenerate corner</source>
        <translation>Eine entartete Ecke</translation>
    </message>
    <message>
        <source>Three constraints meet at (3, 3), where two would fix the corner. The simplex can pivot there without moving; loosen “cut” and nothing changes.</source>
        <translation>Drei Restriktionen treffen sich in (3; 3), wo zwei genügten. Der Simplex kann dort pivotieren, ohne sich zu bewegen; lockern Sie „cut“, und nichts ändert sich.</translation>
    </message>
    <message>
        <source>An open-ended blend</source>
        <translation>Mischung ohne Grenze</translation>
    </message>
    <message>
        <source>Nothing caps this blend, so its region has no end, though its frontier does. Ask for max cost, and the frontier runs on as a ray.</source>
        <translation>Nichts begrenzt diese Mischung: Ihr Bereich ist unbeschränkt, ihre Front nicht. Fragen Sie nach max cost, und die Front läuft als Strahl weiter.</translation>
    </message>
    <message>
        <source>Project portfolio</source>
        <translation>Projektportfolio</translation>
    </message>
    <message>
        <source>Each project is done wholly or not at all, so the frontier is a set of separate points. Hollow ones are good choices that no weighting of profit and jobs would ever find.</source>
        <translation>Jedes Projekt läuft ganz oder gar nicht, daher besteht die Front aus Einzelpunkten. Hohle sind gute Optionen, die keine Gewichtung von Gewinn und Arbeitsplätzen fände.</translation>
    </message>
    <message>
        <source>Facility location</source>
        <translation>Standortplanung</translation>
    </message>
    <message>
        <source>Each depot that opens costs a fixed sum and shortens the hauls. Open the Steps tab to see the search tree that proves these are all the efficient choices.</source>
        <translation>Jedes eröffnete Lager hat Fixkosten und verkürzt die Wege. Der Reiter „Schritte“ zeigt den Suchbaum, der beweist, dass dies alle effizienten Optionen sind.</translation>
    </message>
    <message>
        <source>Network design</source>
        <translation>Netzwerkentwurf</translation>
    </message>
    <message>
        <source>A pipe costs its building price once if it carries anything, and pumping for each unit. Pick a point to see which pipes are built.</source>
        <translation>Ein genutztes Rohr kostet einmal seinen Baupreis und je Einheit das Pumpen. Wählen Sie einen Punkt, um zu sehen, welche Rohre gebaut werden.</translation>
    </message>
    <message>
        <source>Build, then run</source>
        <translation>Erst bauen, dann betreiben</translation>
    </message>
    <message>
        <source>Benders decomposition decides what to build in a master problem, and leaves the running of the plants to a subproblem. The Blocks tab shows that split, and Steps shows the cuts.</source>
        <translation>Die Benders-Zerlegung entscheidet im Masterproblem, was gebaut wird, und überlässt den Betrieb einem Teilproblem. „Blöcke“ zeigt die Aufteilung, „Schritte“ die Schnitte.</translation>
    </message>
    <message>
        <source>A third wish</source>
        <translation>Ein dritter Wunsch</translation>
    </message>
    <message>
        <source>Three goals at once</source>
        <translation>Drei Ziele zugleich</translation>
    </message>
    <message>
        <source>With cost, time and risk the frontier is a surface. Turn it in 3D, see in the weight triangle which flow is best for which weights, or step through the efficient bases.</source>
        <translation>Mit Kosten, Zeit und Risiko ist die Front eine Fläche. Drehen Sie sie in 3D, sehen Sie im Gewichtsdreieck den jeweils besten Fluss oder gehen Sie die effizienten Basen durch.</translation>
    </message>
    <message>
        <source>Twelve Gbit/s cross ten nodes, more than any one path carries. At each corner of the frontier a link empties, or fills up and gets an outline.</source>
        <translation>Zwölf Gbit/s durchqueren zehn Knoten, mehr als ein Weg allein fasst. An jeder Ecke der Front wird eine Leitung leer, oder sie wird voll und umrandet.</translation>
    </message>
    <message>
        <source>Where to open warehouses</source>
        <translation>Wo Lager öffnen?</translation>
    </message>
    <message>
        <source>Each choice of sites has a line of plans of its own, and the frontier jumps from one to the next. The table says what opens and closes at each jump.</source>
        <translation>Jede Wahl von Standorten hat ihre eigene Linie von Plänen, und die Front springt von einer zur nächsten. Die Tabelle sagt, was bei jedem Sprung öffnet und schließt.</translation>
    </message>
    <message>
        <source>A week of power</source>
        <translation>Eine Woche Strom</translation>
    </message>
    <message>
        <source>On which days should the coal plant run? Each answer gives a stretch of the frontier. Pick a place inside a segment to see the schedule there.</source>
        <translation>An welchen Tagen soll das Kohlekraftwerk laufen? Jede Antwort ergibt einen Abschnitt der Front. Wählen Sie eine Stelle in einem Segment, um den Fahrplan dort zu sehen.</translation>
    </message>
    <message>
        <source>Two phases</source>
        <translation>Zwei Phasen</translation>
    </message>
    <message>
        <source>The origin is not feasible, so the simplex starts with artificial variables. Open the Steps tab; its Options switch to big-M or the dual simplex.</source>
        <translation>Der Ursprung ist unzulässig, daher beginnt der Simplex mit künstlichen Variablen. Unter „Schritte“ wechseln die Optionen zu Big-M oder zum dualen Simplex.</translation>
    </message>
    <message>
        <source>Cycling</source>
        <translation>Kreiseln</translation>
    </message>
    <message>
        <source>Dantzig’s rule takes six pivots here and is back where it began. Open the Steps tab to watch that, and how Bland’s rule gets out.</source>
        <translation>Dantzigs Regel ist hier nach sechs Pivotschritten wieder am Anfang. Unter „Schritte“ sehen Sie das, und wie Blands Regel herausführt.</translation>
    </message>
    <message>
        <source>Transportation table</source>
        <translation>Transporttableau</translation>
    </message>
    <message>
        <source>Three mills serve four towns, and the Steps tab has the table with u, v and the stepping-stone loop. Trade cost against time to see it in two objectives.</source>
        <translation>Drei Mühlen beliefern vier Städte, und „Schritte“ zeigt das Tableau mit u, v und dem Stepping-Stone-Kreis. Mit Kosten gegen Zeit sehen Sie es für zwei Ziele.</translation>
    </message>
    <message>
        <source>Which depots to open</source>
        <translation>Welche Depots öffnen?</translation>
    </message>
    <message>
        <source>Each depot has a capacity and a cost of opening, and the plants need not run full. Move along the frontier to see depots open, fill up and close.</source>
        <translation>Jedes Depot hat eine Kapazität und Eröffnungskosten, und die Werke müssen nicht voll laufen. Gehen Sie die Front entlang und sehen Sie, wie Depots öffnen, sich füllen und schließen.</translation>
    </message>
    <message>
        <source>Backbone with demands</source>
        <translation>Backbone mit Bedarfen</translation>
    </message>
    <message>
        <source>Protected route</source>
        <translation>Abgesicherte Route</translation>
    </message>
    <message>
        <source>A leased line needs a backup that shares no node with it, and both are paid for. The legend gives each route its own rent and delay.</source>
        <translation>Eine Mietleitung braucht eine Ersatzroute, die keinen Knoten mit ihr teilt, und beide werden bezahlt. Die Legende nennt für jede Route Miete und Verzögerung.</translation>
    </message>
    <message>
        <source>Profit and waste leave many efficient plans, and the one with the most local work lies between the ends. Under Choose, “Best by…” finds it and shows that measure along the frontier.</source>
        <translation>Gewinn und Abfall lassen viele effiziente Pläne zu, und der mit der meisten lokalen Arbeit liegt zwischen den Enden. Unter Wählen findet ihn „Beste nach…“ und zeigt dieses Kriterium entlang der Front.</translation>
    </message>
    <message>
        <source>Eight demands share the links, and detours relieve the busiest one at the price of delay. Under Solutions, pick one of the Demands to see its paths.</source>
        <translation>Acht Bedarfe teilen sich die Leitungen, und Umwege entlasten die vollste auf Kosten der Verzögerung. Wählen Sie unter Lösungen einen der Bedarfe, um seine Pfade zu sehen.</translation>
    </message>
</context>
<context>
    <name>Languages</name>
    <message>
        <source>English</source>
        <comment>the name of this catalogue&apos;s language, in that language</comment>
        <translation>Deutsch</translation>
    </message>
</context>
<context>
    <name>paretoscope::AboutDialog</name>
    <message>
        <source>About Paretoscope</source>
        <translation>Über Paretoscope</translation>
    </message>
    <message>
        <source>Paretoscope %1</source>
        <translation>Paretoscope %1</translation>
    </message>
    <message>
        <source>See what one goal costs in terms of another. This is free software under the GNU General Public License, version 3, and comes with no warranty.</source>
        <translation>Sehen Sie, was ein Ziel gemessen an einem anderen kostet. Dies ist freie Software unter der GNU General Public License, Version 3, ohne jede Gewährleistung.</translation>
    </message>
    <message>
        <source>Papers</source>
        <translation>Literatur</translation>
    </message>
    <message>
        <source>Libraries</source>
        <translation>Bibliotheken</translation>
    </message>
    <message>
        <source>Licence</source>
        <translation>Lizenz</translation>
    </message>
    <message>
        <source>The network simplex for two objectives</source>
        <translation>Der Netzwerksimplex für zwei Ziele</translation>
    </message>
    <message>
        <source>Efficient routes, trees and fixed charges</source>
        <translation>Effiziente Routen, Bäume und Fixkosten</translation>
    </message>
    <message>
        <source>Branch and cut</source>
        <translation>Branch-and-Cut</translation>
    </message>
    <message>
        <source>Benders decomposition</source>
        <translation>Benders-Zerlegung</translation>
    </message>
    <message>
        <source>The best efficient solution</source>
        <translation>Die beste effiziente Lösung</translation>
    </message>
    <message>
        <source>The window</source>
        <translation>Das Fenster</translation>
    </message>
    <message>
        <source>Axes and grids</source>
        <translation>Achsen und Gitter</translation>
    </message>
    <message>
        <source>Problems with one objective, and checks</source>
        <translation>Probleme mit einem Ziel und Prüfungen</translation>
    </message>
    <message>
        <source>Exact fractions</source>
        <translation>Exakte Brüche</translation>
    </message>
    <message>
        <source>Graphs</source>
        <translation>Graphen</translation>
    </message>
    <message>
        <source>Matrices</source>
        <translation>Matrizen</translation>
    </message>
    <message>
        <source>JSON and XML</source>
        <translation>JSON und XML</translation>
    </message>
    <message>
        <source>Packed files and workbooks</source>
        <translation>Gepackte Dateien und Arbeitsmappen</translation>
    </message>
    <message>
        <source>Text and flags</source>
        <translation>Text und Optionen</translation>
    </message>
    <message>
        <source>Large and hard problems with one objective</source>
        <translation>Große und schwere Probleme mit einem Ziel</translation>
    </message>
    <message>
        <source>Writing workbooks</source>
        <translation>Schreiben von Arbeitsmappen</translation>
    </message>
    <message>
        <source>OpenStreetMap extracts</source>
        <translation>OpenStreetMap-Ausschnitte</translation>
    </message>
    <message>
        <source>Coasts and borders</source>
        <translation>Küsten und Grenzen</translation>
    </message>
</context>
<context>
    <name>paretoscope::ArcTable</name>
    <message>
        <source>on</source>
        <translation>an</translation>
    </message>
    <message>
        <source>An arc that is switched off takes no part</source>
        <translation>Eine ausgeschaltete Kante bleibt unberücksichtigt</translation>
    </message>
    <message>
        <source>in use</source>
        <translation>genutzt</translation>
    </message>
    <message>
        <source>What the selected solution sends along the arc</source>
        <translation>Was die gewählte Lösung über die Kante schickt</translation>
    </message>
    <message>
        <source>from</source>
        <translation>von</translation>
    </message>
    <message>
        <source>to</source>
        <translation>nach</translation>
    </message>
    <message>
        <source>two-way</source>
        <translation>ungerichtet</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>primary</source>
        <translation>Hauptroute</translation>
    </message>
    <message>
        <source>backup</source>
        <translation>Ersatzroute</translation>
    </message>
</context>
<context>
    <name>paretoscope::AttributeDialog</name>
    <message>
        <source>Change Attribute</source>
        <translation>Attribut ändern</translation>
    </message>
    <message>
        <source>Add Attribute</source>
        <translation>Attribut hinzufügen</translation>
    </message>
    <message>
        <source>such as € or ms</source>
        <translation>z.&#xa0;B. € oder ms</translation>
    </message>
    <message>
        <source>none, or such as 60 * length / speed</source>
        <translation>keine, oder etwa 60 * length / speed</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Name:</translation>
    </message>
    <message>
        <source>&amp;Unit:</source>
        <translation>&amp;Einheit:</translation>
    </message>
    <message>
        <source>&amp;Formula:</source>
        <translation>&amp;Formel:</translation>
    </message>
    <message>
        <source>The names “capacity” and “lower” limit a flow.</source>
        <translation>Die Namen „capacity“ und „lower“ begrenzen einen Fluss.</translation>
    </message>
    <message>
        <source>“capacity” limits what leaves a node. A name that the arcs have too counts for each unit that leaves.</source>
        <translation>„capacity“ begrenzt, was einen Knoten verlässt. Ein Name, den auch die Kanten haben, zählt für jede abgehende Einheit.</translation>
    </message>
    <message>
        <source>For %1 that is %2. It follows every edit.</source>
        <translation>Für %1 ergibt das %2. Es folgt jeder Änderung.</translation>
    </message>
    <message>
        <source>For %1 it has no value.</source>
        <translation>Für %1 hat es keinen Wert.</translation>
    </message>
</context>
<context>
    <name>paretoscope::Banner</name>
    <message>
        <source>Memory limit</source>
        <translation>Speicherlimit</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Nächste</translation>
    </message>
    <message>
        <source>Solve again with another limit</source>
        <translation>Mit einem anderen Limit erneut lösen</translation>
    </message>
    <message>
        <source>Warnings stay listed under Messages</source>
        <translation>Warnungen bleiben unter Meldungen aufgeführt</translation>
    </message>
    <message>
        <source>Warning, with %L1 more to come: %2</source>
        <translation>Warnung, weitere folgen (%L1): %2</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>Dismiss all</source>
        <translation>Alle ausblenden</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
    <message>
        <source>Make Sources</source>
        <translation>Quellen festlegen</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
    <message>
        <source>Use as sources</source>
        <translation>Als Quellen nutzen</translation>
    </message>
    <message>
        <source>Count them</source>
        <translation>Mitzählen</translation>
    </message>
    <message>
        <source>Make One-Way</source>
        <translation>Gerichtet machen</translation>
    </message>
    <message>
        <source>Leave them out</source>
        <translation>Weglassen</translation>
    </message>
    <message>
        <source>Make all one-way</source>
        <translation>Alle als Einbahn</translation>
    </message>
</context>
<context>
    <name>paretoscope::BaseMap</name>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>%1 km</source>
        <translation>%1 km</translation>
    </message>
    <message>
        <source>%1 at %2° S</source>
        <translation>%1 bei %2° S</translation>
    </message>
    <message>
        <source>%1 at %2° N</source>
        <translation>%1 bei %2° N</translation>
    </message>
</context>
<context>
    <name>paretoscope::BasesLesson</name>
    <message>
        <source>Graph of efficient bases</source>
        <translation>Graph der effizienten Basen</translation>
    </message>
    <message>
        <source>an efficient basis; lines are pivots</source>
        <translation>eine effiziente Basis; Linien sind Pivotschritte</translation>
    </message>
    <message>
        <source>Reduced costs</source>
        <translation>Reduzierte Kosten</translation>
    </message>
    <message>
        <source>arc</source>
        <translation>Kante</translation>
    </message>
    <message>
        <source>variable</source>
        <translation>Variable</translation>
    </message>
    <message>
        <source>at</source>
        <translation>Lage</translation>
    </message>
    <message>
        <source>verdict</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>upper</source>
        <translation>oben</translation>
    </message>
    <message>
        <source>zero</source>
        <translation>null</translation>
    </message>
    <message>
        <source>lower</source>
        <translation>unten</translation>
    </message>
    <message>
        <source>a blend of others beats it</source>
        <translation>eine Mischung anderer ist besser</translation>
    </message>
    <message>
        <source>gains nothing</source>
        <translation>bringt nichts</translation>
    </message>
    <message>
        <source>efficient: a ray</source>
        <translation>effizient: ein Strahl</translation>
    </message>
    <message>
        <source>efficient: to basis %1</source>
        <translation>effizient: zu Basis %1</translation>
    </message>
    <message>
        <source>efficient bases</source>
        <translation>effiziente Basen</translation>
    </message>
    <message>
        <source>Every efficient pivot leads to a basis that has been visited. Efficient bases are connected, so there are no others.</source>
        <translation>Jeder effiziente Pivotschritt führt zu einer schon besuchten Basis. Die effizienten Basen hängen zusammen, also gibt es keine weiteren.</translation>
    </message>
    <message>
        <source>The first basis is best for some positive weights, and so it is efficient. Its point is %1.</source>
        <translation>Die erste Basis ist für gewisse positive Gewichte optimal und damit effizient. Ihr Punkt ist %1.</translation>
    </message>
    <message>
        <source>Basis %1 is one pivot from basis %2. Its point is %3.</source>
        <translation>Basis %1 ist einen Pivotschritt von Basis %2 entfernt. Ihr Punkt ist %3.</translation>
    </message>
    <message>
        <source>%1 passes, with the weights %2, and nothing blocks it.</source>
        <translation>%1 besteht mit den Gewichten %2 und wird durch nichts blockiert.</translation>
    </message>
    <message>
        <source>%1 passes, with the weights %2, and moves to its other bound.</source>
        <translation>%1 besteht mit den Gewichten %2 und wechselt zur anderen Schranke.</translation>
    </message>
    <message>
        <source>%1 passes, with the weights %2, and %3 would leave.</source>
        <translation>%1 besteht mit den Gewichten %2, und %3 würde austreten.</translation>
    </message>
    <message>
        <source>The test: are there positive weights under which no weighted reduced cost pays, and the candidate’s is zero?</source>
        <translation>Der Test: Gibt es positive Gewichte, bei denen sich nach den gewichteten reduzierten Kosten keine Variable lohnt und die der geprüften null sind?</translation>
    </message>
    <message>
        <source>to basis</source>
        <translation>zur Basis</translation>
    </message>
    <message>
        <source>ray</source>
        <translation>Strahl</translation>
    </message>
    <message>
        <source>No variable passes it.</source>
        <translation>Keine Variable besteht ihn.</translation>
    </message>
</context>
<context>
    <name>paretoscope::BendersLesson</name>
    <message>
        <source>θ₁</source>
        <translation>θ₁</translation>
    </message>
    <message>
        <source>θ₂</source>
        <translation>θ₂</translation>
    </message>
    <message>
        <source> + …</source>
        <translation> + …</translation>
    </message>
    <message>
        <source>%1 ≥ %2</source>
        <translation>%1 ≥ %2</translation>
    </message>
    <message>
        <source>At λ = %1 the master could improve without end, since it knows too little of θ, the subproblem’s share of each objective.</source>
        <translation>Bei λ = %1 könnte sich der Master unbeschränkt verbessern, denn er weiß zu wenig über θ, den Anteil des Teilproblems an jedem Ziel.</translation>
    </message>
    <message>
        <source>For λ = %1 the master proposes values of its own variables, and expects to reach %2.</source>
        <translation>Für λ = %1 schlägt der Master Werte seiner Variablen vor und erwartet, %2 zu erreichen.</translation>
    </message>
    <message>
        <source>The subproblem then has no solution. A dual ray gives a feasibility cut that rules this out.</source>
        <translation>Das Teilproblem hat dann keine Lösung. Ein dualer Strahl liefert einen Zulässigkeitsschnitt, der dies ausschließt.</translation>
    </message>
    <message>
        <source>With those fixed, the subproblem is swept. Vertices of its own frontier: %L1.</source>
        <translation>Mit diesen festen Werten wird das Teilproblem parametrisch gelöst. Ecken seiner eigenen Front: %L1.</translation>
    </message>
    <message>
        <source>The subproblem’s duals limit θ.</source>
        <translation>Die Dualwerte des Teilproblems beschränken θ.</translation>
    </message>
    <message>
        <source>The subproblem cannot get that far. Its duals give a weighted cut, which limits both shares together.</source>
        <translation>So weit kommt das Teilproblem nicht. Seine Dualwerte liefern einen gewichteten Schnitt, der beide Anteile gemeinsam beschränkt.</translation>
    </message>
    <message>
        <source>The subproblem cannot get that far. Its duals give an optimality cut.</source>
        <translation>So weit kommt das Teilproblem nicht. Seine Dualwerte liefern einen Optimalitätsschnitt.</translation>
    </message>
    <message>
        <source>The point is cut off, and the master resumes from the last confirmed one.</source>
        <translation>Der Punkt wird abgeschnitten, und der Master fährt beim zuletzt bestätigten fort.</translation>
    </message>
    <message>
        <source>The master is solved again.</source>
        <translation>Der Master wird erneut gelöst.</translation>
    </message>
    <message>
        <source>Each share could be reached alone, but not both at once. Only a weighted cut could say so, and those are switched off: this false point is accepted.</source>
        <translation>Jeder Anteil wäre allein erreichbar, aber nicht beide zugleich. Nur ein gewichteter Schnitt könnte das ausdrücken, und diese sind ausgeschaltet: Der falsche Punkt wird akzeptiert.</translation>
    </message>
    <message>
        <source>The subproblem can follow, so this is a true ray.</source>
        <translation>Das Teilproblem kann folgen, also ist dies ein echter Strahl.</translation>
    </message>
    <message>
        <source>It reaches the master’s point, so no cut is broken, and the point is confirmed.</source>
        <translation>Es erreicht den Punkt des Masters; kein Schnitt ist verletzt, und der Punkt ist bestätigt.</translation>
    </message>
    <message>
        <source>The subproblem meets the weighted sum that the master expects, so this weighting is solved.</source>
        <translation>Das Teilproblem erreicht die vom Master erwartete gewichtete Summe, also ist diese Gewichtung gelöst.</translation>
    </message>
    <message>
        <source>the master’s frontier</source>
        <translation>Front des Masters</translation>
    </message>
    <message>
        <source>the master’s, at step %1</source>
        <translation>Masterfront in Schritt %1</translation>
    </message>
    <message>
        <source>the subproblem’s frontier</source>
        <translation>Front des Teilproblems</translation>
    </message>
    <message>
        <source>what it really reaches</source>
        <translation>tatsächlich erreicht</translation>
    </message>
    <message>
        <source>explored: confirmed</source>
        <translation>geprüft: bestätigt</translation>
    </message>
    <message>
        <source>explored: false</source>
        <translation>geprüft: falsch</translation>
    </message>
    <message>
        <source>explored: cut off</source>
        <translation>geprüft: abgeschnitten</translation>
    </message>
    <message>
        <source>the end</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>The master has no point left that the subproblem cannot reach, so its frontier is the true one.</source>
        <translation>Der Master hat keinen Punkt mehr, den das Teilproblem nicht erreicht; seine Front ist also die wahre.</translation>
    </message>
    <message>
        <source>claimed without weighted cuts</source>
        <translation>ohne gewichtete Schnitte behauptet</translation>
    </message>
    <message>
        <source>the sweep</source>
        <translation>Durchlauf</translation>
    </message>
    <message>
        <source>Benders for one weighting</source>
        <translation>Benders für eine Gewichtung</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>Schnitte</translation>
    </message>
    <message>
        <source>step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>cut</source>
        <translation>Schnitt</translation>
    </message>
    <message>
        <source>θ</source>
        <translation>θ</translation>
    </message>
    <message>
        <source>its limit</source>
        <translation>ihre Grenze</translation>
    </message>
    <message>
        <source>The master’s values</source>
        <translation>Die Werte des Masters</translation>
    </message>
    <message>
        <source>master</source>
        <translation>Master</translation>
    </message>
    <message>
        <source>direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>…</source>
        <translation>…</translation>
    </message>
    <message>
        <source>The subproblem’s duals</source>
        <translation>Die Dualwerte des Teilproblems</translation>
    </message>
    <message>
        <source>row</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>dual π</source>
        <translation>Dualwert π</translation>
    </message>
    <message>
        <source>b − B y</source>
        <translation>b − B y</translation>
    </message>
    <message>
        <source>the weighted sum</source>
        <translation>die gewichtete Summe</translation>
    </message>
    <message>
        <source>The master’s bound on %1 is %2, and no solution is known yet.</source>
        <translation>Die Schranke des Masters für %1 ist %2, und noch ist keine Lösung bekannt.</translation>
    </message>
    <message>
        <source>The master’s bound on %1 is %2, and the best solution so far has %3.</source>
        <translation>Die Schranke des Masters für %1 ist %2, und die bisher beste Lösung hat %3.</translation>
    </message>
    <message>
        <source>The master could improve without end, since it knows too little of θ, the subproblem’s share of the objective.</source>
        <translation>Der Master könnte sich endlos verbessern, da er zu wenig über θ weiß, den Anteil des Teilproblems am Ziel.</translation>
    </message>
    <message>
        <source>The master proposes values of its own variables, and of θ, the subproblem’s share of the objective.</source>
        <translation>Der Master schlägt Werte für seine Variablen vor und für θ, den Anteil des Teilproblems am Ziel.</translation>
    </message>
    <message>
        <source>Benders</source>
        <translation>Benders</translation>
    </message>
    <message>
        <source>Each dual times its b − B y, added up, gives the cut %1.</source>
        <translation>Die Summe aller Dualwerte mal ihrem b − B y ergibt den Schnitt %1.</translation>
    </message>
</context>
<context>
    <name>paretoscope::BestPanel</name>
    <message>
        <source>Select it</source>
        <translation>Auswählen</translation>
    </message>
    <message>
        <source>Sense of the measure</source>
        <translation>Richtung des Kriteriums</translation>
    </message>
    <message>
        <source>most</source>
        <translation>Maximum von</translation>
    </message>
    <message>
        <source>least</source>
        <translation>Minimum von</translation>
    </message>
    <message>
        <source>Further measure</source>
        <translation>Zusatzkriterium</translation>
    </message>
    <message>
        <source>Of all efficient solutions, the one with the</source>
        <translation>Die effiziente Lösung mit dem</translation>
    </message>
    <message>
        <source>an attribute, or a sum</source>
        <translation>Attribut oder Summe</translation>
    </message>
    <message>
        <source>such as 2 x - y</source>
        <translation>z.&#xa0;B. 2 x - y</translation>
    </message>
    <message>
        <source>best value</source>
        <translation>bester Wert</translation>
    </message>
    <message>
        <source>%1 can be %2, at %3. It is marked on the chart.</source>
        <translation>%1 erreicht %2, bei %3. Der Punkt ist im Diagramm markiert.</translation>
    </message>
    <message>
        <source>The objectives leave many solutions to choose from. Type or pick a further measure to choose by.</source>
        <translation>Die Ziele lassen viele Lösungen zur Wahl. Geben Sie ein Zusatzkriterium ein oder wählen Sie eines.</translation>
    </message>
    <message>
        <source>It is known once the frontier is complete.</source>
        <translation>Sie steht fest, sobald die Front vollständig ist.</translation>
    </message>
    <message>
        <source>Only this solution, without the frontier</source>
        <translation>Nur diese Lösung, ohne die Front</translation>
    </message>
    <message>
        <source>This is much quicker where the measure is one objective less a multiple of the other.</source>
        <translation>Das geht viel schneller, wenn das Kriterium ein Ziel abzüglich eines Vielfachen des anderen ist.</translation>
    </message>
</context>
<context>
    <name>paretoscope::BlockPane</name>
    <message>
        <source>master</source>
        <translation>Master</translation>
    </message>
    <message>
        <source>subproblem</source>
        <translation>Teilproblem</translation>
    </message>
    <message>
        <source>Master variables</source>
        <translation>Mastervariablen</translation>
    </message>
    <message>
        <source>Names with commas between them; * stands for any text. Leave it empty for the suggestion.</source>
        <translation>Namen, durch Kommas getrennt; * steht für beliebigen Text. Bleibt das Feld leer, gilt der Vorschlag.</translation>
    </message>
    <message>
        <source>Variables of the master</source>
        <translation>Variablen des Masters</translation>
    </message>
    <message>
        <source>Solve by Benders</source>
        <translation>Mit Benders lösen</translation>
    </message>
    <message>
        <source>Tick at least one variable for the master.</source>
        <translation>Haken Sie mindestens eine Variable für den Master an.</translation>
    </message>
    <message>
        <source>suggested: %1</source>
        <translation>Vorschlag: %1</translation>
    </message>
    <message>
        <source>clear this to see</source>
        <translation>zum Anzeigen leeren</translation>
    </message>
    <message>
        <source>Variables in the master: %L1 of %L2. Independent blocks once they are fixed: %L3.</source>
        <translation>Variablen im Master: %L1 von %L2. Unabhängige Blöcke nach ihrer Fixierung: %L3.</translation>
    </message>
</context>
<context>
    <name>paretoscope::BranchLesson</name>
    <message>
        <source>%1 = %2</source>
        <translation>%1 = %2</translation>
    </message>
    <message>
        <source>%1 ≥ %2</source>
        <translation>%1 ≥ %2</translation>
    </message>
    <message>
        <source>%1 ≤ %2</source>
        <translation>%1 ≤ %2</translation>
    </message>
    <message>
        <source>Search tree</source>
        <translation>Suchbaum</translation>
    </message>
    <message>
        <source>infeasible</source>
        <translation>unzulässig</translation>
    </message>
    <message>
        <source>pruned</source>
        <translation>ausgelotet</translation>
    </message>
    <message>
        <source>integer</source>
        <translation>ganzzahlig</translation>
    </message>
    <message>
        <source>branches</source>
        <translation>verzweigt</translation>
    </message>
    <message>
        <source>Relaxation and incumbents</source>
        <translation>Relaxation und beste bekannte Lösungen</translation>
    </message>
    <message>
        <source>relaxed</source>
        <translation>relaxiert</translation>
    </message>
    <message>
        <source>incumbent</source>
        <translation>bisher beste</translation>
    </message>
    <message>
        <source>—</source>
        <translation>—</translation>
    </message>
    <message>
        <source>incumbents</source>
        <translation>bisher beste</translation>
    </message>
    <message>
        <source>local nadir points</source>
        <translation>lokale Nadirpunkte</translation>
    </message>
    <message>
        <source>bound set</source>
        <translation>Schrankenmenge</translation>
    </message>
    <message>
        <source>branch and bound</source>
        <translation>Branch-and-Bound</translation>
    </message>
    <message>
        <source>Node 1 is the whole problem, with fractions allowed.</source>
        <translation>Knoten 1 ist das ganze Problem, mit gebrochenen Werten erlaubt.</translation>
    </message>
    <message>
        <source>Node %1 adds %2 to node %3.</source>
        <translation>Knoten %1 entsteht aus Knoten %3 durch: %2.</translation>
    </message>
    <message>
        <source>Its relaxation has no solution.</source>
        <translation>Seine Relaxation hat keine Lösung.</translation>
    </message>
    <message>
        <source>Its relaxation gives %1, which nothing in this branch can beat.</source>
        <translation>Seine Relaxation ergibt %1, was nichts in diesem Zweig übertreffen kann.</translation>
    </message>
    <message>
        <source>The frontier of its relaxation is its bound set, whose vertices the table lists. In each objective alone, this branch can reach %1 at best.</source>
        <translation>Die Front seiner Relaxation ist seine Schrankenmenge, deren Ecken die Tabelle nennt. In jedem Ziel für sich erreicht dieser Zweig bestenfalls %1.</translation>
    </message>
    <message>
        <source>There is no incumbent yet.</source>
        <translation>Noch ist keine Lösung bekannt.</translation>
    </message>
    <message>
        <source>It is no worse than the incumbent, %1.</source>
        <translation>Er ist nicht schlechter als die bisher beste Lösung, %1.</translation>
    </message>
    <message>
        <source>Its bound set reaches the incumbents’ best %1, %2, or goes beyond.</source>
        <translation>Seine Schrankenmenge erreicht oder übertrifft den bisher besten Wert von %1, %2.</translation>
    </message>
    <message>
        <source>Its bound set is better than the local nadir point %1 in both objectives.</source>
        <translation>Seine Schrankenmenge ist in beiden Zielen besser als der lokale Nadirpunkt %1.</translation>
    </message>
    <message>
        <source>It is infeasible, so the branch ends.</source>
        <translation>Er ist unzulässig, also endet der Zweig.</translation>
    </message>
    <message>
        <source>Its relaxed solution is an integer one, so it becomes an incumbent, and the branch ends.</source>
        <translation>Seine relaxierte Lösung ist ganzzahlig; sie zählt nun zu den besten bekannten, und der Zweig endet.</translation>
    </message>
    <message>
        <source>Its bound, %1, is no better than the incumbent, %2, so it is pruned.</source>
        <translation>Seine Schranke, %1, ist nicht besser als die bisher beste Lösung, %2, also ist er ausgelotet.</translation>
    </message>
    <message>
        <source>Each place on its bound set is matched or beaten by an incumbent, so it is pruned.</source>
        <translation>Jede Stelle seiner Schrankenmenge wird von einer bekannten Lösung erreicht oder übertroffen, also ist er ausgelotet.</translation>
    </message>
    <message>
        <source>%1 = %2 is not whole, so it branches into %3 and %4.</source>
        <translation>%1 = %2 ist nicht ganzzahlig, also verzweigt er in %3 und %4.</translation>
    </message>
    <message>
        <source>Its vertices are whole, but other points may lie between them, so it branches into %1 and %2.</source>
        <translation>Seine Ecken sind ganzzahlig, doch dazwischen können weitere Punkte liegen, also verzweigt er in %1 und %2.</translation>
    </message>
    <message>
        <source>Other solutions may share its point, so it branches into %1 and %2.</source>
        <translation>Weitere Lösungen können seinen Punkt teilen, also verzweigt er in %1 und %2.</translation>
    </message>
    <message>
        <source>Every branch has ended without an integer solution, so there is none.</source>
        <translation>Jeder Zweig hat ohne ganzzahlige Lösung geendet, also gibt es keine.</translation>
    </message>
    <message>
        <source>No node is open, so the incumbents are the frontier.</source>
        <translation>Kein Knoten ist offen, also bilden die bekannten Lösungen die Front.</translation>
    </message>
    <message>
        <source>No node is open, so the incumbent is optimal: %1 = %2, at %3.</source>
        <translation>Kein Knoten ist offen, also ist die bisher beste Lösung optimal: %1 = %2, bei %3.</translation>
    </message>
    <message>
        <source>Its integer vertices join the incumbents: %1.</source>
        <translation>Seine ganzzahligen Ecken kommen zu den bekannten Lösungen: %1.</translation>
    </message>
    <message>
        <source>It is infeasible</source>
        <translation>Er ist unzulässig</translation>
    </message>
    <message>
        <source>Prune it by its bound</source>
        <translation>Durch seine Schranke ausloten</translation>
    </message>
    <message>
        <source>It is a new incumbent</source>
        <translation>Er liefert eine neue beste Lösung</translation>
    </message>
    <message>
        <source>What becomes of this node?</source>
        <translation>Was wird aus diesem Knoten?</translation>
    </message>
    <message>
        <source>First compare its bound with the incumbents. If it may do better, see whether its solution is whole.</source>
        <translation>Vergleichen Sie zuerst seine Schranke mit den bekannten Lösungen. Kann er besser sein, prüfen Sie, ob seine Lösung ganzzahlig ist.</translation>
    </message>
    <message>
        <source>Branch on %1</source>
        <translation>Nach %1 verzweigen</translation>
    </message>
    <message>
        <source>Use branch and bound: branch on the first fractional variable, upwards first, and draw the tree.</source>
        <translation>Verwenden Sie Branch-and-Bound: Verzweigen Sie nach der ersten gebrochenen Variablen, zuerst nach oben, und zeichnen Sie den Baum.</translation>
    </message>
    <message>
        <source>node</source>
        <translation>Knoten</translation>
    </message>
    <message>
        <source>parent</source>
        <translation>Vorgänger</translation>
    </message>
    <message>
        <source>adds</source>
        <translation>ergänzt</translation>
    </message>
    <message>
        <source>bound</source>
        <translation>Schranke</translation>
    </message>
    <message>
        <source>verdict</source>
        <translation>Befund</translation>
    </message>
</context>
<context>
    <name>paretoscope::ChartView</name>
    <message>
        <source>Frontier chart</source>
        <translation>Diagramm der Front</translation>
    </message>
</context>
<context>
    <name>paretoscope::ChoosePanel</name>
    <message>
        <source>No weighting of the objectives makes the selected point best, though it is efficient.</source>
        <translation>Der gewählte Punkt ist effizient, aber für keine Gewichtung der Ziele der beste.</translation>
    </message>
    <message>
        <source>%1 %2 %</source>
        <translation>%1 %2 %</translation>
    </message>
    <message>
        <source>The selected point is best for weights around %1, each objective counted against its range.</source>
        <translation>Der gewählte Punkt ist der beste für Gewichte um %1, jedes Ziel bezogen auf seine Spannweite.</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>Knee</source>
        <translation>Knie</translation>
    </message>
    <message>
        <source>The point that bulges furthest towards the ideal, each objective counted against its range</source>
        <translation>Der Punkt, der am weitesten zum Idealpunkt vorragt, jedes Ziel bezogen auf seine Spannweite</translation>
    </message>
    <message>
        <source>Nearest a target…</source>
        <translation>Wunschpunkt…</translation>
    </message>
    <message>
        <source>Then click on the chart where you would like to be</source>
        <translation>Klicken Sie dann im Diagramm dorthin, wo Sie gern wären; der nächstgelegene Punkt wird gewählt</translation>
    </message>
    <message>
        <source>Show ideal and nadir</source>
        <translation>Ideal und Nadir zeigen</translation>
    </message>
    <message>
        <source>Select it</source>
        <translation>Auswählen</translation>
    </message>
    <message>
        <source>Go to</source>
        <translation>Gehe zu</translation>
    </message>
    <message>
        <source>limit</source>
        <translation>Grenze</translation>
    </message>
    <message>
        <source>ideal</source>
        <translation>Ideal</translation>
    </message>
    <message>
        <source>nadir</source>
        <translation>Nadir</translation>
    </message>
    <message>
        <source>%1 at least</source>
        <translation>%1 mindestens</translation>
    </message>
    <message>
        <source>%1 at most</source>
        <translation>%1 höchstens</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>„%1“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>Go to its best</source>
        <translation>Zum Bestwert</translation>
    </message>
    <message>
        <source>There is nothing to choose from until there is a frontier.</source>
        <translation>Ohne Front gibt es noch nichts zu wählen.</translation>
    </message>
    <message>
        <source>Click the target in the scatter view.</source>
        <translation>Klicken Sie im Streudiagramm auf den Wunschpunkt.</translation>
    </message>
    <message>
        <source>Click the target on the chart.</source>
        <translation>Klicken Sie im Diagramm auf den Wunschpunkt.</translation>
    </message>
    <message>
        <source>Type a limit, or drag the handle of a parallel axis.</source>
        <translation>Geben Sie eine Grenze ein oder ziehen Sie am Griff einer parallelen Achse.</translation>
    </message>
    <message>
        <source>Type a limit, or drag along an axis of the chart.</source>
        <translation>Geben Sie eine Grenze ein oder ziehen Sie entlang einer Diagrammachse.</translation>
    </message>
    <message>
        <source>The best in %1 within the limits: %2.</source>
        <translation>Bester Wert für %1 innerhalb der Grenzen: %2.</translation>
    </message>
    <message>
        <source>Nothing found is within the limits.</source>
        <translation>Nichts Gefundenes liegt innerhalb der Grenzen.</translation>
    </message>
    <message>
        <source>The frontier is incomplete, so there may be better.</source>
        <translation>Die Front ist unvollständig, es kann also Besseres geben.</translation>
    </message>
    <message>
        <source>Further out, along a ray, there may be better.</source>
        <translation>Weiter draußen auf einem Strahl kann es Besseres geben.</translation>
    </message>
    <message>
        <source>Looking for the best within the limits…</source>
        <translation>Die beste Lösung innerhalb der Grenzen wird gesucht…</translation>
    </message>
    <message>
        <source>Solve only there</source>
        <translation>Nur dort lösen</translation>
    </message>
    <message>
        <source>Solve only the part within the limits, which is quicker and comes out finer</source>
        <translation>Nur den Teil innerhalb der Grenzen lösen; das geht schneller und wird feiner</translation>
    </message>
    <message>
        <source>The selected point is best if you would pay %1 (a weight λ of %2 on %3).</source>
        <translation>Der gewählte Punkt ist der beste, wenn Sie %1 zahlen würden (ein Gewicht λ von %2 auf %3).</translation>
    </message>
    <message>
        <source>The selected point is best if you would pay %1.</source>
        <translation>Der gewählte Punkt ist der beste, wenn Sie %1 zahlen würden.</translation>
    </message>
</context>
<context>
    <name>paretoscope::Choosing</name>
    <message>
        <source>uses any of those picked</source>
        <translation>nutzt eine der gewählten</translation>
    </message>
    <message>
        <source>uses %1</source>
        <translation>nutzt %1</translation>
    </message>
</context>
<context>
    <name>paretoscope::ClassActions</name>
    <message>
        <source>Exercise %1</source>
        <translation>Aufgabe %1</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>PDF-Dokument (*.pdf)</translation>
    </message>
    <message>
        <source>LaTeX source (*.tex)</source>
        <translation>LaTeX-Quelltext (*.tex)</translation>
    </message>
    <message>
        <source>Markdown (*.md)</source>
        <translation>Markdown (*.md)</translation>
    </message>
    <message>
        <source>worksheet</source>
        <translation>Arbeitsblatt</translation>
    </message>
    <message>
        <source>steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Beamer source (*.tex)</source>
        <translation>Beamer-Quelltext (*.tex)</translation>
    </message>
    <message>
        <source>Web page (*.html)</source>
        <translation>Webseite (*.html)</translation>
    </message>
    <message>
        <source>slides</source>
        <translation>Folien</translation>
    </message>
    <message>
        <source>The Folder for the Set</source>
        <translation>Der Ordner für die Serie</translation>
    </message>
    <message>
        <source>Save Attempt</source>
        <translation>Versuch speichern</translation>
    </message>
    <message>
        <source>Your name, as it is to stand in the table of marks:</source>
        <translation>Ihr Name, wie er in der Notenliste stehen soll:</translation>
    </message>
    <message>
        <source>Paretoscope project (*.pscope)</source>
        <translation>Paretoscope-Projekt (*.pscope)</translation>
    </message>
    <message>
        <source>attempt</source>
        <translation>Versuch</translation>
    </message>
    <message>
        <source>The Folder with the Attempts</source>
        <translation>Der Ordner mit den Versuchen</translation>
    </message>
    <message>
        <source>Cannot Mark</source>
        <translation>Bewerten nicht möglich</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportieren…</translation>
    </message>
    <message>
        <source>CSV file (*.csv)</source>
        <translation>CSV-Datei (*.csv)</translation>
    </message>
    <message>
        <source>marks</source>
        <translation>Noten</translation>
    </message>
    <message>
        <source>Click an attempt to replay it in the window.</source>
        <translation>Klicken Sie auf einen Versuch, um ihn im Fenster abzuspielen.</translation>
    </message>
</context>
<context>
    <name>paretoscope::CoefficientPane</name>
    <message>
        <source>Coefficients</source>
        <translation>Koeffizienten</translation>
    </message>
    <message>
        <source>Add variable</source>
        <translation>Neue Variable</translation>
    </message>
    <message>
        <source>Add constraint</source>
        <translation>Neue Restriktion</translation>
    </message>
    <message>
        <source>name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>The table returns once the text can be read. %1</source>
        <translation>Die Tabelle erscheint wieder, sobald der Text lesbar ist. %1</translation>
    </message>
    <message>
        <source>The table is for programs of up to %1 variables and %2 constraints. Edit this one as text.</source>
        <translation>Die Tabelle ist für Programme mit bis zu %1 Variablen und %2 Restriktionen gedacht. Bearbeiten Sie dieses als Text.</translation>
    </message>
</context>
<context>
    <name>paretoscope::CoefficientTable</name>
    <message>
        <source>Double-click to rename the variable</source>
        <translation>Doppelklick benennt die Variable um</translation>
    </message>
    <message>
        <source>at least</source>
        <translation>mindestens</translation>
    </message>
    <message>
        <source>at most</source>
        <translation>höchstens</translation>
    </message>
    <message>
        <source>Change Cell</source>
        <translation>Zelle ändern</translation>
    </message>
    <message>
        <source>Change Cells</source>
        <translation>Zellen ändern</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Add Variable</source>
        <translation>Variable hinzufügen</translation>
    </message>
    <message>
        <source>Add Constraint</source>
        <translation>Restriktion hinzufügen</translation>
    </message>
</context>
<context>
    <name>paretoscope::ComparePanel</name>
    <message>
        <source>Bookmarks</source>
        <translation>Lesezeichen</translation>
    </message>
    <message>
        <source>Bookmark the selection</source>
        <translation>Lesezeichen setzen</translation>
    </message>
    <message>
        <source>Remove Bookmark</source>
        <translation>Lesezeichen entfernen</translation>
    </message>
    <message>
        <source>Rename Bookmark</source>
        <translation>Lesezeichen umbenennen</translation>
    </message>
    <message>
        <source>Choice %1</source>
        <translation>Option %1</translation>
    </message>
    <message>
        <source>Add Bookmark</source>
        <translation>Lesezeichen setzen</translation>
    </message>
    <message>
        <source>the selection</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>Only what differs is listed. In brackets is the change from the first.</source>
        <translation>Nur Unterschiede sind aufgeführt. In Klammern steht die Änderung gegenüber der ersten Lösung.</translation>
    </message>
    <message>
        <source>Bookmark a solution to keep it under a name. One ticked bookmark is compared with the selection, and several with each other.</source>
        <translation>Ein Lesezeichen bewahrt eine Lösung unter einem Namen auf. Ein angehaktes wird mit der Auswahl verglichen, mehrere miteinander.</translation>
    </message>
    <message>
        <source>Choice %1, by car</source>
        <translation>Option %1, mit dem Auto</translation>
    </message>
    <message>
        <source>Choice %1, by bike</source>
        <translation>Option %1, mit dem Rad</translation>
    </message>
    <message>
        <source>Choice %1, on foot</source>
        <translation>Option %1, zu Fuß</translation>
    </message>
</context>
<context>
    <name>paretoscope::ConstraintTable</name>
    <message>
        <source>constraint</source>
        <translation>Restriktion</translation>
    </message>
    <message>
        <source>value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>The sum of its terms in the selected solution (its activity)</source>
        <translation>Die Summe ihrer Terme in der gewählten Lösung (ihre Aktivität)</translation>
    </message>
    <message>
        <source>limits</source>
        <translation>Grenzen</translation>
    </message>
    <message>
        <source>to spare</source>
        <translation>Schlupf</translation>
    </message>
    <message>
        <source>The distance to its nearer limit (its slack). A binding constraint has none.</source>
        <translation>Der Abstand zur näheren Grenze. Eine bindende Restriktion hat keinen Schlupf.</translation>
    </message>
    <message>
        <source>binding</source>
        <translation>bindend</translation>
    </message>
</context>
<context>
    <name>paretoscope::CourseMenu</name>
    <message>
        <source>&amp;Objective’s Row</source>
        <translation>Zie&amp;lzeile</translation>
    </message>
    <message>
        <source>As &amp;z − c·x = 0</source>
        <translation>Als &amp;z − c·x = 0</translation>
    </message>
    <message>
        <source>As &amp;c − z</source>
        <translation>Als &amp;c − z</translation>
    </message>
    <message>
        <source>In a &amp;Dictionary</source>
        <translation>In &amp;Gleichungsform</translation>
    </message>
    <message>
        <source>&amp;Slacks</source>
        <translation>Schl&amp;upfvariablen</translation>
    </message>
    <message>
        <source>As &amp;s1, s2</source>
        <translation>Als &amp;s1, s2</translation>
    </message>
    <message>
        <source>As &amp;x3, x4</source>
        <translation>Als &amp;x3, x4</translation>
    </message>
    <message>
        <source>By Their &amp;Rows’ Names</source>
        <translation>Nach ihren &amp;Zeilen benannt</translation>
    </message>
    <message>
        <source>&amp;First Basis</source>
        <translation>&amp;Startbasis</translation>
    </message>
    <message>
        <source>&amp;Two Phases</source>
        <translation>&amp;Zwei Phasen</translation>
    </message>
    <message>
        <source>Big-&amp;M</source>
        <translation>Big-&amp;M</translation>
    </message>
    <message>
        <source>&amp;Dual Simplex</source>
        <translation>&amp;Dualer Simplex</translation>
    </message>
    <message>
        <source>My &amp;Own Basis…</source>
        <translation>&amp;Eigene Basis…</translation>
    </message>
    <message>
        <source>First &amp;Plan</source>
        <translation>Start&amp;plan</translation>
    </message>
    <message>
        <source>&amp;North-West Corner</source>
        <translation>&amp;Nordwestecke</translation>
    </message>
    <message>
        <source>&amp;Vogel’s Method</source>
        <translation>&amp;Vogelsche Methode</translation>
    </message>
    <message>
        <source>Any &amp;Tree, Without the Table</source>
        <translation>Ein &amp;Baum, ohne das Tableau</translation>
    </message>
    <message>
        <source>Next &amp;Label</source>
        <translation>Nä&amp;chstes Label</translation>
    </message>
    <message>
        <source>Da&amp;ntzig’s Rule: the Largest Gain Enters</source>
        <translation>&amp;Dantzig-Regel: größter Gewinn tritt ein</translation>
    </message>
    <message>
        <source>&amp;Bland’s Rule: the First Enters</source>
        <translation>&amp;Bland-Regel: die erste tritt ein</translation>
    </message>
    <message>
        <source>&amp;Row Operations</source>
        <translation>Zeilen&amp;operationen</translation>
    </message>
    <message>
        <source>&amp;Inverse of the Basis</source>
        <translation>&amp;Inverse der Basis</translation>
    </message>
    <message>
        <source>D&amp;ecimals</source>
        <translation>De&amp;zimalzahlen</translation>
    </message>
    <message>
        <source>&amp;Type Each Table in Practice</source>
        <translation>Beim Üben jedes &amp;Tableau eintippen</translation>
    </message>
    <message>
        <source>First Basis</source>
        <translation>Startbasis</translation>
    </message>
    <message>
        <source>The basic variables, such as x1, s2. Slacks fill any rows that are left.</source>
        <translation>Die Basisvariablen, etwa x1, s2. Schlupfvariablen füllen die übrigen Zeilen.</translation>
    </message>
    <message>
        <source>&amp;Least Infeasibility, No Artificial Variables</source>
        <translation>&amp;Kleinste Unzulässigkeit, ohne künstliche Variablen</translation>
    </message>
    <message>
        <source>&amp;Lexicographically Smallest (Dijkstra, Martins)</source>
        <translation>Das lexikografisch &amp;kleinste (Dijkstra, Martins)</translation>
    </message>
    <message>
        <source>Best &amp;Bound on a Whole Route (A*)</source>
        <translation>Beste &amp;Schranke für die ganze Route (A*)</translation>
    </message>
</context>
<context>
    <name>paretoscope::CycleLesson</name>
    <message>
        <source>A large network starts with all supply on dear artificial arcs, and some is still there. The entering arc is the best of a block of candidates.</source>
        <translation>In einem großen Netzwerk liegt anfangs das ganze Angebot auf teuren künstlichen Kanten, und ein Teil liegt noch dort. Es tritt die beste Kante aus einem Block von Kandidaten ein.</translation>
    </message>
    <message>
        <source>artificial %1</source>
        <translation>Hilfskante %1</translation>
    </message>
    <message>
        <source>Cycle</source>
        <translation>Kreis</translation>
    </message>
    <message>
        <source>cycle</source>
        <translation>Kreis</translation>
    </message>
    <message>
        <source>way</source>
        <translation>Richtung</translation>
    </message>
</context>
<context>
    <name>paretoscope::DataTable</name>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
</context>
<context>
    <name>paretoscope::Decision</name>
    <message>
        <source>%1, trading %2.</source>
        <translation>%1; abgewogen wird %2.</translation>
    </message>
    <message>
        <source>%1, by %2.</source>
        <translation>%1, nach %2.</translation>
    </message>
    <message>
        <source> against </source>
        <translation> gegen </translation>
    </message>
    <message>
        <source>They go by car.</source>
        <translation>Gefahren wird mit dem Auto.</translation>
    </message>
    <message>
        <source>They go by bike.</source>
        <translation>Gefahren wird mit dem Fahrrad.</translation>
    </message>
    <message>
        <source>They go on foot.</source>
        <translation>Gegangen wird zu Fuß.</translation>
    </message>
    <message>
        <source>All arcs work both ways.</source>
        <translation>Alle Kanten gelten in beide Richtungen.</translation>
    </message>
    <message>
        <source>Nothing touches %1.</source>
        <translation>Nichts berührt %1.</translation>
    </message>
    <message>
        <source>Flows are in whole units.</source>
        <translation>Die Flüsse sind ganzzahlig.</translation>
    </message>
    <message>
        <source>Integer variables may take fractions.</source>
        <translation>Ganzzahlige Variablen dürfen gebrochene Werte annehmen.</translation>
    </message>
    <message>
        <source>Only solutions with %1 were sought.</source>
        <translation>Gesucht wurden nur Lösungen mit %1.</translation>
    </message>
    <message>
        <source>The best in %1 is chosen, though %2</source>
        <translation>Gewählt ist die beste Lösung bei %1, doch %2</translation>
    </message>
    <message>
        <source>The chosen solution has %1</source>
        <translation>Die gewählte Lösung hat %1</translation>
    </message>
    <message>
        <source>One solution is best in every way: %1</source>
        <translation>Eine Lösung ist in jeder Hinsicht die beste: %1</translation>
    </message>
    <message>
        <source>The best solution has %1</source>
        <translation>Die beste Lösung hat %1</translation>
    </message>
    <message>
        <source>The chosen solution has %1.</source>
        <translation>Die gewählte Lösung hat %1.</translation>
    </message>
    <message>
        <source>The alternative is point %1, with %2.</source>
        <translation>Die Alternative ist Punkt %1 mit %2.</translation>
    </message>
    <message>
        <source>It is compared with the best in %1 that was found, which has %2.</source>
        <translation>Verglichen wird sie mit der besten gefundenen bei %1; diese hat %2.</translation>
    </message>
    <message>
        <source>It is compared with the best in %1, which has %2.</source>
        <translation>Verglichen wird sie mit der besten bei %1; diese hat %2.</translation>
    </message>
    <message>
        <source>Against the chosen solution, %1.</source>
        <translation>Gegenüber der gewählten Lösung: %1.</translation>
    </message>
    <message>
        <source>The best by %1</source>
        <translation>Die beste nach %1</translation>
    </message>
    <message>
        <source>Between points %1 and %2</source>
        <translation>Zwischen den Punkten %1 und %2</translation>
    </message>
    <message>
        <source>A blend of several points</source>
        <translation>Eine Mischung mehrerer Punkte</translation>
    </message>
    <message>
        <source>Point %L1 of %L2</source>
        <translation>Punkt %L1 von %L2</translation>
    </message>
    <message>
        <source>%1. There may be better solutions than those shown.</source>
        <translation>%1. Es kann bessere Lösungen geben als die gezeigten.</translation>
    </message>
    <message>
        <source>Map data © OpenStreetMap contributors, under the Open Database License.</source>
        <translation>Kartendaten © OpenStreetMap-Mitwirkende, unter der Open Database License.</translation>
    </message>
    <message>
        <source>Each figure is that of the route and its backup together.</source>
        <translation>Jeder Wert gilt für die Route und ihre Ersatzroute zusammen.</translation>
    </message>
    <message>
        <source>The aim is %1.</source>
        <translation>Die Vorgabe ist %1.</translation>
    </message>
    <message>
        <source>Open sites: %1.</source>
        <translation>Offene Standorte: %1.</translation>
    </message>
    <message>
        <source>Open only in the chosen solution: %1.</source>
        <translation>Nur in der gewählten Lösung offen: %1.</translation>
    </message>
    <message>
        <source>Open only in the other: %1.</source>
        <translation>Nur in der anderen offen: %1.</translation>
    </message>
    <message>
        <source>The chosen solution does not keep to %1.</source>
        <translation>Die gewählte Lösung verfehlt die Vorgabe %1.</translation>
    </message>
    <message>
        <source>The chosen solution is beaten: the point beside it is as good in one objective, and better in the other.</source>
        <translation>Die gewählte Lösung wird übertroffen: Der Punkt daneben ist in einem Ziel gleich gut und im anderen besser.</translation>
    </message>
    <message>
        <source>Taken out of use: %1.</source>
        <translation>Außer Betrieb genommen: %1.</translation>
    </message>
</context>
<context>
    <name>paretoscope::DemandPane</name>
    <message>
        <source>Change Demands</source>
        <translation>Bedarfe ändern</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>origin</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>destination</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>amount</source>
        <translation>Menge</translation>
    </message>
    <message>
        <source>paths in the selected solution</source>
        <translation>Pfade in der gewählten Lösung</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>; </source>
        <translation>; </translation>
    </message>
    <message>
        <source>Demands</source>
        <translation>Bedarfe</translation>
    </message>
    <message>
        <source>Only split</source>
        <translation>Nur geteilte</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Read…</source>
        <translation>Lesen…</translation>
    </message>
    <message>
        <source>From a table, a matrix, TNTP trips or SNDlib</source>
        <translation>Aus einer Tabelle, einer Matrix, TNTP-Fahrten oder SNDlib</translation>
    </message>
</context>
<context>
    <name>paretoscope::Details</name>
    <message>
        <source>Solutions</source>
        <translation>Lösungen</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>Wählen</translation>
    </message>
    <message>
        <source>What If</source>
        <translation>Szenarien</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Parts of the selected solution</source>
        <translation>Teile der gewählten Lösung</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>The selected solution in full</source>
        <translation>Die gewählte Lösung im Einzelnen</translation>
    </message>
    <message>
        <source>Prices</source>
        <translation>Preise</translation>
    </message>
    <message>
        <source>Shadow prices, reduced costs and their ranges</source>
        <translation>Schattenpreise, reduzierte Kosten und ihre Bereiche</translation>
    </message>
    <message>
        <source>Demands</source>
        <translation>Bedarfe</translation>
    </message>
    <message>
        <source>Each demand with its paths</source>
        <translation>Jeder Bedarf mit seinen Pfaden</translation>
    </message>
    <message>
        <source>Export this plan…</source>
        <translation>Diesen Plan exportieren…</translation>
    </message>
    <message>
        <source>Ways to choose</source>
        <translation>Arten zu wählen</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Grenzen</translation>
    </message>
    <message>
        <source>Limits on the objectives, and notable points</source>
        <translation>Grenzen für die Ziele und besondere Punkte</translation>
    </message>
    <message>
        <source>Best by…</source>
        <translation>Beste nach…</translation>
    </message>
    <message>
        <source>The best efficient solution by a further measure</source>
        <translation>Die beste effiziente Lösung nach einem Zusatzkriterium</translation>
    </message>
    <message>
        <source>Bookmarks</source>
        <translation>Lesezeichen</translation>
    </message>
    <message>
        <source>Keep solutions under names, and compare them</source>
        <translation>Lösungen unter Namen behalten und vergleichen</translation>
    </message>
    <message>
        <source>Usage</source>
        <translation>Nutzung</translation>
    </message>
    <message>
        <source>What is in every solution, in some and in none</source>
        <translation>Was in jeder Lösung vorkommt, in manchen und in keiner</translation>
    </message>
</context>
<context>
    <name>paretoscope::Differences</name>
    <message>
        <source>Comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>—</source>
        <translation>—</translation>
    </message>
    <message>
        <source>used</source>
        <translation>genutzt</translation>
    </message>
    <message>
        <source>“%1” has other objectives, so it cannot be compared.</source>
        <translation>„%1“ hat andere Ziele und lässt sich daher nicht vergleichen.</translation>
    </message>
    <message>
        <source>Against “%1”, no efficient solution is left.</source>
        <translation>Gegenüber „%1“ ist keine effiziente Lösung übrig.</translation>
    </message>
    <message>
        <source>the best %1 goes from %2 to %3 (%4)</source>
        <translation>Bestwert für %1 von %2 auf %3 geändert (%4)</translation>
    </message>
    <message>
        <source>each objective’s best is unchanged</source>
        <translation>Bestwerte aller Ziele unverändert</translation>
    </message>
    <message>
        <source>%L1 of its %L2 corners are not matched now</source>
        <translation>%L1 von %L2 früheren Ecken von keiner jetzigen erreicht</translation>
    </message>
    <message>
        <source>%L1 of its %L2 points can no longer be reached</source>
        <translation>%L1 von %L2 früheren Punkten nicht mehr erreichbar</translation>
    </message>
    <message>
        <source>%L1 of the present %L2 corners are not matched by it</source>
        <translation>%L1 von %L2 jetzigen Ecken von keiner früheren erreicht</translation>
    </message>
    <message>
        <source>%L1 of the present %L2 points were out of its reach</source>
        <translation>%L1 von %L2 jetzigen Punkten früher nicht erreichbar</translation>
    </message>
    <message>
        <source>Against “%1”, %2.</source>
        <translation>Gegenüber „%1“: %2.</translation>
    </message>
    <message>
        <source>This is worse than “%1”: %2.</source>
        <translation>Dies ist schlechter als „%1“: %2.</translation>
    </message>
    <message>
        <source>This is better than “%1”: %2.</source>
        <translation>Dies ist besser als „%1“: %2.</translation>
    </message>
    <message>
        <source>The points are the same as in “%1”.</source>
        <translation>Die Punkte sind dieselben wie in „%1“.</translation>
    </message>
    <message>
        <source>; </source>
        <translation>; </translation>
    </message>
    <message>
        <source>%1 That goes by the points found: one of the two is incomplete.</source>
        <translation>%1 Das gilt für die gefundenen Punkte: Eine der beiden Fronten ist unvollständig.</translation>
    </message>
    <message>
        <source>primary</source>
        <translation>Hauptroute</translation>
    </message>
    <message>
        <source>backup</source>
        <translation>Ersatzroute</translation>
    </message>
    <message>
        <source>open</source>
        <comment>of a site</comment>
        <translation>offen</translation>
    </message>
    <message>
        <source>closed</source>
        <translation>geschlossen</translation>
    </message>
    <message>
        <source>(no name)</source>
        <translation>(ohne Namen)</translation>
    </message>
    <message>
        <source>%1 km</source>
        <translation>%1 km</translation>
    </message>
    <message>
        <source>%1 (only partly on this map)</source>
        <translation>%1 (nur teilweise auf dieser Karte)</translation>
    </message>
</context>
<context>
    <name>paretoscope::Document</name>
    <message>
        <source>Change Question</source>
        <translation>Frage ändern</translation>
    </message>
    <message>
        <source>Before reloading at %1</source>
        <translation>Vor dem Neuladen um %1</translation>
    </message>
    <message>
        <source>Keep Baseline</source>
        <translation>Referenz behalten</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
    <message>
        <source>Change Traveller</source>
        <translation>Verkehrsmittel ändern</translation>
    </message>
</context>
<context>
    <name>paretoscope::DocumentTable</name>
    <message>
        <source> ▴</source>
        <translation> ▴</translation>
    </message>
    <message>
        <source> ▾</source>
        <translation> ▾</translation>
    </message>
</context>
<context>
    <name>paretoscope::DrawingMenu</name>
    <message>
        <source>On the &amp;Drawing</source>
        <translation>In der Zeic&amp;hnung</translation>
    </message>
    <message>
        <source>&amp;Unused Arcs</source>
        <translation>&amp;Ungenutzte Kanten</translation>
    </message>
    <message>
        <source>Coasts and &amp;Borders</source>
        <translation>Küsten und &amp;Grenzen</translation>
    </message>
    <message>
        <source>Change the Drawing</source>
        <translation>Zeichnung ändern</translation>
    </message>
    <message>
        <source>Arc Labels That &amp;Fit</source>
        <translation>&amp;Passende Beschriftung der Kanten</translation>
    </message>
    <message>
        <source>&amp;No Arc Labels</source>
        <translation>&amp;Keine Beschriftung der Kanten</translation>
    </message>
    <message>
        <source>&amp;Amounts Sent</source>
        <translation>Gesendete &amp;Mengen</translation>
    </message>
    <message>
        <source>The &amp;Objectives’ Values</source>
        <translation>Die Werte der &amp;Ziele</translation>
    </message>
    <message>
        <source>One A&amp;ttribute</source>
        <translation>Ein &amp;Attribut</translation>
    </message>
    <message>
        <source>A &amp;Picture Behind It…</source>
        <translation>Ein &amp;Bild dahinter…</translation>
    </message>
    <message>
        <source>&amp;Move or Resize the Picture</source>
        <translation>Bild &amp;verschieben oder skalieren</translation>
    </message>
    <message>
        <source>&amp;Remove the Picture</source>
        <translation>Bild &amp;entfernen</translation>
    </message>
    <message>
        <source>Remove the Picture</source>
        <translation>Bild entfernen</translation>
    </message>
    <message>
        <source>Choose a Picture</source>
        <translation>Ein Bild wählen</translation>
    </message>
    <message>
        <source>Pictures (%1)</source>
        <translation>Bilder (%1)</translation>
    </message>
    <message>
        <source>Add a Picture</source>
        <translation>Bild hinzufügen</translation>
    </message>
</context>
<context>
    <name>paretoscope::ExactLesson</name>
    <message>
        <source>not feasible</source>
        <translation>unzulässig</translation>
    </message>
    <message>
        <source>%1 = %2</source>
        <translation>%1 = %2</translation>
    </message>
    <message>
        <source>shortfall</source>
        <translation>Unzulässigkeit</translation>
    </message>
    <message>
        <source>ratio</source>
        <translation>Quotient</translation>
    </message>
    <message>
        <source>λ</source>
        <translation>λ</translation>
    </message>
    <message>
        <source>—</source>
        <translation>—</translation>
    </message>
    <message>
        <source>the dual simplex</source>
        <translation>der duale Simplex</translation>
    </message>
    <message>
        <source>phase 1</source>
        <translation>Phase 1</translation>
    </message>
    <message>
        <source>big-M</source>
        <translation>Big-M</translation>
    </message>
    <message>
        <source>phase 2</source>
        <translation>Phase 2</translation>
    </message>
    <message>
        <source>weighted sum at λ = %1</source>
        <translation>gewichtete Summe bei λ = %1</translation>
    </message>
    <message>
        <source>isoprofit plane %1 = %2</source>
        <translation>Isogewinnebene %1 = %2</translation>
    </message>
    <message>
        <source>isoprofit line %1 = %2</source>
        <translation>Isogewinnlinie %1 = %2</translation>
    </message>
    <message>
        <source>isocost plane %1 = %2</source>
        <translation>Isokostenebene %1 = %2</translation>
    </message>
    <message>
        <source>isocost line %1 = %2</source>
        <translation>Isokostenlinie %1 = %2</translation>
    </message>
    <message>
        <source>A node’s potential is the cost of the way to it along the tree. An arc’s reduced cost is its cost, plus its tail’s potential, minus its head’s.</source>
        <translation>Das Potenzial eines Knotens sind die Kosten des Wegs zu ihm im Baum. Die reduzierten Kosten einer Kante sind ihre Kosten plus das Potenzial ihres Anfangs minus das ihres Endes.</translation>
    </message>
    <message>
        <source>The basis of step %1 has come round again: the method is cycling.</source>
        <translation>Die Basis aus Schritt %1 ist wiedergekehrt: Das Verfahren kreiselt.</translation>
    </message>
    <message>
        <source>Bland’s rule takes over.</source>
        <translation>Blands Regel übernimmt.</translation>
    </message>
    <message>
        <source>gives</source>
        <translation>ergibt</translation>
    </message>
    <message>
        <source>Use the network simplex, from a spanning tree of your choice.</source>
        <translation>Verwenden Sie den Netzwerksimplex, von einem Spannbaum Ihrer Wahl aus.</translation>
    </message>
    <message>
        <source>Use the simplex method, from the basis %1.</source>
        <translation>Verwenden Sie das Simplexverfahren, von der Basis %1 aus.</translation>
    </message>
    <message>
        <source>Use the dual simplex method.</source>
        <translation>Verwenden Sie das duale Simplexverfahren.</translation>
    </message>
    <message>
        <source>Use the simplex method.</source>
        <translation>Verwenden Sie das Simplexverfahren.</translation>
    </message>
    <message>
        <source>Use the big-M method.</source>
        <translation>Verwenden Sie die Big-M-Methode.</translation>
    </message>
    <message>
        <source>Use the two-phase method.</source>
        <translation>Verwenden Sie die Zweiphasenmethode.</translation>
    </message>
    <message>
        <source>Give an optimal solution and its value, or show that there is none.</source>
        <translation>Geben Sie eine optimale Lösung und ihren Wert an, oder zeigen Sie, dass es keine gibt.</translation>
    </message>
    <message>
        <source>Give each efficient corner point with the weights λ for which it is best.</source>
        <translation>Geben Sie jeden effizienten Eckpunkt mit den Gewichten λ an, für die er der beste ist.</translation>
    </message>
    <message>
        <source>tree</source>
        <translation>Baum</translation>
    </message>
    <message>
        <source>potentials</source>
        <translation>Potenziale</translation>
    </message>
    <message>
        <source>enters</source>
        <translation>tritt ein</translation>
    </message>
    <message>
        <source>amount</source>
        <translation>Menge</translation>
    </message>
    <message>
        <source>leaves</source>
        <translation>tritt aus</translation>
    </message>
    <message>
        <source>value</source>
        <translation>Wert</translation>
    </message>
</context>
<context>
    <name>paretoscope::ExampleGallery</name>
    <message>
        <source>Examples</source>
        <translation>Beispiele</translation>
    </message>
</context>
<context>
    <name>paretoscope::ExerciseDialog</name>
    <message>
        <source>New Exercises</source>
        <translation>Neue Aufgaben</translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation>&amp;Art</translation>
    </message>
    <message>
        <source>&amp;Difficulty</source>
        <translation>Sch&amp;wierigkeit</translation>
    </message>
    <message>
        <source>A number gives everyone the same problem. A set counts on from it.</source>
        <translation>Eine Nummer gibt allen dasselbe Problem. Eine Serie zählt von ihr aus weiter.</translation>
    </message>
    <message>
        <source>&amp;Exercises in a set</source>
        <translation>Auf&amp;gaben je Serie</translation>
    </message>
    <message>
        <source>&amp;Worksheets and keys</source>
        <translation>Arbeits&amp;blätter und Lösungen</translation>
    </message>
    <message>
        <source>&amp;Try This One</source>
        <translation>&amp;Diese versuchen</translation>
    </message>
    <message>
        <source>Write the &amp;Set…</source>
        <translation>&amp;Serie schreiben…</translation>
    </message>
    <message>
        <source>Exercise &amp;number</source>
        <translation>Aufgaben&amp;nummer</translation>
    </message>
</context>
<context>
    <name>paretoscope::ExportActions</name>
    <message>
        <source>Cannot Export</source>
        <translation>Export nicht möglich</translation>
    </message>
    <message>
        <source>Change Export Settings</source>
        <translation>Exporteinstellungen ändern</translation>
    </message>
    <message>
        <source>%1 file (*.%2)</source>
        <translation>%1-Datei (*.%2)</translation>
    </message>
    <message>
        <source>Export the Table</source>
        <translation>Tabelle exportieren</translation>
    </message>
    <message>
        <source>CSV</source>
        <translation>CSV</translation>
    </message>
    <message>
        <source>JSON</source>
        <translation>JSON</translation>
    </message>
    <message>
        <source>LaTeX</source>
        <translation>LaTeX</translation>
    </message>
    <message>
        <source>Markdown</source>
        <translation>Markdown</translation>
    </message>
    <message>
        <source>With the &amp;solutions</source>
        <translation>Mit den &amp;Lösungen</translation>
    </message>
    <message>
        <source>Only points within the &amp;limits</source>
        <translation>Nur Punkte innerhalb der &amp;Grenzen</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportieren…</translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation>&amp;Format</translation>
    </message>
    <message>
        <source>table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Cannot Copy</source>
        <translation>Kopieren nicht möglich</translation>
    </message>
    <message>
        <source>Copied the table</source>
        <translation>Tabelle kopiert</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>PDF-Dokument (*.pdf)</translation>
    </message>
    <message>
        <source>Web page (*.html)</source>
        <translation>Webseite (*.html)</translation>
    </message>
    <message>
        <source>report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>Copied as an image</source>
        <translation>Als Bild kopiert</translation>
    </message>
    <message>
        <source>CSV with a row for each value</source>
        <translation>CSV mit einer Zeile je Wert</translation>
    </message>
    <message>
        <source>Exported in Part</source>
        <translation>Teilweise exportiert</translation>
    </message>
    <message>
        <source>plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Export the Selected Plan</source>
        <translation>Den gewählten Plan exportieren</translation>
    </message>
</context>
<context>
    <name>paretoscope::FaceLesson</name>
    <message>
        <source>Efficient faces</source>
        <translation>Effiziente Seitenflächen</translation>
    </message>
    <message>
        <source>λ</source>
        <translation>λ</translation>
    </message>
    <message>
        <source>its best</source>
        <translation>ihr Bestwert</translation>
    </message>
    <message>
        <source>at</source>
        <translation>Lage</translation>
    </message>
    <message>
        <source>no end</source>
        <translation>unbeschränkt</translation>
    </message>
    <message>
        <source>the best efficient solution</source>
        <translation>die beste effiziente Lösung</translation>
    </message>
    <message>
        <source>weighted</source>
        <translation>gewichtet</translation>
    </message>
    <message>
        <source>Now for the best efficient solution by %1. Each efficient solution is optimal for some λ between 0 and 1, so it lies on one of the faces at which the sweep turned.</source>
        <translation>Nun zur besten effizienten Lösung nach %1. Jede effiziente Lösung ist für ein λ zwischen 0 und 1 optimal, liegt also auf einer der Seitenflächen, an denen der Durchlauf abbog.</translation>
    </message>
    <message>
        <source>At λ = %1 every weighted reduced cost is 0, so the face is the whole region.</source>
        <translation>Bei λ = %1 sind alle gewichteten reduzierten Kosten 0, die Seitenfläche ist also der ganze Bereich.</translation>
    </message>
    <message>
        <source>At λ = %1, the weighted reduced cost is not 0 for %2. Holding those where they are leaves the face.</source>
        <translation>Bei λ = %1 sind die gewichteten reduzierten Kosten nicht 0 für %2. Hält man diese fest, bleibt die Seitenfläche.</translation>
    </message>
    <message>
        <source>On this face, %1 improves without end.</source>
        <translation>Auf dieser Seitenfläche verbessert sich %1 endlos.</translation>
    </message>
    <message>
        <source>On the face of λ = %1, the best %2 is %3, at %4.</source>
        <translation>Auf der Seitenfläche zu λ = %1 ist der beste Wert von %2 gleich %3, bei %4.</translation>
    </message>
    <message>
        <source>No face is left, so the best of all is %1, at the point %2.</source>
        <translation>Keine Seitenfläche bleibt übrig, also ist der beste Wert %1, im Punkt %2.</translation>
    </message>
</context>
<context>
    <name>paretoscope::FailuresPanel</name>
    <message>
        <source>without</source>
        <translation>ohne</translation>
    </message>
    <message>
        <source>loss (%)</source>
        <translation>Verlust (%)</translation>
    </message>
    <message>
        <source>How far the worst-hit point has to give way in all objectives at once, as a share of today’s ranges</source>
        <translation>Wie weit der am stärksten betroffene Punkt in allen Zielen zugleich nachgeben muss, als Anteil der heutigen Spannen</translation>
    </message>
    <message>
        <source>what happens</source>
        <translation>was geschieht</translation>
    </message>
    <message>
        <source>its own %1 % of the demand is lost; for the rest, %2</source>
        <translation>seine eigenen %1 % des Bedarfs entfallen; für den Rest: %2</translation>
    </message>
    <message>
        <source>no solution is left</source>
        <translation>keine Lösung bleibt übrig</translation>
    </message>
    <message>
        <source>not known: its run did not end</source>
        <translation>unbekannt: der Lauf kam nicht zu Ende</translation>
    </message>
    <message>
        <source>nothing: other solutions are as good</source>
        <translation>nichts: andere Lösungen sind ebenso gut</translation>
    </message>
    <message>
        <source>nothing: no efficient solution uses it</source>
        <translation>nichts: keine effiziente Lösung braucht es</translation>
    </message>
    <message>
        <source>the question is about this node</source>
        <translation>die Frage betrifft diesen Knoten selbst</translation>
    </message>
    <message>
        <source>%1 %2 %3</source>
        <comment>name, number, unit</comment>
        <translation>%1 %2 %3</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>at worst %1</source>
        <translation>schlimmstenfalls %1</translation>
    </message>
    <message>
        <source>Failures</source>
        <translation>Ausfälle</translation>
    </message>
    <message>
        <source>What fails</source>
        <translation>Was ausfällt</translation>
    </message>
    <message>
        <source>of arcs</source>
        <translation>von Kanten</translation>
    </message>
    <message>
        <source>of nodes</source>
        <translation>von Knoten</translation>
    </message>
    <message>
        <source>What the loss is measured on</source>
        <translation>Woran der Verlust gemessen wird</translation>
    </message>
    <message>
        <source>for the whole frontier</source>
        <translation>für die ganze Front</translation>
    </message>
    <message>
        <source>for the selected solution</source>
        <translation>für die gewählte Lösung</translation>
    </message>
    <message>
        <source>Stop ranking</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>Rank failures</source>
        <translation>Ausfälle ordnen</translation>
    </message>
    <message>
        <source>without %1</source>
        <translation>ohne %1</translation>
    </message>
    <message>
        <source>Takes away one arc or node at a time, solves again, and lists the worst first.</source>
        <translation>Nimmt jeweils eine Kante oder einen Knoten weg, löst neu und nennt das Schlimmste zuerst.</translation>
    </message>
    <message>
        <source>Solved %L1 of %L2…</source>
        <translation>%L1 von %L2 gelöst…</translation>
    </message>
    <message>
        <source>Incomplete: %L1 of %L2 are not known.</source>
        <translation>Unvollständig: %L1 von %L2 sind unbekannt.</translation>
    </message>
    <message>
        <source>This goes by the points found, since today’s frontier is incomplete.</source>
        <translation>Dies beruht auf den gefundenen Punkten, da die heutige Front unvollständig ist.</translation>
    </message>
    <message>
        <source>Solved again: %L1. Leaving no solution: %L2. Pick a row to see its frontier.</source>
        <translation>Neu gelöst: %L1. Ohne Lösung: %L2. Wählen Sie eine Zeile, um ihre Front zu sehen.</translation>
    </message>
</context>
<context>
    <name>paretoscope::FamilyPlot</name>
    <message>
        <source>Plot of the variable</source>
        <translation>Diagramm der Variablen</translation>
    </message>
    <message>
        <source>smaller ones not drawn: %L1</source>
        <translation>kleinere, nicht gezeichnet: %L1</translation>
    </message>
</context>
<context>
    <name>paretoscope::FamilyTable</name>
    <message>
        <source>index</source>
        <translation>Index</translation>
    </message>
    <message>
        <source>index %1</source>
        <translation>Index %1</translation>
    </message>
</context>
<context>
    <name>paretoscope::FigureDialog</name>
    <message>
        <source>Export a Figure</source>
        <translation>Abbildung exportieren</translation>
    </message>
    <message>
        <source>PNG image</source>
        <translation>PNG-Bild</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>SVG-Zeichnung</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>PDF-Dokument</translation>
    </message>
    <message>
        <source>LaTeX (pgfplots, TikZ)</source>
        <translation>LaTeX (pgfplots, TikZ)</translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation>&amp;Format</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportieren…</translation>
    </message>
    <message>
        <source>&amp;Copy as an Image</source>
        <translation>Als Bild &amp;kopieren</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ohne</translation>
    </message>
    <message>
        <source>the objective</source>
        <translation>Name des Ziels</translation>
    </message>
    <message>
        <source>&amp;Journal column</source>
        <translation>&amp;Journalspalte</translation>
    </message>
    <message>
        <source>&amp;Slide</source>
        <translation>F&amp;olie</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Vorlage</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>pixels</source>
        <translation>Pixel</translation>
    </message>
    <message>
        <source>cm</source>
        <translation>cm</translation>
    </message>
    <message>
        <source>inches</source>
        <translation>Zoll</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>×</source>
        <translation>×</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Auflösung</translation>
    </message>
    <message>
        <source>Font size</source>
        <translation>Schriftgröße</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>&amp;Titel</translation>
    </message>
    <message>
        <source>&amp;Legend</source>
        <translation>&amp;Legende</translation>
    </message>
    <message>
        <source>&amp;Number the points</source>
        <translation>Punkte &amp;nummerieren</translation>
    </message>
    <message>
        <source>Print-safe &amp;grey</source>
        <translation>&amp;Graustufen für den Druck</translation>
    </message>
    <message>
        <source>%1 × %2 cm</source>
        <translation>%1 × %2 cm</translation>
    </message>
    <message>
        <source>%1, %2 × %3 pixels</source>
        <translation>%1, %2 × %3 Pixel</translation>
    </message>
    <message>
        <source>%1, in the document’s own font</source>
        <translation>%1, in der Schrift des Dokuments</translation>
    </message>
    <message>
        <source>Resolution (&amp;dpi)</source>
        <translation>Auflösung (&amp;dpi)</translation>
    </message>
    <message>
        <source>&amp;x-axis label</source>
        <translation>&amp;x-Beschriftung</translation>
    </message>
    <message>
        <source>&amp;y-axis label</source>
        <translation>&amp;y-Beschriftung</translation>
    </message>
    <message>
        <source>Loga&amp;rithmic x-axis</source>
        <translation>x-Achse loga&amp;rithmisch</translation>
    </message>
    <message>
        <source>Logarithmic y-ax&amp;is</source>
        <translation>y-Achse logarith&amp;misch</translation>
    </message>
    <message>
        <source>&amp;Mark the selection or step</source>
        <translation>Aus&amp;wahl oder Schritt markieren</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Abbildung</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Beschriftung</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Show their &amp;values</source>
        <translation>Ihre &amp;Werte zeigen</translation>
    </message>
    <message>
        <source>Drag a label in the preview to move it. There, Page Up and Page Down pick a label, the arrow keys move it, and Delete puts it back.</source>
        <translation>Ziehen Sie eine Beschriftung in der Vorschau, um sie zu verschieben. Dort wählen Bild auf und Bild ab eine aus, die Pfeiltasten verschieben sie, und Entf setzt sie zurück.</translation>
    </message>
    <message>
        <source>Frontiers</source>
        <translation>Fronten</translation>
    </message>
    <message>
        <source>Font size (&amp;pt)</source>
        <translation>Schriftgröße (&amp;pt)</translation>
    </message>
    <message>
        <source>The program’s own</source>
        <translation>Die des Programms</translation>
    </message>
    <message>
        <source>%1 (not installed)</source>
        <translation>%1 (nicht installiert)</translation>
    </message>
    <message>
        <source>F&amp;ont</source>
        <translation>&amp;Schrift</translation>
    </message>
    <message>
        <source>Text with subscripts and Greek</source>
        <translation>Text mit Indizes und Griechisch</translation>
    </message>
    <message>
        <source>Plain text</source>
        <translation>Reiner Text</translation>
    </message>
    <message>
        <source>LaTeX</source>
        <translation>LaTeX</translation>
    </message>
    <message>
        <source>Type CO_{2} for CO₂, km^2 for km², and \lambda_1 for λ₁.</source>
        <translation>Tippen Sie CO_{2} für CO₂, km^2 für km² und \lambda_1 für λ₁.</translation>
    </message>
    <message>
        <source>Every character is shown as it is typed.</source>
        <translation>Jedes Zeichen erscheint so, wie es getippt ist.</translation>
    </message>
    <message>
        <source>A LaTeX file gets the labels as they are typed. The other formats show what they can.</source>
        <translation>Eine LaTeX-Datei erhält die Beschriftungen unverändert. Die anderen Formate zeigen, was sie können.</translation>
    </message>
    <message>
        <source>Labels are</source>
        <translation>Lesen als</translation>
    </message>
    <message>
        <source>%1, in the document’s own serif font</source>
        <translation>%1, in der Serifenschrift des Dokuments</translation>
    </message>
    <message>
        <source>%1, in the document’s own sans-serif font</source>
        <translation>%1, in der serifenlosen Schrift des Dokuments</translation>
    </message>
    <message>
        <source>%1, in the document’s own typewriter font</source>
        <translation>%1, in der Schreibmaschinenschrift des Dokuments</translation>
    </message>
</context>
<context>
    <name>paretoscope::FigureFrontierList</name>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>&amp;Hinzufügen…</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>&amp;Name of this frontier in the legend</source>
        <translation>&amp;Name dieser Front in der Legende</translation>
    </message>
    <message>
        <source>&amp;Other frontiers</source>
        <translation>&amp;Weitere Fronten</translation>
    </message>
    <message>
        <source>The baseline “%1”</source>
        <translation>Die Referenz „%1“</translation>
    </message>
    <message>
        <source>Added from a file</source>
        <translation>Aus einer Datei hinzugefügt</translation>
    </message>
    <message>
        <source>Solving %1…</source>
        <translation>%1 wird gelöst…</translation>
    </message>
    <message>
        <source>Add projects, problems or results that have the same objectives. Their points are saved with this project. Baselines are listed here too.</source>
        <translation>Fügen Sie Projekte, Probleme oder Ergebnisse mit denselben Zielen hinzu. Ihre Punkte werden mit diesem Projekt gespeichert. Auch Referenzen stehen hier.</translation>
    </message>
    <message>
        <source>Add Frontiers to the Figure</source>
        <translation>Fronten zur Abbildung hinzufügen</translation>
    </message>
    <message>
        <source>Projects and results (%1)</source>
        <translation>Projekte und Ergebnisse (%1)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
</context>
<context>
    <name>paretoscope::FigureLabelEditor</name>
    <message>
        <source>Reset</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>Reset All</source>
        <translation>Alle zurücksetzen</translation>
    </message>
    <message>
        <source>pick a point</source>
        <translation>Punkt wählen</translation>
    </message>
    <message>
        <source>Puts this label back beside its point</source>
        <translation>Setzt diese Beschriftung wieder neben ihren Punkt</translation>
    </message>
    <message>
        <source>Puts every label back beside its point</source>
        <translation>Setzt jede Beschriftung wieder neben ihren Punkt</translation>
    </message>
    <message>
        <source>Label of</source>
        <translation>Beschriftung von</translation>
    </message>
    <message>
        <source>Own text</source>
        <translation>Eigener Text</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Position</translation>
    </message>
</context>
<context>
    <name>paretoscope::FigurePreview</name>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
</context>
<context>
    <name>paretoscope::FileActions</name>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Open a Program, or All Files of a Network</source>
        <translation>Ein Programm oder alle Dateien eines Netzwerks öffnen</translation>
    </message>
    <message>
        <source>Cannot Open</source>
        <translation>Öffnen nicht möglich</translation>
    </message>
    <message>
        <source>Decimal point (1,234.5)</source>
        <translation>Dezimalpunkt (1,234.5)</translation>
    </message>
    <message>
        <source>Decimal comma (1.234,5)</source>
        <translation>Dezimalkomma (1.234,5)</translation>
    </message>
    <message>
        <source>export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>Exported, with Changes</source>
        <translation>Mit Änderungen exportiert</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Cannot Export</source>
        <translation>Export nicht möglich</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 exportiert</translation>
    </message>
    <message>
        <source>Results of the command line (%1)</source>
        <translation>Ergebnisse der Kommandozeile (%1)</translation>
    </message>
    <message>
        <source>Networks, programs and results (%1)</source>
        <translation>Netzwerke, Programme und Ergebnisse (%1)</translation>
    </message>
    <message>
        <source>Cannot Reload</source>
        <translation>Neuladen nicht möglich</translation>
    </message>
    <message>
        <source>Workbook (*.xlsx)</source>
        <translation>Arbeitsmappe (*.xlsx)</translation>
    </message>
    <message>
        <source>template</source>
        <translation>Vorlage</translation>
    </message>
    <message>
        <source>Save the Template, to Fill It In</source>
        <translation>Vorlage zum Ausfüllen speichern</translation>
    </message>
</context>
<context>
    <name>paretoscope::FreePivoting</name>
    <message>
        <source>A pivot divides its row by the entry, so that cannot be 0.</source>
        <translation>Ein Pivotschritt teilt die Zeile durch den Eintrag, der daher nicht 0 sein darf.</translation>
    </message>
    <message>
        <source>%1 is basic or fixed, and cannot enter.</source>
        <translation>%1 ist in der Basis oder fixiert und kann nicht eintreten.</translation>
    </message>
    <message>
        <source>%1 has entered for %2.</source>
        <translation>%1 ist für %2 eingetreten.</translation>
    </message>
    <message>
        <source>The method would make no pivot here.</source>
        <translation>Das Verfahren würde hier keinen Pivotschritt machen.</translation>
    </message>
    <message>
        <source>This basis has come round again.</source>
        <translation>Diese Basis ist wiedergekehrt.</translation>
    </message>
    <message>
        <source>This basis is not feasible: it has %1.</source>
        <translation>Diese Basis ist unzulässig: Sie hat %1.</translation>
    </message>
    <message>
        <source>This basis is feasible, and gives %1.</source>
        <translation>Diese Basis ist zulässig und ergibt %1.</translation>
    </message>
    <message>
        <source>Click any entry to pivot on it.</source>
        <translation>Klicken Sie auf einen Eintrag, um dort zu pivotieren.</translation>
    </message>
    <message>
        <source>Start Phase 2</source>
        <translation>Phase 2 beginnen</translation>
    </message>
</context>
<context>
    <name>paretoscope::FrontierPanel</name>
    <message>
        <source>Frontier</source>
        <translation>Pareto-Front</translation>
    </message>
    <message>
        <source>The non-dominated points: none can be improved in one objective without losing in the other</source>
        <translation>Die nichtdominierten Punkte: Keiner lässt sich in einem Ziel verbessern, ohne im anderen zu verlieren</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Alles zeigen</translation>
    </message>
    <message>
        <source>Undo the zoom. The mouse wheel zooms, and dragging pans.</source>
        <translation>Setzt den Zoom zurück. Das Mausrad zoomt, Ziehen verschiebt.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>Weight between the objectives</source>
        <translation>Gewichtung der Ziele</translation>
    </message>
    <message>
        <source>Picks the point that is best for this weighting (λ), each objective counted against its range</source>
        <translation>Wählt den besten Punkt für diese Gewichtung (λ), jedes Ziel bezogen auf seine Spannweite</translation>
    </message>
    <message>
        <source>The frontier will appear here</source>
        <translation>Hier erscheint die Front</translation>
    </message>
    <message>
        <source>Draw nodes and join them with arcs. Every route that no other beats in both objectives becomes a point.</source>
        <translation>Zeichnen Sie Knoten und verbinden Sie sie mit Kanten. Jede Route, die keine andere in beiden Zielen schlägt, wird ein Punkt.</translation>
    </message>
    <message>
        <source>Leave out arcs that lack a value</source>
        <translation>Kanten ohne Wert weglassen</translation>
    </message>
    <message>
        <source>Allow fractions</source>
        <translation>Brüche erlauben</translation>
    </message>
    <message>
        <source>This cannot be solved as it stands</source>
        <translation>So lässt sich das nicht lösen</translation>
    </message>
    <message>
        <source>%1 matters</source>
        <translation>Vorrang: %1</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Wird gelöst…</translation>
    </message>
    <message>
        <source>Not solved yet</source>
        <translation>Noch nicht gelöst</translation>
    </message>
    <message>
        <source>Points appear here as they are found.</source>
        <translation>Die Punkte erscheinen hier, sobald sie gefunden sind.</translation>
    </message>
    <message>
        <source>Press Solve to see the frontier.</source>
        <translation>Klicken Sie auf „Lösen“, um die Front zu sehen.</translation>
    </message>
    <message>
        <source>Stopped before the first point</source>
        <translation>Vor dem ersten Punkt gestoppt</translation>
    </message>
    <message>
        <source>Best: %1</source>
        <translation>Optimum: %1</translation>
    </message>
    <message>
        <source>One objective has one best value. Choose a second to see what one costs in terms of the other.</source>
        <translation>Ein einzelnes Ziel hat einen einzigen Bestwert. Wählen Sie ein zweites, um zu sehen, was das eine gemessen am anderen kostet.</translation>
    </message>
    <message>
        <source>frontier</source>
        <translation>Front</translation>
    </message>
    <message>
        <source>Between %1 and %2: %3</source>
        <translation>Zwischen %1 und %2: %3</translation>
    </message>
    <message>
        <source>A blend: %1</source>
        <translation>Mischung: %1</translation>
    </message>
    <message>
        <source>Point %1: %2</source>
        <translation>Punkt %1: %2</translation>
    </message>
    <message>
        <source>Refine here</source>
        <translation>Hier verfeinern</translation>
    </message>
    <message>
        <source>Solve only the part that is in view, which is quicker and comes out finer</source>
        <translation>Nur den sichtbaren Teil lösen; das geht schneller und wird feiner</translation>
    </message>
    <message>
        <source>Whole frontier</source>
        <translation>Ganze Front</translation>
    </message>
    <message>
        <source>Only the part within %1 is solved now</source>
        <translation>Gelöst ist jetzt nur der Teil innerhalb von %1</translation>
    </message>
    <message>
        <source>Best so far: %1</source>
        <translation>Bisher am besten: %1</translation>
    </message>
    <message>
        <source>That is %1 of the optimum.</source>
        <translation>Das ist das Optimum %1.</translation>
    </message>
    <message>
        <source>One objective has one best value. To see what it costs in terms of something else, choose a constraint or a variable as the second, or add a line such as “min other: x + y” to the model.</source>
        <translation>Ein Ziel hat einen besten Wert. Um zu sehen, was er an anderer Stelle kostet, wählen Sie eine Restriktion oder eine Variable als zweites Ziel, oder ergänzen Sie das Modell um eine Zeile wie „min other: x + y“.</translation>
    </message>
    <message>
        <source>Let supplies go unused</source>
        <translation>Angebote ungenutzt lassen</translation>
    </message>
    <message>
        <source>Use them as sources</source>
        <translation>Als Quellen nutzen</translation>
    </message>
    <message>
        <source>Where do the goods come from?</source>
        <translation>Woher kommen die Güter?</translation>
    </message>
    <message>
        <source>There is more supply than demand</source>
        <translation>Es gibt mehr Angebot als Bedarf</translation>
    </message>
</context>
<context>
    <name>paretoscope::FrontierWording</name>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, Zeile %2: %3</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>max %1</source>
        <translation>max %1</translation>
    </message>
    <message>
        <source>min %1</source>
        <translation>min %1</translation>
    </message>
    <message>
        <source>%1 at least %2 %3</source>
        <translation>%1 mindestens %2 %3</translation>
    </message>
    <message>
        <source>%1 at most %2 %3</source>
        <translation>%1 höchstens %2 %3</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1, higher is better</source>
        <translation>%1, mehr ist besser</translation>
    </message>
    <message>
        <source>%1, lower is better</source>
        <translation>%1, weniger ist besser</translation>
    </message>
    <message>
        <source>1 corner point</source>
        <translation>1 Eckpunkt</translation>
    </message>
    <message>
        <source>%1 corner points</source>
        <translation>%1 Eckpunkte</translation>
    </message>
    <message>
        <source>Complete: %1</source>
        <translation>Vollständig: %1</translation>
    </message>
    <message>
        <source>Incomplete: %1 found so far, %L2 of them proven</source>
        <translation>Unvollständig: bisher %1 gefunden, davon %L2 bewiesen</translation>
    </message>
    <message>
        <source>Incomplete: %1 so far</source>
        <translation>Unvollständig: bisher %1</translation>
    </message>
    <message>
        <source>There is no solution</source>
        <translation>Es gibt keine Lösung</translation>
    </message>
    <message>
        <source>There is no best solution</source>
        <translation>Es gibt keine beste Lösung</translation>
    </message>
    <message>
        <source>labels kept: %L1</source>
        <translation>behaltene Labels: %L1</translation>
    </message>
    <message>
        <source>pivots: %L1</source>
        <translation>Pivotschritte: %L1</translation>
    </message>
    <message>
        <source>nodes: %L1</source>
        <translation>Knoten: %L1</translation>
    </message>
    <message>
        <source>Pareto branchings: %L1</source>
        <translation>Pareto-Verzweigungen: %L1</translation>
    </message>
    <message>
        <source>multi-point cuts: %L1</source>
        <translation>Mehrpunktschnitte: %L1</translation>
    </message>
    <message>
        <source>optimality cuts: %L1</source>
        <translation>Optimalitätsschnitte: %L1</translation>
    </message>
    <message>
        <source>feasibility cuts: %L1</source>
        <translation>Zulässigkeitsschnitte: %L1</translation>
    </message>
    <message>
        <source>single-objective solves: %L1</source>
        <translation>gelöste Einzielprobleme: %L1</translation>
    </message>
    <message>
        <source>; </source>
        <translation>; </translation>
    </message>
    <message>
        <source>%1 %2 %3</source>
        <comment>name, number, unit</comment>
        <translation>%1 %2 %3</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>To the next corner: %1</source>
        <translation>Zur nächsten Ecke: %1</translation>
    </message>
    <message>
        <source>%1 points and 1 segment</source>
        <translation>%1 Punkte und 1 Segment</translation>
    </message>
    <message>
        <source>%1 points and %L2 segments</source>
        <translation>%1 Punkte und %L2 Segmente</translation>
    </message>
    <message>
        <source>1 point</source>
        <translation>1 Punkt</translation>
    </message>
    <message>
        <source>%1 points</source>
        <translation>%1 Punkte</translation>
    </message>
    <message>
        <source>the best point in each objective in turn</source>
        <translation>der beste Punkt in jedem Ziel der Reihe nach</translation>
    </message>
    <message>
        <source>%1 within the limits</source>
        <translation>%1 innerhalb der Grenzen</translation>
    </message>
    <message>
        <source>Approximate, %1: %2</source>
        <translation>Genähert, %1: %2</translation>
    </message>
    <message>
        <source>Incomplete, %1: %2 points so far</source>
        <translation>Unvollständig, %1: bisher %2 Punkte</translation>
    </message>
    <message>
        <source>within %1 %</source>
        <translation>bis auf %1 %</translation>
    </message>
    <message>
        <source>An open end: the point beside it is as good in one objective, and better in the other</source>
        <translation>Ein offenes Ende: Der Punkt daneben ist in einem Ziel gleich gut und im anderen besser</translation>
    </message>
    <message>
        <source>approximate: %1</source>
        <translation>genähert: %1</translation>
    </message>
    <message>
        <source>incomplete: %1</source>
        <translation>unvollständig: %1</translation>
    </message>
    <message>
        <source>incomplete: proven so far</source>
        <translation>unvollständig: bisher bewiesen</translation>
    </message>
    <message>
        <source>incomplete: only those found so far</source>
        <translation>unvollständig: nur die bisher gefundenen</translation>
    </message>
    <message>
        <source>Optimal: %1</source>
        <translation>Optimal: %1</translation>
    </message>
    <message>
        <source>Unbounded: there is no best solution</source>
        <translation>Unbeschränkt: Es gibt keine beste Lösung</translation>
    </message>
    <message>
        <source>%1 (out of reach now)</source>
        <translation>%1 (nicht mehr erreichbar)</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>That is %1</source>
        <translation>Das sind %1</translation>
    </message>
    <message>
        <source>only the best efficient solution</source>
        <translation>nur die beste effiziente Lösung</translation>
    </message>
</context>
<context>
    <name>paretoscope::Gesture</name>
    <message>
        <source>Move</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Add Arc</source>
        <translation>Kante hinzufügen</translation>
    </message>
    <message>
        <source>Move the Picture</source>
        <translation>Bild verschieben</translation>
    </message>
</context>
<context>
    <name>paretoscope::Handout</name>
    <message>
        <source>Arcs</source>
        <translation>Kanten</translation>
    </message>
    <message>
        <source>arc</source>
        <translation>Kante</translation>
    </message>
    <message>
        <source>Supplies</source>
        <translation>Angebote</translation>
    </message>
    <message>
        <source>node</source>
        <translation>Knoten</translation>
    </message>
    <message>
        <source>supply</source>
        <translation>Angebot</translation>
    </message>
    <message>
        <source>The objective is %1.</source>
        <translation>Das Ziel ist %1.</translation>
    </message>
    <message>
        <source>The objectives are %1.</source>
        <translation>Die Ziele sind %1.</translation>
    </message>
    <message>
        <source> and </source>
        <translation> und </translation>
    </message>
    <message>
        <source>Send %1 from %2 to %3.</source>
        <translation>Schicken Sie die Menge %1 von %2 nach %3.</translation>
    </message>
    <message>
        <source>Go from %1 to %2.</source>
        <translation>Gesucht sind Wege von %1 nach %2.</translation>
    </message>
    <message>
        <source>Step %1: %2</source>
        <translation>Schritt %1: %2</translation>
    </message>
    <message>
        <source>The answer</source>
        <translation>Die Antwort</translation>
    </message>
    <message>
        <source>point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Efficient points</source>
        <translation>Effiziente Punkte</translation>
    </message>
    <message>
        <source>best for λ from</source>
        <translation>am besten für λ ab</translation>
    </message>
    <message>
        <source>up to</source>
        <translation>bis</translation>
    </message>
    <message>
        <source>—</source>
        <translation>—</translation>
    </message>
    <message>
        <source>No variable may be negative.</source>
        <translation>Keine Variable darf negativ sein.</translation>
    </message>
    <message>
        <source>Your working</source>
        <translation>Ihre Rechnung</translation>
    </message>
    <message>
        <source>Use as much as you need, and go on overleaf if that is too little.</source>
        <translation>Nutzen Sie so viel Platz wie nötig, und schreiben Sie notfalls auf der Rückseite weiter.</translation>
    </message>
    <message>
        <source>Your answer</source>
        <translation>Ihre Antwort</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Name:</translation>
    </message>
    <message>
        <source>%1 · page %2</source>
        <translation>%1 · Seite %2</translation>
    </message>
    <message>
        <source>Key to %1</source>
        <translation>Lösung zu %1</translation>
    </message>
</context>
<context>
    <name>paretoscope::History</name>
    <message>
        <source>Typing</source>
        <translation>Eingabe</translation>
    </message>
</context>
<context>
    <name>paretoscope::ImportDialog</name>
    <message>
        <source>The first row holds &amp;headings</source>
        <translation>Die erste &amp;Zeile enthält Überschriften</translation>
    </message>
    <message>
        <source>It is a &amp;matrix: the costs from each row to each column</source>
        <translation>Es ist eine &amp;Matrix: die Kosten von jeder Zeile zu jeder Spalte</translation>
    </message>
    <message>
        <source>What Do the Columns Hold?</source>
        <translation>Was enthalten die Spalten?</translation>
    </message>
    <message>
        <source>The first rows</source>
        <translation>Die ersten Zeilen</translation>
    </message>
    <message>
        <source>Meaning of column %1</source>
        <translation>Bedeutung von Spalte %1</translation>
    </message>
    <message>
        <source>an attribute</source>
        <translation>Attribut</translation>
    </message>
    <message>
        <source>from node</source>
        <translation>Anfangsknoten</translation>
    </message>
    <message>
        <source>to node</source>
        <translation>Endknoten</translation>
    </message>
    <message>
        <source>capacity</source>
        <translation>Kapazität</translation>
    </message>
    <message>
        <source>lower bound</source>
        <translation>untere Schranke</translation>
    </message>
    <message>
        <source>%1 has no columns headed “from” and “to”. Say which columns hold the two ends of each arc.</source>
        <translation>%1 hat keine Spalten namens „from“ und „to“. Geben Sie an, welche Spalten die beiden Enden jeder Kante enthalten.</translation>
    </message>
</context>
<context>
    <name>paretoscope::ItemFields</name>
    <message>
        <source>Set Values</source>
        <translation>Werte festlegen</translation>
    </message>
    <message>
        <source>name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>supply (− needs)</source>
        <translation>Angebot (− Bedarf)</translation>
    </message>
    <message>
        <source>Set Supply</source>
        <translation>Angebot festlegen</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>capacity</source>
        <translation>Kapazität</translation>
    </message>
    <message>
        <source>cost of opening</source>
        <translation>Eröffnungskosten</translation>
    </message>
    <message>
        <source>%1 a unit</source>
        <translation>%1 je Einheit</translation>
    </message>
</context>
<context>
    <name>paretoscope::ItemPane</name>
    <message>
        <source>Only those in use</source>
        <translation>Nur genutzte</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>Attribute</translation>
    </message>
    <message>
        <source>&amp;Add Attribute…</source>
        <translation>Attribut &amp;hinzufügen…</translation>
    </message>
    <message>
        <source>&amp;Name, Unit and Formula…</source>
        <translation>&amp;Name, Einheit und Formel…</translation>
    </message>
    <message>
        <source>&amp;Remove Attribute</source>
        <translation>Attribut &amp;entfernen</translation>
    </message>
    <message>
        <source>Remove Attribute</source>
        <translation>Attribut entfernen</translation>
    </message>
</context>
<context>
    <name>paretoscope::ItemTable</name>
    <message>
        <source>Change Cell</source>
        <translation>Zelle ändern</translation>
    </message>
    <message>
        <source>Change Cells</source>
        <translation>Zellen ändern</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Add Row</source>
        <translation>Zeile hinzufügen</translation>
    </message>
    <message>
        <source>= %1</source>
        <translation>= %1</translation>
    </message>
</context>
<context>
    <name>paretoscope::KeyDrawing</name>
    <message>
        <source>Move</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Add Node</source>
        <translation>Knoten hinzufügen</translation>
    </message>
    <message>
        <source>Add Arc</source>
        <translation>Kante hinzufügen</translation>
    </message>
</context>
<context>
    <name>paretoscope::KindWords</name>
    <message>
        <source>1 efficient point</source>
        <translation>1 effizienter Punkt</translation>
    </message>
    <message>
        <source>%1 efficient points</source>
        <translation>%1 effiziente Punkte</translation>
    </message>
    <message>
        <source>To the next point: %1</source>
        <translation>Zum nächsten Punkt: %1</translation>
    </message>
    <message>
        <source>route</source>
        <translation>Route</translation>
    </message>
    <message>
        <source>1 efficient route</source>
        <translation>1 effiziente Route</translation>
    </message>
    <message>
        <source>%1 efficient routes</source>
        <translation>%1 effiziente Routen</translation>
    </message>
    <message>
        <source>To the next route: %1</source>
        <translation>Zur nächsten Route: %1</translation>
    </message>
    <message>
        <source>flow</source>
        <translation>Fluss</translation>
    </message>
    <message>
        <source>plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Routes from %1 to %2</source>
        <translation>Routen von %1 nach %2</translation>
    </message>
    <message>
        <source>Flows of the supplies</source>
        <translation>Flüsse der Angebote</translation>
    </message>
    <message>
        <source>Flows of %1 from %2 to %3</source>
        <translation>Flüsse der Menge %1 von %2 nach %3</translation>
    </message>
    <message>
        <source>Flows from %1 to %2</source>
        <translation>Flüsse von %1 nach %2</translation>
    </message>
    <message>
        <source>Plans</source>
        <translation>Pläne</translation>
    </message>
    <message>
        <source>route ‖ backup, each with its own figures</source>
        <translation>Route ‖ Ersatzroute, jede mit ihren Werten</translation>
    </message>
    <message>
        <source>1 efficient pair of routes</source>
        <translation>1 effizientes Routenpaar</translation>
    </message>
    <message>
        <source>%1 efficient pairs of routes</source>
        <translation>%1 effiziente Routenpaare</translation>
    </message>
    <message>
        <source>To the next pair: %1</source>
        <translation>Zum nächsten Paar: %1</translation>
    </message>
    <message>
        <source>Routes from %1 via %2 to %3</source>
        <translation>Routen von %1 über %2 nach %3</translation>
    </message>
    <message>
        <source>Pairs of routes from %1 to %2 that share no node</source>
        <translation>Routenpaare von %1 nach %2 ohne gemeinsamen Knoten</translation>
    </message>
    <message>
        <source>Pairs of routes from %1 to %2 that share no link</source>
        <translation>Routenpaare von %1 nach %2 ohne gemeinsame Kante</translation>
    </message>
    <message>
        <source>Routings of the demands</source>
        <translation>Führungen der Bedarfe</translation>
    </message>
    <message>
        <source>Flows within the supplies</source>
        <translation>Flüsse im Rahmen der Angebote</translation>
    </message>
</context>
<context>
    <name>paretoscope::LabelLesson</name>
    <message>
        <source>…</source>
        <translation>…</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 bei %2</translation>
    </message>
    <message>
        <source>it could end with %1 at best, and the route %2 is no worse</source>
        <translation>Es könnte bestenfalls mit %1 enden, und die Route %2 ist nicht schlechter</translation>
    </message>
    <message>
        <source>the way onwards narrows it to %1 at best, which %2 matches</source>
        <translation>Der weitere Weg verengt es auf bestenfalls %1, was auch %2 erreicht</translation>
    </message>
    <message>
        <source>The waiting label %1 is dropped: %2.</source>
        <translation>Das wartende Label %1 wird verworfen: %2.</translation>
    </message>
    <message>
        <source>%L1 more are dropped likewise.</source>
        <translation>Ebenso verworfen: %L1 weitere.</translation>
    </message>
    <message>
        <source>A label is a route from the start to some node, with its values so far. The first is %1.</source>
        <translation>Ein Label ist eine Route vom Start zu einem Knoten, mit ihren bisherigen Werten. Das erste ist %1.</translation>
    </message>
    <message>
        <source>It is at the target, so %1 is an efficient route.</source>
        <translation>Es liegt am Zielknoten, also ist %1 eine effiziente Route.</translation>
    </message>
    <message>
        <source>It is at the target, so its route is efficient.</source>
        <translation>Es liegt am Zielknoten, also ist seine Route effizient.</translation>
    </message>
    <message>
        <source>With the best way onwards for each objective on its own, it could end with %1.</source>
        <translation>Mit dem besten weiteren Weg für jedes Ziel einzeln könnte es mit %1 enden.</translation>
    </message>
    <message>
        <source>New labels</source>
        <translation>Neue Labels</translation>
    </message>
    <message>
        <source>onwards to</source>
        <translation>weiter nach</translation>
    </message>
    <message>
        <source>label</source>
        <translation>Label</translation>
    </message>
    <message>
        <source>fate</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>dominated by %1</source>
        <translation>dominiert von %1</translation>
    </message>
    <message>
        <source>waits</source>
        <translation>wartet</translation>
    </message>
    <message>
        <source>The new label %1 is dominated at once: %2.</source>
        <translation>Das neue Label %1 ist sofort dominiert: %2.</translation>
    </message>
    <message>
        <source>Labels at each node</source>
        <translation>Labels je Knoten</translation>
    </message>
    <message>
        <source>node</source>
        <translation>Knoten</translation>
    </message>
    <message>
        <source>kept</source>
        <translation>behalten</translation>
    </message>
    <message>
        <source>waiting</source>
        <translation>wartend</translation>
    </message>
    <message>
        <source>dominated</source>
        <translation>dominiert</translation>
    </message>
    <message>
        <source>%1 +%2</source>
        <translation>%1 +%2</translation>
    </message>
    <message>
        <source>the last label kept, + others</source>
        <translation>zuletzt behaltenes Label, + weitere</translation>
    </message>
    <message>
        <source>label setting</source>
        <translation>Label-Setting</translation>
    </message>
    <message>
        <source>at best</source>
        <translation>bestenfalls</translation>
    </message>
    <message>
        <source>No label is waiting, so every other route is dominated by one of those found.</source>
        <translation>Kein Label wartet mehr, also wird jede andere Route von einer der gefundenen dominiert.</translation>
    </message>
    <message>
        <source>%1, at the same node, is no worse</source>
        <translation>%1, am selben Knoten, ist nicht schlechter</translation>
    </message>
    <message>
        <source>%1 + %2 = %3</source>
        <translation>%1 + %2 = %3</translation>
    </message>
    <message>
        <source>The label %1 becomes permanent: of those that wait it is the least in the first objective, with ties settled by the next.</source>
        <translation>Das Label %1 wird permanent: Von den wartenden ist es das kleinste im ersten Ziel, bei Gleichstand im nächsten.</translation>
    </message>
    <message>
        <source>It is at the target, so its route is a best one.</source>
        <translation>Es liegt am Ziel, seine Route ist also eine beste.</translation>
    </message>
    <message>
        <source>permanent</source>
        <translation>permanent</translation>
    </message>
    <message>
        <source>the permanent label</source>
        <translation>das permanente Label</translation>
    </message>
    <message>
        <source>Dijkstra’s method</source>
        <translation>Dijkstras Verfahren</translation>
    </message>
    <message>
        <source>Martins’ method</source>
        <translation>Martins’ Verfahren</translation>
    </message>
    <message>
        <source>Of the waiting labels, take the least in the first objective, and settle a tie by the next.</source>
        <translation>Nehmen Sie von den wartenden Labels das kleinste im ersten Ziel, bei Gleichstand im nächsten.</translation>
    </message>
    <message>
        <source>Which label becomes permanent next?</source>
        <translation>Welches Label wird als nächstes permanent?</translation>
    </message>
    <message>
        <source>Find a best route by Dijkstra’s method, and list the labels in the order in which they become permanent.</source>
        <translation>Bestimmen Sie eine beste Route mit Dijkstras Verfahren, und nennen Sie die Labels in der Reihenfolge, in der sie permanent werden.</translation>
    </message>
    <message>
        <source>Find all efficient routes by label setting, and list the labels in the order in which they become permanent.</source>
        <translation>Bestimmen Sie alle effizienten Routen durch Label-Setting, und nennen Sie die Labels in der Reihenfolge, in der sie permanent werden.</translation>
    </message>
    <message>
        <source>new labels</source>
        <translation>neue Labels</translation>
    </message>
    <message>
        <source>The label %1 becomes permanent, since none that waits is less.</source>
        <translation>Das Label %1 wird permanent, da kein wartendes kleiner ist.</translation>
    </message>
    <message>
        <source>The table gives each label with the node that it came from.</source>
        <translation>Die Tabelle nennt zu jedem Label den Knoten, von dem es kam.</translation>
    </message>
    <message>
        <source>Following each label back gives the route %1, with %2 = %3.</source>
        <translation>Verfolgt man die Labels zurück, ergibt sich die Route %1, mit %2 = %3.</translation>
    </message>
    <message>
        <source>The label %1 is kept: of all waiting labels, it has the best bound on %2, and nothing kept dominates it.</source>
        <translation>Das Label %1 wird behalten: Von allen wartenden hat es die beste Schranke für %2, und kein behaltenes dominiert es.</translation>
    </message>
</context>
<context>
    <name>paretoscope::LargeLesson</name>
    <message>
        <source>and %L1 more</source>
        <translation>und %L1 weitere</translation>
    </message>
    <message>
        <source>No reduced cost promises a better %1, so %2 is the last corner.</source>
        <translation>Die reduzierten Kosten versprechen keine Verbesserung von %1, also ist %2 die letzte Ecke.</translation>
    </message>
    <message>
        <source>Nothing blocks the next move that improves %1, so the frontier runs on from %2 as a ray.</source>
        <translation>Nichts blockiert den nächsten Schritt, der %1 verbessert, also läuft die Front ab %2 als Strahl weiter.</translation>
    </message>
    <message>
        <source>not feasible</source>
        <translation>unzulässig</translation>
    </message>
    <message>
        <source>%1 enters.</source>
        <translation>%1 tritt ein.</translation>
    </message>
    <message>
        <source>%1 enters: each unit it moves %2.</source>
        <translation>%1 tritt ein: Jede Einheit ihrer Änderung %2.</translation>
    </message>
    <message>
        <source> and </source>
        <translation> und </translation>
    </message>
    <message>
        <source>It pays once the weight on %1 falls to λ = %2, and nothing pays sooner.</source>
        <translation>Das lohnt sich, sobald das Gewicht von %1 auf λ = %2 fällt, und nichts lohnt sich früher.</translation>
    </message>
    <message>
        <source>It reaches its own other bound after %1: a bound flip, which keeps the basis.</source>
        <translation>Sie erreicht nach %1 ihre eigene andere Schranke: ein Schrankenwechsel, bei dem die Basis gleich bleibt.</translation>
    </message>
    <message>
        <source>%1 leaves at its upper bound, after a step of %2.</source>
        <translation>%1 tritt nach einer Schrittweite von %2 an der oberen Schranke aus.</translation>
    </message>
    <message>
        <source>%1 leaves at its lower bound, after a step of %2.</source>
        <translation>%1 tritt nach einer Schrittweite von %2 an der unteren Schranke aus.</translation>
    </message>
    <message>
        <source>This pivot is degenerate: the basis changes, but the point stays at %1.</source>
        <translation>Dieser Pivotschritt ist entartet: Die Basis wechselt, aber der Punkt bleibt bei %1.</translation>
    </message>
    <message>
        <source>That takes the objectives to %1.</source>
        <translation>Das führt zu den Zielwerten %1.</translation>
    </message>
    <message>
        <source>No reduced cost promises a better %1, so %1 = %2 is optimal.</source>
        <translation>Keine reduzierten Kosten versprechen ein besseres %1, also ist %1 = %2 optimal.</translation>
    </message>
</context>
<context>
    <name>paretoscope::LectureView</name>
    <message>
        <source>Slide</source>
        <translation>Folie</translation>
    </message>
    <message>
        <source>What is the next table? Press Esc to type it in.</source>
        <translation>Wie lautet das nächste Tableau? Drücken Sie Esc, um es einzutippen.</translation>
    </message>
</context>
<context>
    <name>paretoscope::Lesson</name>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>leaves %1 as it is</source>
        <translation>lässt %1 unverändert</translation>
    </message>
    <message>
        <source>lowers %1 by %2</source>
        <translation>senkt %1 um %2</translation>
    </message>
    <message>
        <source>raises %1 by %2</source>
        <translation>erhöht %1 um %2</translation>
    </message>
    <message>
        <source>finding a feasible basis</source>
        <translation>zulässige Basis suchen</translation>
    </message>
    <message>
        <source>optimising %1</source>
        <translation>%1 optimieren</translation>
    </message>
    <message>
        <source>the sweep</source>
        <translation>Durchlauf</translation>
    </message>
    <message>
        <source>Only this many steps were recorded, which is the limit. The method went on.</source>
        <translation>Mehr Schritte wurden nicht aufgezeichnet; das ist die Obergrenze. Die Methode lief weiter.</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>Find the optimum, and show each step.</source>
        <translation>Bestimmen Sie das Optimum, und zeigen Sie jeden Schritt.</translation>
    </message>
    <message>
        <source>Find all efficient points, and show each step.</source>
        <translation>Bestimmen Sie alle effizienten Punkte, und zeigen Sie jeden Schritt.</translation>
    </message>
    <message>
        <source>reduced %1</source>
        <translation>%1 reduziert</translation>
    </message>
</context>
<context>
    <name>paretoscope::MainWindow</name>
    <message>
        <source>Paretoscope</source>
        <translation>Paretoscope</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportieren</translation>
    </message>
    <message>
        <source>%1[*] — Paretoscope</source>
        <translation>%1[*] — Paretoscope</translation>
    </message>
    <message>
        <source>Paretoscope did not close properly, and kept a copy of this unsaved work:</source>
        <translation>Paretoscope wurde nicht ordnungsgemäß beendet und hat eine Kopie dieser ungespeicherten Arbeit aufbewahrt:</translation>
    </message>
    <message>
        <source>%1, as of %2</source>
        <translation>%1, Stand %2</translation>
    </message>
    <message>
        <source>Restore Unsaved Work</source>
        <translation>Ungespeicherte Arbeit wiederherstellen</translation>
    </message>
    <message>
        <source>&amp;Restore</source>
        <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Verwerfen</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>&amp;Später</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>Meldungen</translation>
    </message>
    <message>
        <source>Messages (%1)</source>
        <translation>Meldungen (%1)</translation>
    </message>
    <message>
        <source>Compare Methods</source>
        <translation>Methoden vergleichen</translation>
    </message>
    <message>
        <source>What the readers and the solver had to say</source>
        <translation>Was beim Lesen und Lösen zu sagen war</translation>
    </message>
</context>
<context>
    <name>paretoscope::ManualWindow</name>
    <message>
        <source>Paretoscope Manual</source>
        <translation>Paretoscope-Handbuch</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Im Handbuch suchen</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Seite</translation>
    </message>
    <message>
        <source>The manual is in English.</source>
        <translation>Das Handbuch ist auf Englisch.</translation>
    </message>
    <message>
        <source>Paretoscope</source>
        <translation>Paretoscope</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Zurück</translation>
    </message>
    <message>
        <source>No page has these words.</source>
        <translation>Keine Seite enthält diese Wörter.</translation>
    </message>
</context>
<context>
    <name>paretoscope::ManyPage</name>
    <message>
        <source>View</source>
        <translation>Ansicht</translation>
    </message>
    <message>
        <source>across</source>
        <translation>x</translation>
    </message>
    <message>
        <source>up</source>
        <translation>y</translation>
    </message>
    <message>
        <source>colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>Scatter</source>
        <translation>Streudiagramm</translation>
    </message>
    <message>
        <source>Parallel axes</source>
        <translation>Parallele Achsen</translation>
    </message>
    <message>
        <source>3D</source>
        <translation>3D</translation>
    </message>
    <message>
        <source>Weight triangle</source>
        <translation>Gewichtsdreieck</translation>
    </message>
    <message>
        <source>Weight of %1</source>
        <translation>Gewicht von %1</translation>
    </message>
    <message>
        <source>Picks the point that is best for these weights, each objective counted against its range</source>
        <translation>Wählt den besten Punkt für diese Gewichte, jedes Ziel bezogen auf seine Spannweite</translation>
    </message>
</context>
<context>
    <name>paretoscope::ManyPicture</name>
    <message>
        <source>ideal</source>
        <translation>Ideal</translation>
    </message>
    <message>
        <source>nadir</source>
        <translation>Nadir</translation>
    </message>
    <message>
        <source>target</source>
        <translation>Wunschpunkt</translation>
    </message>
    <message>
        <source>lighter: more %1</source>
        <translation>heller: mehr %1</translation>
    </message>
    <message>
        <source>Directions in which it runs on without end: %L1</source>
        <translation>Unbeschränkte Richtungen: %L1</translation>
    </message>
    <message>
        <source>dark: %1</source>
        <translation>dunkel: %1</translation>
    </message>
    <message>
        <source>ringed: %1</source>
        <translation>eingekreist: %1</translation>
    </message>
    <message>
        <source>dashed: best %1</source>
        <translation>gestrichelt: Bestwert %1</translation>
    </message>
    <message>
        <source>★ best %1</source>
        <translation>★ Bestwert %1</translation>
    </message>
    <message>
        <source> · </source>
        <translation> · </translation>
    </message>
    <message>
        <source>The weights for which each point is best are shown for a complete frontier of up to 30,000 points.</source>
        <translation>Für welche Gewichte jeder Punkt der beste ist, wird bei einer vollständigen Front mit bis zu 30.000 Punkten gezeigt.</translation>
    </message>
    <message>
        <source>only %1 matters</source>
        <translation>nur %1</translation>
    </message>
</context>
<context>
    <name>paretoscope::ManyView</name>
    <message>
        <source>Frontier in several objectives</source>
        <translation>Front in mehreren Zielen</translation>
    </message>
</context>
<context>
    <name>paretoscope::Marking</name>
    <message>
        <source>not finished</source>
        <translation>nicht beendet</translation>
    </message>
    <message>
        <source>began at step %1</source>
        <translation>begann bei Schritt %1</translation>
    </message>
    <message>
        <source>typed the tables</source>
        <translation>Tableaus eingetippt</translation>
    </message>
    <message>
        <source>; </source>
        <translation>; </translation>
    </message>
    <message>
        <source>Marks</source>
        <translation>Noten</translation>
    </message>
    <message>
        <source>file</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>student</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>exercise</source>
        <translation>Aufgabe</translation>
    </message>
    <message>
        <source>problem</source>
        <translation>Problem</translation>
    </message>
    <message>
        <source>score (%)</source>
        <translation>Ergebnis (%)</translation>
    </message>
    <message>
        <source>right at once</source>
        <translation>sofort richtig</translation>
    </message>
    <message>
        <source>choices</source>
        <translation>Entscheidungen</translation>
    </message>
    <message>
        <source>hints</source>
        <translation>Tipps</translation>
    </message>
    <message>
        <source>remarks</source>
        <translation>Bemerkungen</translation>
    </message>
    <message>
        <source>began from the basis %1</source>
        <translation>begann mit der Basis %1</translation>
    </message>
    <message>
        <source>looked at the lesson</source>
        <translation>sah die Lektion an</translation>
    </message>
</context>
<context>
    <name>paretoscope::Mathematics</name>
    <message>
        <source>free</source>
        <translation>frei</translation>
    </message>
    <message>
        <source>subject to</source>
        <translation>unter</translation>
    </message>
    <message>
        <source>integer</source>
        <translation>ganzzahlig</translation>
    </message>
</context>
<context>
    <name>paretoscope::MemoryMenu</name>
    <message>
        <source>%1 MB</source>
        <translation>%1 MB</translation>
    </message>
    <message>
        <source>%1 GB</source>
        <translation>%1 GB</translation>
    </message>
    <message>
        <source>Memor&amp;y Limit</source>
        <translation>Speicherl&amp;imit</translation>
    </message>
    <message>
        <source>&amp;Automatic (now %1)</source>
        <translation>&amp;Automatisch (derzeit %1)</translation>
    </message>
</context>
<context>
    <name>paretoscope::Menus</name>
    <message>
        <source>&amp;Chart…</source>
        <translation>&amp;Diagramm…</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>&amp;Network…</source>
        <translation>&amp;Netzwerk…</translation>
    </message>
    <message>
        <source>&amp;Table…</source>
        <translation>&amp;Tabelle…</translation>
    </message>
    <message>
        <source>&amp;Report…</source>
        <translation>&amp;Bericht…</translation>
    </message>
    <message>
        <source>&amp;Problem in Another Format…</source>
        <translation>&amp;Problem in anderem Format…</translation>
    </message>
    <message>
        <source>Copy the Chart as an &amp;Image</source>
        <translation>Diagramm als B&amp;ild kopieren</translation>
    </message>
    <message>
        <source>Ctrl+Shift+C</source>
        <translation>Ctrl+Shift+C</translation>
    </message>
    <message>
        <source>Copy the Table for a &amp;Spreadsheet</source>
        <translation>Tabelle für Tabellen&amp;kalkulation kopieren</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>New &amp;Network</source>
        <translation>Neues &amp;Netzwerk</translation>
    </message>
    <message>
        <source>Ctrl+Shift+N</source>
        <translation>Ctrl+Shift+N</translation>
    </message>
    <message>
        <source>New &amp;Window</source>
        <translation>Neues Fenste&amp;r</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>S&amp;tart Page</source>
        <translation>S&amp;tartseite</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation>Ctrl+Shift+S</translation>
    </message>
    <message>
        <source>&amp;Close Window</source>
        <translation>Fenster s&amp;chließen</translation>
    </message>
    <message>
        <source>Ctrl+W</source>
        <translation>Ctrl+W</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Open E&amp;xample</source>
        <translation>Be&amp;ispiel öffnen</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>Ctrl+Shift+Z</source>
        <translation>Ctrl+Shift+Z</translation>
    </message>
    <message>
        <source>Ctrl+Y</source>
        <translation>Ctrl+Y</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>&amp;Rückgängig %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Wiederholen %1</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>A&amp;usschneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Alles auswählen</translation>
    </message>
    <message>
        <source>&amp;Find a Node</source>
        <translation>Knoten &amp;suchen</translation>
    </message>
    <message>
        <source>Show as Linear &amp;Program</source>
        <translation>Als lineares &amp;Programm zeigen</translation>
    </message>
    <message>
        <source>%1 as a program</source>
        <translation>%1 als Programm</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Ver&amp;größern</translation>
    </message>
    <message>
        <source>Ctrl+=</source>
        <translation>Ctrl+=</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
        <source>&amp;Fit All</source>
        <translation>A&amp;lles einpassen</translation>
    </message>
    <message>
        <source>Ctrl+0</source>
        <translation>Ctrl+0</translation>
    </message>
    <message>
        <source>Fit &amp;Solutions</source>
        <translation>Lö&amp;sungen einpassen</translation>
    </message>
    <message>
        <source>Ctrl+9</source>
        <translation>Ctrl+9</translation>
    </message>
    <message>
        <source>&amp;Next Point</source>
        <translation>&amp;Nächster Punkt</translation>
    </message>
    <message>
        <source>Alt+Down</source>
        <translation>Alt+Down</translation>
    </message>
    <message>
        <source>&amp;Previous Point</source>
        <translation>&amp;Vorheriger Punkt</translation>
    </message>
    <message>
        <source>Alt+Up</source>
        <translation>Alt+Up</translation>
    </message>
    <message>
        <source>Ne&amp;xt Solution of This Point</source>
        <translation>Nächste Lösung &amp;dieses Punkts</translation>
    </message>
    <message>
        <source>Alt+Right</source>
        <translation>Alt+Right</translation>
    </message>
    <message>
        <source>Frontier of the Re&amp;laxation</source>
        <translation>Front der &amp;Relaxation</translation>
    </message>
    <message>
        <source>P&amp;resentation</source>
        <translation>&amp;Präsentation</translation>
    </message>
    <message>
        <source>F11</source>
        <translation>F11</translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <translation>&amp;Lösen</translation>
    </message>
    <message>
        <source>F5</source>
        <translation>F5</translation>
    </message>
    <message>
        <source>S&amp;top</source>
        <translation>&amp;Stopp</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Solve After Each &amp;Edit</source>
        <translation>&amp;Nach jeder Änderung lösen</translation>
    </message>
    <message>
        <source>&amp;Check This Result</source>
        <translation>Ergebnis &amp;prüfen</translation>
    </message>
    <message>
        <source>Book&amp;mark the Selection</source>
        <translation>Lese&amp;zeichen für die Auswahl setzen</translation>
    </message>
    <message>
        <source>Ctrl+M</source>
        <translation>Ctrl+M</translation>
    </message>
    <message>
        <source>&amp;Keep as a Baseline</source>
        <translation>Als &amp;Referenz behalten</translation>
    </message>
    <message>
        <source>Ctrl+B</source>
        <translation>Ctrl+B</translation>
    </message>
    <message>
        <source>All Arcs Work &amp;Both Ways</source>
        <translation>Alle Kanten &amp;ungerichtet</translation>
    </message>
    <message>
        <source>&amp;Leave Out Arcs That Lack a Value</source>
        <translation>Kanten ohne &amp;Wert weglassen</translation>
    </message>
    <message>
        <source>Allow &amp;Fractions for Integer Variables</source>
        <translation>&amp;Brüche für ganzzahlige Variablen erlauben</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;About Paretoscope</source>
        <translation>Ü&amp;ber Paretoscope</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>Live</translation>
    </message>
    <message>
        <source>Solve again after each edit, as long as that takes under %1 seconds</source>
        <translation>Nach jeder Änderung neu lösen, solange das weniger als %1 Sekunden dauert</translation>
    </message>
    <message>
        <source>Solve</source>
        <translation>Lösen</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Stop, and keep the points found so far (Esc)</source>
        <translation>Stoppen und die bisher gefundenen Punkte behalten (Esc)</translation>
    </message>
    <message>
        <source>Find the frontier (F5)</source>
        <translation>Front berechnen (F5)</translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <comment>the command, not the menu</comment>
        <translation>&amp;Lösen</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>&amp;First Steps</source>
        <translation>&amp;Erste Schritte</translation>
    </message>
    <message>
        <source>&amp;Keyboard</source>
        <translation>&amp;Tastatur</translation>
    </message>
    <message>
        <source>&amp;Refine What Is in View</source>
        <translation>Sichtbaren Teil &amp;verfeinern</translation>
    </message>
    <message>
        <source>Solve the &amp;Whole Frontier</source>
        <translation>&amp;Ganze Front lösen</translation>
    </message>
    <message>
        <source>&amp;Feasible Region…</source>
        <translation>&amp;Zulässiger Bereich…</translation>
    </message>
    <message>
        <source>Re&amp;load the Data</source>
        <translation>Daten neu &amp;laden</translation>
    </message>
    <message>
        <source>Ctrl+Shift+R</source>
        <translation>Ctrl+Shift+R</translation>
    </message>
    <message>
        <source>Template Workboo&amp;k…</source>
        <translation>&amp;Vorlage als Arbeitsmappe…</translation>
    </message>
    <message>
        <source>Selected P&amp;lan…</source>
        <translation>Gewählter P&amp;lan…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+E</source>
        <translation>Ctrl+Shift+E</translation>
    </message>
    <message>
        <source>New &amp;Model</source>
        <translation>Neues &amp;Modell</translation>
    </message>
    <message>
        <source>&amp;Messages…</source>
        <translation>&amp;Meldungen…</translation>
    </message>
    <message>
        <source>Com&amp;pare Methods…</source>
        <translation>&amp;Methoden vergleichen…</translation>
    </message>
    <message>
        <source>New Mo&amp;del with Sets</source>
        <translation>Neues Modell mit Men&amp;gen</translation>
    </message>
    <message>
        <source>Ctrl+K</source>
        <translation>Ctrl+K</translation>
    </message>
</context>
<context>
    <name>paretoscope::MessageList</name>
    <message>
        <source>Messages</source>
        <translation>Meldungen</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Wird gelöst…</translation>
    </message>
    <message>
        <source>There is no current result.</source>
        <translation>Es gibt kein aktuelles Ergebnis.</translation>
    </message>
    <message>
        <source>%1 took %2 s.%3</source>
        <translation>%1 brauchte %2 s.%3</translation>
    </message>
    <message>
        <source>%1 took %2 s; %3.</source>
        <translation>%1 brauchte %2 s; %3.</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
</context>
<context>
    <name>paretoscope::MethodSettings</name>
    <message>
        <source>⚙</source>
        <translation>⚙</translation>
    </message>
    <message>
        <source>Settings of the question and the method</source>
        <translation>Einstellungen der Frage und der Methode</translation>
    </message>
    <message>
        <source>Send &amp;whole units only</source>
        <translation>Nur gan&amp;ze Einheiten senden</translation>
    </message>
    <message>
        <source>Integer flows: finds the points between the corners too</source>
        <translation>Ganzzahlige Flüsse: findet auch die Punkte zwischen den Ecken</translation>
    </message>
    <message>
        <source>Allow &amp;fractions</source>
        <translation>B&amp;rüche erlauben</translation>
    </message>
    <message>
        <source>Solves the linear relaxation</source>
        <translation>Löst die lineare Relaxation</translation>
    </message>
    <message>
        <source>List &amp;all solutions of each point</source>
        <translation>Alle Lösungen &amp;jedes Punkts auflisten</translation>
    </message>
    <message>
        <source>Every efficient solution; of a continuous problem, every efficient extreme one. A method that cannot list them gives way to one that can.</source>
        <translation>Jede effiziente Lösung; bei einem stetigen Problem jede effiziente Ecke. Eine Methode, die sie nicht auflisten kann, wird durch eine geeignete ersetzt.</translation>
    </message>
    <message>
        <source>Add the w&amp;eighted cuts</source>
        <translation>G&amp;ewichtete Schnitte hinzufügen</translation>
    </message>
    <message>
        <source>Without them Benders accepts points that no solution has. For showing just that.</source>
        <translation>Ohne sie akzeptiert Benders Punkte, die keine Lösung erreicht. Dient dazu, genau das zu zeigen.</translation>
    </message>
    <message>
        <source>Next &amp;node</source>
        <translation>Nächster &amp;Knoten</translation>
    </message>
    <message>
        <source>depth first</source>
        <translation>Tiefensuche</translation>
    </message>
    <message>
        <source>breadth first</source>
        <translation>Breitensuche</translation>
    </message>
    <message>
        <source>at random</source>
        <translation>zufällig</translation>
    </message>
    <message>
        <source>&amp;Pareto branching</source>
        <translation>&amp;Pareto-Verzweigung</translation>
    </message>
    <message>
        <source>Multi-point &amp;cover cuts</source>
        <translation>Mehrpunkt-&amp;Cover-Schnitte</translation>
    </message>
    <message>
        <source>Branch and cut takes these if neither kind is ticked</source>
        <translation>Branch-and-Cut verwendet diese, wenn keine der beiden Arten angehakt ist</translation>
    </message>
    <message>
        <source>all</source>
        <translation>alle</translation>
    </message>
    <message>
        <source>Below the root, bound a node by only this many weighted sums</source>
        <translation>Unterhalb der Wurzel einen Knoten nur mit so vielen gewichteten Summen beschränken</translation>
    </message>
    <message>
        <source>W&amp;eights at a node</source>
        <translation>Ge&amp;wichte je Knoten</translation>
    </message>
    <message>
        <source>by dichotomy</source>
        <translation>per Dichotomie</translation>
    </message>
    <message>
        <source>evenly</source>
        <translation>gleichmäßig</translation>
    </message>
    <message>
        <source>by the parent’s chords</source>
        <translation>nach Sehnen des Elternknotens</translation>
    </message>
    <message>
        <source> %</source>
        <translation> %</translation>
    </message>
    <message>
        <source>exact</source>
        <translation>exakt</translation>
    </message>
    <message>
        <source>Stop once no solution can beat the frontier by more than this share of the range in every objective at once</source>
        <translation>Anhalten, sobald keine Lösung die Front in allen Zielen zugleich um mehr als diesen Anteil der Spannweite schlagen kann</translation>
    </message>
    <message>
        <source>Stop wi&amp;thin</source>
        <translation>Anhal&amp;ten bei Abstand</translation>
    </message>
    <message>
        <source>They are chosen to stay as near the whole frontier as they can</source>
        <translation>Sie werden so gewählt, dass sie der ganzen Front möglichst nahe bleiben</translation>
    </message>
    <message>
        <source>Points at &amp;most</source>
        <translation>Punkte &amp;höchstens</translation>
    </message>
    <message>
        <source>&amp;Only the best point, by priority</source>
        <translation>Nur den &amp;besten Punkt, nach Priorität</translation>
    </message>
    <message>
        <source>The best in each objective in turn, or by the priorities and tolerances that the model gives</source>
        <translation>Der beste in jedem Ziel der Reihe nach, oder nach den Prioritäten und Toleranzen des Modells</translation>
    </message>
    <message>
        <source>The variables that tables and exports list, such as open_*, x</source>
        <translation>Die Variablen, die Tabellen und Exporte auflisten, etwa open_*, x</translation>
    </message>
    <message>
        <source>&amp;Variables listed</source>
        <translation>Gelistete &amp;Variablen</translation>
    </message>
    <message>
        <source>&amp;Solver</source>
        <translation>&amp;Löser</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source>The solver’s cuts and he&amp;uristics</source>
        <translation>&amp;Schnitte und Heuristiken des Lösers</translation>
    </message>
    <message>
        <source>For some weights at each node, GLPK or HiGHS solves its own root node</source>
        <translation>Für einige Gewichte je Knoten löst GLPK oder HiGHS seinen eigenen Wurzelknoten</translation>
    </message>
    <message>
        <source>Prices in exported &amp;JSON</source>
        <translation>Preise im exportierten &amp;JSON</translation>
    </message>
    <message>
        <source>Each point’s shadow prices, reduced costs and ranges</source>
        <translation>Schattenpreise, reduzierte Kosten und Bereiche jedes Punkts</translation>
    </message>
    <message>
        <source>One child for each local nadir point that the node could still improve on</source>
        <translation>Ein Kindknoten für jeden lokalen Nadirpunkt, den der Knoten noch verbessern könnte</translation>
    </message>
    <message>
        <source>Weights c&amp;hosen</source>
        <translation>A&amp;uswahl der Gewichte</translation>
    </message>
</context>
<context>
    <name>paretoscope::MethodsPanel</name>
    <message>
        <source>Methods</source>
        <translation>Methoden</translation>
    </message>
    <message>
        <source>method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>agreement</source>
        <translation>Abgleich</translation>
    </message>
    <message>
        <source>work</source>
        <translation>Aufwand</translation>
    </message>
    <message>
        <source>Time limit for each method</source>
        <translation>Zeitlimit für jede Methode</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>each at most</source>
        <translation>je höchstens</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Run those ticked</source>
        <translation>Ausgewählte starten</translation>
    </message>
    <message>
        <source>waiting…</source>
        <translation>wartet…</translation>
    </message>
    <message>
        <source>did not finish</source>
        <translation>nicht beendet</translation>
    </message>
    <message>
        <source>the reference</source>
        <translation>Maßstab</translation>
    </message>
    <message>
        <source>agrees</source>
        <translation>stimmt überein</translation>
    </message>
    <message>
        <source>DIFFERS from the reference</source>
        <translation>WEICHT vom Maßstab AB</translation>
    </message>
</context>
<context>
    <name>paretoscope::NamedList</name>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Double-click or press F2 to rename</source>
        <translation>Zum Umbenennen doppelklicken oder F2 drücken</translation>
    </message>
</context>
<context>
    <name>paretoscope::NetworkActions</name>
    <message>
        <source>&amp;Network</source>
        <translation>&amp;Netzwerk</translation>
    </message>
    <message>
        <source>&amp;Arrange</source>
        <translation>&amp;Anordnen</translation>
    </message>
    <message>
        <source>Snap to &amp;Grid</source>
        <translation>Am &amp;Raster einrasten</translation>
    </message>
    <message>
        <source>Ctrl+G</source>
        <translation>Ctrl+G</translation>
    </message>
    <message>
        <source>Start &amp;from Here</source>
        <translation>Hier &amp;starten</translation>
    </message>
    <message>
        <source>Ctrl+1</source>
        <translation>Ctrl+1</translation>
    </message>
    <message>
        <source>Go &amp;to Here</source>
        <translation>Hier &amp;enden</translation>
    </message>
    <message>
        <source>Ctrl+2</source>
        <translation>Ctrl+2</translation>
    </message>
    <message>
        <source>Set &amp;Supply or Demand…</source>
        <translation>An&amp;gebot oder Bedarf festlegen…</translation>
    </message>
    <message>
        <source>&amp;Edit in Place	Enter</source>
        <translation>Direkt &amp;bearbeiten	Eingabe</translation>
    </message>
    <message>
        <source>&amp;Reverse</source>
        <translation>&amp;Umkehren</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Umkehren</translation>
    </message>
    <message>
        <source>Make Two-Way</source>
        <translation>Ungerichtet machen</translation>
    </message>
    <message>
        <source>Make One-Way</source>
        <translation>Gerichtet machen</translation>
    </message>
    <message>
        <source>Two-&amp;Way</source>
        <translation>U&amp;ngerichtet</translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <translation>Ctrl+T</translation>
    </message>
    <message>
        <source>Switch On</source>
        <translation>Einschalten</translation>
    </message>
    <message>
        <source>Switch Off</source>
        <translation>Ausschalten</translation>
    </message>
    <message>
        <source>Switched &amp;Off</source>
        <translation>Ausges&amp;chaltet</translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation>Ctrl+D</translation>
    </message>
    <message>
        <source>&amp;Delete	Del</source>
        <translation>&amp;Löschen	Entf</translation>
    </message>
    <message>
        <source>A&amp;lign</source>
        <translation>Ausr&amp;ichten</translation>
    </message>
    <message>
        <source>In a &amp;Row</source>
        <translation>In einer &amp;Zeile</translation>
    </message>
    <message>
        <source>In a &amp;Column</source>
        <translation>In einer &amp;Spalte</translation>
    </message>
    <message>
        <source>Spread Evenly &amp;Across</source>
        <translation>&amp;Horizontal verteilen</translation>
    </message>
    <message>
        <source>Spread Evenly &amp;Down</source>
        <translation>&amp;Vertikal verteilen</translation>
    </message>
    <message>
        <source>Align</source>
        <translation>Ausrichten</translation>
    </message>
    <message>
        <source>&amp;Force-Directed</source>
        <translation>Kräfte&amp;basiert</translation>
    </message>
    <message>
        <source>In &amp;Layers</source>
        <translation>In &amp;Schichten</translation>
    </message>
    <message>
        <source>In a &amp;Circle</source>
        <translation>Im &amp;Kreis</translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation>Anordnen</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>&amp;Fit All</source>
        <translation>A&amp;lles einpassen</translation>
    </message>
    <message>
        <source>Fit &amp;Solutions</source>
        <translation>Lö&amp;sungen einpassen</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Add &amp;Node</source>
        <translation>&amp;Knoten hinzufügen</translation>
    </message>
    <message>
        <source>Ctrl+I</source>
        <translation>Ctrl+I</translation>
    </message>
    <message>
        <source>Add Ar&amp;c</source>
        <translation>Kan&amp;te hinzufügen</translation>
    </message>
    <message>
        <source>Ctrl+J</source>
        <translation>Ctrl+J</translation>
    </message>
    <message>
        <source>Set Capacit&amp;y and Costs…</source>
        <translation>Kapazität und K&amp;osten festlegen…</translation>
    </message>
    <message>
        <source>Go &amp;Via Here</source>
        <translation>Über diesen Knoten &amp;führen</translation>
    </message>
    <message>
        <source>Ctrl+3</source>
        <translation>Ctrl+3</translation>
    </message>
    <message>
        <source>Avoid T&amp;his Node</source>
        <translation>Diesen Knoten &amp;meiden</translation>
    </message>
    <message>
        <source>Ctrl+4</source>
        <translation>Ctrl+4</translation>
    </message>
    <message>
        <source>Add a De&amp;mand Between Nodes</source>
        <translation>Bedarf &amp;zwischen Knoten hinzufügen</translation>
    </message>
    <message>
        <source>Read Demands from a F&amp;ile…</source>
        <translation>Bedarfe aus &amp;Datei lesen…</translation>
    </message>
    <message>
        <source>Add Demand</source>
        <translation>Bedarf hinzufügen</translation>
    </message>
    <message>
        <source>Read Demands</source>
        <translation>Bedarfe lesen</translation>
    </message>
</context>
<context>
    <name>paretoscope::NetworkCanvas</name>
    <message>
        <source>Add Node</source>
        <translation>Knoten hinzufügen</translation>
    </message>
    <message>
        <source>Tab goes to the next field, Enter accepts, Esc cancels</source>
        <translation>Tab: nächstes Feld, Eingabe: übernehmen, Esc: abbrechen</translation>
    </message>
    <message>
        <source>Click to add a node</source>
        <translation>Klicken fügt einen Knoten hinzu</translation>
    </message>
    <message>
        <source>Drag to add an arc</source>
        <translation>Ziehen fügt eine Kante hinzu</translation>
    </message>
    <message>
        <source>Type to rename it. Drag from its rim to add an arc.</source>
        <translation>Tippen benennt um. Ziehen vom Rand aus erzeugt eine Kante.</translation>
    </message>
    <message>
        <source>Double-click adds a node. Drag from a node’s rim to add an arc.</source>
        <translation>Doppelklick erzeugt einen Knoten, Ziehen vom Knotenrand eine Kante.</translation>
    </message>
    <message>
        <source>Double-click anywhere to add a node,
or paste a table of arcs from a spreadsheet.</source>
        <translation>Doppelklicken Sie, um einen Knoten anzulegen,
oder fügen Sie eine kopierte Kantentabelle ein.</translation>
    </message>
    <message>
        <source>Type the arc’s values, with blanks between: %1</source>
        <translation>Werte der Kante eingeben, mit Leerzeichen dazwischen: %1</translation>
    </message>
    <message>
        <source>Type the arc’s value: %1</source>
        <translation>Wert der Kante eingeben: %1</translation>
    </message>
    <message>
        <source>Drag the picture, or a corner to resize it. Enter finishes.</source>
        <translation>Ziehen Sie das Bild oder eine Ecke zum Skalieren. Eingabe beendet.</translation>
    </message>
    <message>
        <source>Drag A or B, and the frontier follows.</source>
        <translation>Ziehen Sie A oder B, und die Front folgt.</translation>
    </message>
</context>
<context>
    <name>paretoscope::NetworkPainter</name>
    <message>
        <source>the same in all</source>
        <translation>in allen gleich</translation>
    </message>
    <message>
        <source> | </source>
        <translation> | </translation>
    </message>
    <message>
        <source>%1 (off)</source>
        <translation>%1 (aus)</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>von %1</translation>
    </message>
    <message>
        <source>to %1</source>
        <translation>nach %1</translation>
    </message>
    <message>
        <source>%1 (+%2)</source>
        <translation>%1 (+%2)</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>off</source>
        <translation>aus</translation>
    </message>
    <message>
        <source>?</source>
        <translation>?</translation>
    </message>
    <message>
        <source>%1 [%2]</source>
        <comment>an arc&apos;s costs, and its capacity</comment>
        <translation>%1 [%2]</translation>
    </message>
    <message>
        <source>%1/%1</source>
        <translation>%1/%1</translation>
    </message>
    <message>
        <source>selected route</source>
        <translation>gewählte Route</translation>
    </message>
    <message>
        <source>open, with its flow</source>
        <translation>offen, mit Fluss</translation>
    </message>
    <message>
        <source>selected flow</source>
        <translation>gewählter Fluss</translation>
    </message>
    <message>
        <source>full</source>
        <translation>voll</translation>
    </message>
    <message>
        <source>in some efficient flow</source>
        <translation>in einem effizienten Fluss</translation>
    </message>
    <message>
        <source>on some efficient route</source>
        <translation>auf einer effizienten Route</translation>
    </message>
    <message>
        <source>the flow gets this far</source>
        <translation>so weit kommt der Fluss</translation>
    </message>
    <message>
        <source>can be reached</source>
        <translation>erreichbar</translation>
    </message>
    <message>
        <source>too narrow for the flow</source>
        <translation>zu eng für den Fluss</translation>
    </message>
    <message>
        <source>network</source>
        <translation>Netzwerk</translation>
    </message>
    <message>
        <source>open</source>
        <translation>offen</translation>
    </message>
    <message>
        <source>closed</source>
        <translation>geschlossen</translation>
    </message>
    <message>
        <source>undecided</source>
        <translation>unentschieden</translation>
    </message>
    <message>
        <source>the label’s route</source>
        <translation>Route des Labels</translation>
    </message>
    <message>
        <source>tree</source>
        <translation>Baum</translation>
    </message>
    <message>
        <source>at lower</source>
        <translation>untere Schranke</translation>
    </message>
    <message>
        <source>at upper</source>
        <translation>obere Schranke</translation>
    </message>
    <message>
        <source>cycle</source>
        <translation>Kreis</translation>
    </message>
    <message>
        <source>new</source>
        <translation>neu</translation>
    </message>
    <message>
        <source>enters</source>
        <translation>tritt ein</translation>
    </message>
    <message>
        <source>dominated</source>
        <translation>dominiert</translation>
    </message>
    <message>
        <source>leaves</source>
        <translation>tritt aus</translation>
    </message>
    <message>
        <source>! out of bounds</source>
        <translation>! Schranke verletzt</translation>
    </message>
    <message>
        <source>by the nodes: %1</source>
        <translation>an den Knoten: %1</translation>
    </message>
    <message>
        <source>%1 !</source>
        <translation>%1 !</translation>
    </message>
    <message>
        <source>labels: %1 [capacity]</source>
        <translation>Zahlen: %1 [Kapazität]</translation>
    </message>
    <message>
        <source>labels: %1</source>
        <translation>Zahlen: %1</translation>
    </message>
    <message>
        <source>load under %1 %</source>
        <translation>Auslastung unter %1 %</translation>
    </message>
    <message>
        <source>from %1 %</source>
        <translation>ab %1 %</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>avoid %1</source>
        <translation>%1 meiden</translation>
    </message>
    <message>
        <source>via %1</source>
        <translation>über %1</translation>
    </message>
    <message>
        <source>primary: %1</source>
        <translation>Hauptroute: %1</translation>
    </message>
    <message>
        <source>primary</source>
        <translation>Hauptroute</translation>
    </message>
    <message>
        <source>backup: %1</source>
        <translation>Ersatzroute: %1</translation>
    </message>
    <message>
        <source>backup</source>
        <translation>Ersatzroute</translation>
    </message>
    <message>
        <source>every route needs it</source>
        <translation>jede Route braucht sie</translation>
    </message>
    <message>
        <source>the picked demands</source>
        <translation>die gewählten Bedarfe</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>von %1 nach %2</translation>
    </message>
    <message>
        <source>%1 (closed)</source>
        <translation>%1 (geschlossen)</translation>
    </message>
    <message>
        <source>%1 (open)</source>
        <translation>%1 (offen)</translation>
    </message>
    <message>
        <source>site, as full as shown</source>
        <translation>Standort, so voll wie gezeigt</translation>
    </message>
    <message>
        <source>avoid</source>
        <translation>meiden</translation>
    </message>
    <message>
        <source>via</source>
        <translation>über</translation>
    </message>
    <message>
        <source>this flow</source>
        <translation>dieser Fluss</translation>
    </message>
    <message>
        <source>this route</source>
        <translation>diese Route</translation>
    </message>
    <message>
        <source>in use; others hidden</source>
        <translation>genutzt; andere verborgen</translation>
    </message>
    <message>
        <source>A</source>
        <comment>on the pin of a route’s start</comment>
        <translation>A</translation>
    </message>
    <message>
        <source>B</source>
        <comment>on the pin of a route’s end</comment>
        <translation>B</translation>
    </message>
    <message>
        <source>automatic layout, not real positions</source>
        <translation>automatische Anordnung, keine echten Positionen</translation>
    </message>
    <message>
        <source>position guessed</source>
        <translation>Position geschätzt</translation>
    </message>
    <message>
        <source>© OpenStreetMap contributors</source>
        <translation>© OpenStreetMap-Mitwirkende</translation>
    </message>
    <message>
        <source>A: %1, B: %2</source>
        <translation>A: %1, B: %2</translation>
    </message>
    <message>
        <source>switched off</source>
        <translation>ausgeschaltet</translation>
    </message>
</context>
<context>
    <name>paretoscope::NetworkPanel</name>
    <message>
        <source>Drawing</source>
        <translation>Zeichnung</translation>
    </message>
    <message>
        <source>Arcs</source>
        <translation>Kanten</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Knoten</translation>
    </message>
    <message>
        <source>Add node</source>
        <translation>Neuer Knoten</translation>
    </message>
    <message>
        <source>Find a node</source>
        <translation>Knoten suchen</translation>
    </message>
    <message>
        <source>Fit all</source>
        <translation>Alles zeigen</translation>
    </message>
    <message>
        <source>Show the whole network</source>
        <translation>Das ganze Netzwerk zeigen</translation>
    </message>
    <message>
        <source>Fit solutions</source>
        <translation>Lösungen zeigen</translation>
    </message>
    <message>
        <source>Zoom to the arcs that efficient solutions use</source>
        <translation>Auf die Kanten zoomen, die effiziente Lösungen nutzen</translation>
    </message>
    <message>
        <source>Add arc</source>
        <translation>Neue Kante</translation>
    </message>
    <message>
        <source>Show ▾</source>
        <translation>Zeigen ▾</translation>
    </message>
    <message>
        <source>Choose the labels, the unused arcs, the coasts, or a picture of your own</source>
        <translation>Beschriftung, ungenutzte Kanten, Küsten oder ein eigenes Bild wählen</translation>
    </message>
</context>
<context>
    <name>paretoscope::NetworkView</name>
    <message>
        <source>Network drawing</source>
        <translation>Zeichnung des Netzwerks</translation>
    </message>
    <message>
        <source>%1
supplies %2</source>
        <translation>%1
Angebot %2</translation>
    </message>
    <message>
        <source>%1
needs %2</source>
        <translation>%1
Bedarf %2</translation>
    </message>
    <message>
        <source>selected flow: %1</source>
        <translation>gewählter Fluss: %1</translation>
    </message>
    <message>
        <source>%1: %2 %3</source>
        <comment>name, number, unit</comment>
        <translation>%1: %2 %3</translation>
    </message>
</context>
<context>
    <name>paretoscope::NodePicker</name>
    <message>
        <source>node</source>
        <translation>Knoten</translation>
    </message>
</context>
<context>
    <name>paretoscope::NodeTable</name>
    <message>
        <source>on</source>
        <translation>an</translation>
    </message>
    <message>
        <source>A node that is switched off takes no part, and nor do its arcs</source>
        <translation>Ein ausgeschalteter Knoten bleibt samt seinen Kanten unberücksichtigt</translation>
    </message>
    <message>
        <source>name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>supply</source>
        <translation>Angebot</translation>
    </message>
    <message>
        <source>What the node sends; negative for what it needs</source>
        <translation>Was der Knoten abgibt; negativ für seinen Bedarf</translation>
    </message>
    <message>
        <source>longitude</source>
        <translation>Längengrad</translation>
    </message>
    <message>
        <source>x</source>
        <translation>x</translation>
    </message>
    <message>
        <source>latitude</source>
        <translation>Breitengrad</translation>
    </message>
    <message>
        <source>y</source>
        <translation>y</translation>
    </message>
    <message>
        <source>id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>What the file calls the node, if that differs from its name</source>
        <translation>Wie die Datei den Knoten nennt, falls das von seinem Namen abweicht</translation>
    </message>
    <message>
        <source>in use</source>
        <translation>genutzt</translation>
    </message>
    <message>
        <source>What leaves the node in the selected solution</source>
        <translation>Was den Knoten in der gewählten Lösung verlässt</translation>
    </message>
</context>
<context>
    <name>paretoscope::ObjectiveDialog</name>
    <message>
        <source>Another Objective</source>
        <translation>Ein anderes Ziel</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Minimise</source>
        <translation>Minimieren</translation>
    </message>
    <message>
        <source>Maximise</source>
        <translation>Maximieren</translation>
    </message>
    <message>
        <source>Variable, constraint or formula</source>
        <translation>Variable, Restriktion oder Formel</translation>
    </message>
    <message>
        <source>Type the name of a variable or a constraint, or a formula such as “total = 2 x + y”.</source>
        <translation>Geben Sie den Namen einer Variablen oder Restriktion ein, oder eine Formel wie „total = 2 x + y“.</translation>
    </message>
    <message>
        <source>Type a formula such as “minutes = 60 * length / speed” or “cost + fixed(opening)”. There are min, max, abs, if and worst.</source>
        <translation>Geben Sie eine Formel ein wie „minutes = 60 * length / speed“ oder „cost + fixed(opening)“. Es gibt min, max, abs, if und worst.</translation>
    </message>
</context>
<context>
    <name>paretoscope::Opening</name>
    <message>
        <source>New network</source>
        <translation>Neues Netzwerk</translation>
    </message>
    <message>
        <source>cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Change anything: the frontier follows.</source>
        <translation>Ändern Sie, was Sie möchten: Die Front folgt.</translation>
    </message>
    <message>
        <source>New model</source>
        <translation>Neues Modell</translation>
    </message>
</context>
<context>
    <name>paretoscope::ParameterSlider</name>
    <message>
        <source>Parameter</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>The parameters that the model gives as one number</source>
        <translation>Die Parameter, die das Modell als eine einzelne Zahl angibt</translation>
    </message>
    <message>
        <source>Slider for the parameter</source>
        <translation>Schieberegler für den Parameter</translation>
    </message>
    <message>
        <source>Drag it, and the frontier follows</source>
        <translation>Ziehen Sie, und die Front folgt</translation>
    </message>
    <message>
        <source>Value of the parameter</source>
        <translation>Wert des Parameters</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
</context>
<context>
    <name>paretoscope::PivotPractice</name>
    <message>
        <source>Not yet: a variable still misses its bound.</source>
        <translation>Noch nicht: Eine Variable verletzt noch ihre Schranke.</translation>
    </message>
    <message>
        <source>Not %1: it is within its bounds. The dual simplex takes out one that is not.</source>
        <translation>Nicht %1: Sie liegt innerhalb ihrer Schranken. Der duale Simplex nimmt eine heraus, die das nicht tut.</translation>
    </message>
    <message>
        <source>Right: the basis has %1.</source>
        <translation>Richtig: Die Basis hat %1.</translation>
    </message>
    <message>
        <source>Right: nothing enters.</source>
        <translation>Richtig: Nichts tritt ein.</translation>
    </message>
    <message>
        <source>Some column can mend that row.</source>
        <translation>Eine Spalte kann diese Zeile noch berichtigen.</translation>
    </message>
    <message>
        <source>Not %1: moving it does not bring %2 nearer to its bound.</source>
        <translation>Nicht %1: Ihre Änderung bringt %2 der Schranke nicht näher.</translation>
    </message>
    <message>
        <source>Not %1: its ratio is %2, but that of %3 is only %4.</source>
        <translation>Nicht %1: Ihr Quotient ist %2, der für %3 aber nur %4.</translation>
    </message>
    <message>
        <source>Right.</source>
        <translation>Richtig.</translation>
    </message>
    <message>
        <source>The one to leave is %1.</source>
        <translation>Austreten muss %1.</translation>
    </message>
    <message>
        <source>Look for a basic variable that misses its bound.</source>
        <translation>Suchen Sie eine Basisvariable, die ihre Schranke verletzt.</translation>
    </message>
    <message>
        <source>Of the columns that can mend the row, look for the least ratio of reduced cost to entry.</source>
        <translation>Suchen Sie unter den Spalten, die die Zeile berichtigen können, den kleinsten Quotienten aus reduzierten Kosten und Eintrag.</translation>
    </message>
    <message>
        <source>Nothing enters.</source>
        <translation>Nichts tritt ein.</translation>
    </message>
    <message>
        <source>The one to enter is %1.</source>
        <translation>Eintreten muss %1.</translation>
    </message>
    <message>
        <source>Nothing Enters</source>
        <translation>Nichts tritt ein</translation>
    </message>
    <message>
        <source>Nothing Leaves</source>
        <translation>Nichts tritt aus</translation>
    </message>
    <message>
        <source>Nothing Blocks</source>
        <translation>Nichts blockiert</translation>
    </message>
    <message>
        <source>Not %1: it leaves %2 as it is.</source>
        <translation>Nicht %1: %2 bleibt dabei gleich.</translation>
    </message>
    <message>
        <source>Not %1: each unit it moves raises %2 by %3.</source>
        <translation>Nicht %1: Jede Einheit erhöht %2 um %3.</translation>
    </message>
    <message>
        <source>Not %1: %2.</source>
        <translation>Nicht %1: %2.</translation>
    </message>
    <message>
        <source>Not %1: %2. This stage has to improve %3.</source>
        <translation>Nicht %1: %2. Diese Phase muss %3 verbessern.</translation>
    </message>
    <message>
        <source>Not yet %1: it pays only from λ = %2, and %3 already from λ = %4.</source>
        <translation>Noch nicht %1: Sie lohnt sich erst ab λ = %2, %3 dagegen schon ab λ = %4.</translation>
    </message>
    <message>
        <source>The basis would no longer be optimal for the present λ.</source>
        <translation>Die Basis wäre für das aktuelle λ nicht mehr optimal.</translation>
    </message>
    <message>
        <source>It skips a vertex.</source>
        <translation>Das überspringt eine Ecke.</translation>
    </message>
    <message>
        <source>Not %1: it changes neither objective, and only gives another solution for the same point.</source>
        <translation>Nicht %1: Sie ändert keines der Ziele und liefert nur eine andere Lösung für denselben Punkt.</translation>
    </message>
    <message>
        <source>Not %1: %2. That goes back the way the sweep came.</source>
        <translation>Nicht %1: %2. Das führt den Weg zurück, den der Durchlauf gekommen ist.</translation>
    </message>
    <message>
        <source>Not %1: %2. Nothing gets better, so the new point would be dominated.</source>
        <translation>Nicht %1: %2. Nichts wird besser, also wäre der neue Punkt dominiert.</translation>
    </message>
    <message numerus="yes">
        <source>Not yet: %n of the reduced costs would still help.</source>
        <translation>
            <numerusform>Noch nicht: Nach den reduzierten Kosten würde noch %n Variable helfen.</numerusform>
            <numerusform>Noch nicht: Nach den reduzierten Kosten würden noch %n Variablen helfen.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is in the basis already.</source>
        <translation>%1 ist bereits in der Basis.</translation>
    </message>
    <message>
        <source>%1 is fixed, and cannot move.</source>
        <translation>%1 ist fixiert und kann sich nicht ändern.</translation>
    </message>
    <message>
        <source>Right: each unit that %1 moves lowers %2 by %3.</source>
        <translation>Richtig: Jede Einheit von %1 senkt %2 um %3.</translation>
    </message>
    <message>
        <source>Right, %1: %2.</source>
        <translation>Richtig, %1: %2.</translation>
    </message>
    <message>
        <source>Its λ = %1 ties for the largest.</source>
        <translation>Mit λ = %1 liegt sie gleichauf an der Spitze.</translation>
    </message>
    <message>
        <source>Its λ = %1 is the largest.</source>
        <translation>Sie hat mit λ = %1 den größten Wert.</translation>
    </message>
    <message>
        <source>The rule in use would take %1, but any that helps will do at this stage.</source>
        <translation>Die eingestellte Regel nähme %1, aber in dieser Phase ist jede recht, die hilft.</translation>
    </message>
    <message>
        <source>Something does block: after a step of %1, a variable is on its bound.</source>
        <translation>Doch, etwas blockiert: Nach einer Schrittweite von %1 liegt eine Variable an ihrer Schranke.</translation>
    </message>
    <message>
        <source>True, nothing blocks it, but this ray leads the wrong way. Undo, and let another enter.</source>
        <translation>Stimmt, nichts blockiert, aber dieser Strahl führt in die falsche Richtung. Nehmen Sie die Wahl zurück und lassen Sie eine andere eintreten.</translation>
    </message>
    <message>
        <source>That is the right one to leave.</source>
        <translation>Genau diese muss austreten.</translation>
    </message>
    <message>
        <source>Not %1: it has room for %2, but %3 for only %4.</source>
        <translation>Nicht %1: Sie hat Spielraum für %2, %3 aber nur für %4.</translation>
    </message>
    <message>
        <source>%1 would go negative, to %2.</source>
        <translation>%1 würde negativ, nämlich %2.</translation>
    </message>
    <message>
        <source>It would put %1.</source>
        <translation>Die Folge wäre: %1.</translation>
    </message>
    <message>
        <source>%1 cannot leave: it is not a basic cell of the loop.</source>
        <translation>%1 kann nicht austreten: Es ist kein Basisfeld des Kreises.</translation>
    </message>
    <message>
        <source>%1 cannot leave: it is not a tree arc of the cycle.</source>
        <translation>%1 kann nicht austreten: Sie ist keine Baumkante des Kreises.</translation>
    </message>
    <message>
        <source>%1 cannot leave: its entry in this column is 0.</source>
        <translation>%1 kann nicht austreten: Ihr Eintrag in dieser Spalte ist 0.</translation>
    </message>
    <message>
        <source>Not %1: it rises by %2 a unit, with no bound ahead. To make it leave, %3 would have to move the wrong way.</source>
        <translation>Nicht %1: Sie steigt um %2 je Einheit, ohne auf eine Schranke zu treffen. Damit sie austritt, müsste sich %3 in die falsche Richtung ändern.</translation>
    </message>
    <message>
        <source>Not %1: it falls by %2 a unit, with no bound ahead. To make it leave, %3 would have to move the wrong way.</source>
        <translation>Nicht %1: Sie fällt um %2 je Einheit, ohne auf eine Schranke zu treffen. Damit sie austritt, müsste sich %3 in die falsche Richtung ändern.</translation>
    </message>
    <message>
        <source>The first to reach a bound leaves: the one with the least room for its rate. Those figures are now filled in.</source>
        <translation>Es tritt aus, was zuerst eine Schranke erreicht, also den kleinsten Spielraum im Verhältnis zur Änderungsrate hat. Diese Zahlen sind jetzt eingetragen.</translation>
    </message>
    <message>
        <source>Nothing blocks it.</source>
        <translation>Nichts blockiert.</translation>
    </message>
    <message>
        <source>Nothing improves %1 any more. Look for one that leaves it as it is, and improves %2.</source>
        <translation>Nichts verbessert %1 noch. Suchen Sie eine Variable, die daran nichts ändert und %2 verbessert.</translation>
    </message>
    <message>
        <source>Among those that improve %1, look for the largest λ = gain / (price + gain). Those figures are now filled in.</source>
        <translation>Suchen Sie unter denen, die %1 verbessern, das größte λ = Gewinn / (Preis + Gewinn). Diese Zahlen sind jetzt eingetragen.</translation>
    </message>
    <message>
        <source>Look for a reduced cost that improves %1.</source>
        <translation>Suchen Sie reduzierte Kosten, die %1 verbessern.</translation>
    </message>
    <message>
        <source>That lands at %1, which is not feasible: it has %2.</source>
        <translation>Das führt zum unzulässigen Punkt %1: %2.</translation>
    </message>
    <message>
        <source>That lands at %1, which is dominated.</source>
        <translation>Das führt zu %1, und dieser Punkt ist dominiert.</translation>
    </message>
    <message>
        <source>That lands at %1.</source>
        <translation>Das führt zu %1.</translation>
    </message>
    <message>
        <source>This basis has come round again.</source>
        <translation>Diese Basis ist wiedergekehrt.</translation>
    </message>
    <message>
        <source>“Undo Choice” goes back.</source>
        <translation>Mit „Zurücknehmen“ geht es zurück.</translation>
    </message>
    <message>
        <source>That is the end of the method.</source>
        <translation>Damit ist die Methode am Ende angelangt.</translation>
    </message>
    <message>
        <source>Click the cell that leaves.</source>
        <translation>Klicken Sie auf das austretende Feld.</translation>
    </message>
    <message>
        <source>Click the arc that leaves.</source>
        <translation>Klicken Sie auf die austretende Kante.</translation>
    </message>
    <message>
        <source>Click the row that leaves.</source>
        <translation>Klicken Sie auf die austretende Zeile.</translation>
    </message>
    <message>
        <source>Click the cell that enters.</source>
        <translation>Klicken Sie auf das eintretende Feld.</translation>
    </message>
    <message>
        <source>Click the arc that enters, in the list or on the drawing.</source>
        <translation>Klicken Sie in der Liste oder der Zeichnung auf die eintretende Kante.</translation>
    </message>
    <message>
        <source>Next table</source>
        <translation>Nächstes Tableau</translation>
    </message>
    <message>
        <source>Now fill in the next table. Type a fraction or a decimal into each framed cell, and press Enter.</source>
        <translation>Füllen Sie nun das nächste Tableau aus. Tippen Sie in jedes umrahmte Feld einen Bruch oder eine Dezimalzahl, und drücken Sie die Eingabetaste.</translation>
    </message>
    <message>
        <source>Right: the table is complete.</source>
        <translation>Richtig: Das Tableau ist vollständig.</translation>
    </message>
    <message>
        <source>“%1” is no number. Write it as 7/2, 3.5 or 2M − 1.</source>
        <translation>„%1“ ist keine Zahl. Schreiben Sie etwa 7/2, 3,5 oder 2M − 1.</translation>
    </message>
    <message>
        <source>%1 is not right for that cell.</source>
        <translation>%1 ist für dieses Feld nicht richtig.</translation>
    </message>
    <message>
        <source>Shift the amount round the cycle, and price the new basis as you did the last.</source>
        <translation>Verschieben Sie die Menge entlang des Kreises, und bewerten Sie die neue Basis wie die letzte.</translation>
    </message>
    <message>
        <source>Divide the pivot’s row by the pivot. From each other row, take that new row times its entry in the pivot’s column.</source>
        <translation>Teilen Sie die Pivotzeile durch das Pivotelement. Ziehen Sie von jeder anderen Zeile diese neue Zeile ab, mal dem Eintrag in der Pivotspalte.</translation>
    </message>
    <message>
        <source>One cell is now filled in.</source>
        <translation>Ein Feld ist nun ausgefüllt.</translation>
    </message>
    <message>
        <source>Not %1.</source>
        <translation>Nicht %1.</translation>
    </message>
    <message>
        <source>Click the column that enters, or say that nothing enters.</source>
        <translation>Klicken Sie auf die eintretende Spalte, oder geben Sie an, dass nichts eintritt.</translation>
    </message>
</context>
<context>
    <name>paretoscope::PivotWords</name>
    <message>
        <source>the slack of %1</source>
        <translation>die Schlupfvariable von %1</translation>
    </message>
    <message>
        <source>%1, the made-up arc that carries back the amount sent,</source>
        <translation>%1, die gedachte Kante, die die gesendete Menge zurückführt,</translation>
    </message>
    <message>
        <source>The slack of %1</source>
        <translation>Die Schlupfvariable von %1</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>each unit sent round its cycle %1</source>
        <translation>Jede durch ihren Kreis geschickte Einheit %1</translation>
    </message>
    <message>
        <source>each unit taken off it, round its cycle, %1</source>
        <translation>Jede entlang ihres Kreises abgezogene Einheit %1</translation>
    </message>
    <message>
        <source>each unit %1</source>
        <translation>Jede Einheit %1</translation>
    </message>
    <message>
        <source>each unit less of it %1</source>
        <translation>Jede Einheit weniger %1</translation>
    </message>
    <message>
        <source>%1 at %2, below its bound %3</source>
        <translation>%1 liegt mit %2 unter ihrer Schranke %3</translation>
    </message>
    <message>
        <source>%1 at %2, above its bound %3</source>
        <translation>%1 liegt mit %2 über ihrer Schranke %3</translation>
    </message>
    <message>
        <source>and more</source>
        <translation>und so weiter</translation>
    </message>
    <message>
        <source>; </source>
        <translation>; </translation>
    </message>
    <message>
        <source>the weighted sum at λ = %1</source>
        <translation>die gewichtete Summe bei λ = %1</translation>
    </message>
    <message>
        <source>Nothing else would help.</source>
        <translation>Nichts anderes würde helfen.</translation>
    </message>
    <message>
        <source>Of the %1 that would help, Bland’s rule takes the first.</source>
        <translation>Von den %1, die helfen würden, nimmt die Bland-Regel die erste.</translation>
    </message>
    <message>
        <source>Dantzig’s rule takes the largest gain per unit. There is a tie with %1; any would do, and the first is taken.</source>
        <translation>Die Dantzig-Regel nimmt den größten Gewinn je Einheit. Es besteht Gleichstand mit %1; jede wäre recht, und die erste wird genommen.</translation>
    </message>
    <message>
        <source>Of the %1 that would help, Dantzig’s rule takes the largest gain per unit.</source>
        <translation>Von den %1, die helfen würden, nimmt die Dantzig-Regel die mit dem größten Gewinn je Einheit.</translation>
    </message>
    <message>
        <source>This basis is not feasible: it has %1. In all, that is a shortfall of %2.</source>
        <translation>Diese Basis ist unzulässig: %1. Insgesamt beträgt die Unzulässigkeit %2.</translation>
    </message>
    <message>
        <source>%1 enters: %2.</source>
        <translation>%1 tritt ein: %2.</translation>
    </message>
    <message>
        <source>That improves %1 by %2 a unit.</source>
        <translation>Das verbessert %1 um %2 je Einheit.</translation>
    </message>
    <message>
        <source>The basis is optimal for %1 already. Among those optima the best %2 comes first, or the sweep would begin at a point that is no corner of the frontier.</source>
        <translation>Die Basis ist für %1 bereits optimal. Unter diesen Optima wird zuerst %2 optimiert, sonst begänne der Durchlauf an einem Punkt, der keine Ecke der Front ist.</translation>
    </message>
    <message>
        <source>It pays once the weight on %1 falls to λ = %2 / (%3 + %4) = %5.</source>
        <translation>Das lohnt sich, sobald das Gewicht von %1 auf λ = %2 / (%3 + %4) = %5 fällt.</translation>
    </message>
    <message>
        <source>Nothing else improves %1.</source>
        <translation>Nichts anderes verbessert %1.</translation>
    </message>
    <message>
        <source>There is a tie with %1 at that λ: they lead the same way on the chart, so any would do, and the first is taken.</source>
        <translation>Bei diesem λ besteht Gleichstand mit %1: Sie führen im Diagramm in dieselbe Richtung, also wäre jede recht, und die erste wird genommen.</translation>
    </message>
    <message>
        <source>That is the largest such λ; next would be %1, at %2.</source>
        <translation>Das ist das größte solche λ; als Nächstes käme %1, bei %2.</translation>
    </message>
    <message>
        <source>So %1 has no best value. But the ray costs %2, and stops paying at λ = %3. The frontier begins with a ray, and the method goes on at that λ.</source>
        <translation>Also hat %1 keinen Bestwert. Der Strahl verschlechtert aber %2 und lohnt sich ab λ = %3 nicht mehr. Die Front beginnt mit einem Strahl, und die Methode fährt bei diesem λ fort.</translation>
    </message>
    <message>
        <source>The frontier runs on from %1 without end, in the direction %2.</source>
        <translation>Die Front läuft ab %1 unbeschränkt in Richtung %2 weiter.</translation>
    </message>
    <message>
        <source>Every solution can be improved without end, so none is efficient.</source>
        <translation>Jede Lösung lässt sich unbeschränkt verbessern, also ist keine effizient.</translation>
    </message>
    <message>
        <source>No arc of the cycle ever fills or empties: this is a ray.</source>
        <translation>Keine Kante des Kreises wird je voll oder leer: Dies ist ein Strahl.</translation>
    </message>
    <message>
        <source>No variable ever reaches a bound as it moves: this is a ray.</source>
        <translation>Keine Variable erreicht dabei je eine Schranke: Dies ist ein Strahl.</translation>
    </message>
    <message>
        <source>It reaches its own other bound, %1, after a step of %2, and nothing stops it sooner. This is a bound flip: the basis stays the same.</source>
        <translation>Sie erreicht nach einer Schrittweite von %2 ihre eigene andere Schranke, %1, und nichts hält sie früher auf. Dies ist ein Schrankenwechsel: Die Basis bleibt gleich.</translation>
    </message>
    <message>
        <source>%1 leaves the tree: it is the first of the cycle to reach a bound, %2, once %3 has been pushed round.</source>
        <translation>%1 verlässt den Baum: Sie erreicht als erste Kante des Kreises eine Schranke, %2, sobald die Menge %3 hindurchgeschickt ist.</translation>
    </message>
    <message>
        <source>%1 leaves: it reaches %2 first, after a step of %3 / %4 = %5.</source>
        <translation>%1 tritt aus: Sie erreicht %2 als Erste, nach einer Schrittweite von %3 / %4 = %5.</translation>
    </message>
    <message>
        <source>This pivot is degenerate: the basis changes, but the point stays at %1.</source>
        <translation>Dieser Pivotschritt ist entartet: Die Basis wechselt, aber der Punkt bleibt bei %1.</translation>
    </message>
    <message>
        <source>That leaves a shortfall of %1.</source>
        <translation>Es bleibt eine Unzulässigkeit von %1.</translation>
    </message>
    <message>
        <source>That takes %1 to %2.</source>
        <translation>Das bringt %1 auf %2.</translation>
    </message>
    <message>
        <source>This basis still has %1, and no variable can move in a way that lowers the shortfall of %2.</source>
        <translation>In dieser Basis gilt noch: %1. Keine Variable lässt sich so ändern, dass die Unzulässigkeit von %2 sinkt.</translation>
    </message>
    <message>
        <source>So every solution of the equations misses some bound. That proves that none is feasible.</source>
        <translation>Also verletzt jede Lösung der Gleichungen eine Schranke. Das beweist, dass keine zulässig ist.</translation>
    </message>
    <message>
        <source>The last step found a ray.</source>
        <translation>Der letzte Schritt hat einen Strahl gefunden.</translation>
    </message>
    <message>
        <source>No reduced cost promises a better %1, and the basis is optimal at λ = %2.</source>
        <translation>Die reduzierten Kosten versprechen keine Verbesserung von %1, und die Basis ist bei λ = %2 optimal.</translation>
    </message>
    <message>
        <source>That proves that %1 stays best all the way down to λ = 0, so no corner is left.</source>
        <translation>Das beweist, dass %1 bis hinab zu λ = 0 optimal bleibt; es ist also keine Ecke übrig.</translation>
    </message>
    <message>
        <source>The ratio test has a tie with %1, which could leave as well. What does not leave stays in the basis on its bound, so the next basis is degenerate.</source>
        <translation>Im Quotiententest besteht Gleichstand mit %1; auch dort wäre ein Austritt möglich. Was nicht austritt, bleibt an seiner Schranke in der Basis, also ist die nächste Basis entartet.</translation>
    </message>
    <message>
        <source>That takes the objectives to %1.</source>
        <translation>Das führt zu den Zielwerten %1.</translation>
    </message>
    <message>
        <source>That takes the objectives to %1: a gain of %2 in %3, at a price of %4 in %5.</source>
        <translation>Das führt zu den Zielwerten %1: ein Gewinn von %2 bei %3, zum Preis von %4 bei %5.</translation>
    </message>
    <message>
        <source>the shortfall</source>
        <translation>die Unzulässigkeit</translation>
    </message>
    <message>
        <source>%1 leaves, since it misses its bound. %2 enters, with the least ratio, %3.</source>
        <translation>%1 tritt aus, da sie ihre Schranke verletzt. %2 tritt ein, mit dem kleinsten Quotienten, %3.</translation>
    </message>
    <message>
        <source>%1 enters: each unit it moves lowers %2 by %3.</source>
        <translation>%1 tritt ein: Jede Einheit senkt %2 um %3.</translation>
    </message>
    <message>
        <source>%1 enters, with the largest λ, %2.</source>
        <translation>%1 tritt ein, mit dem größten λ, %2.</translation>
    </message>
    <message>
        <source>Nothing blocks it.</source>
        <translation>Nichts blockiert.</translation>
    </message>
    <message>
        <source>It reaches its own other bound first.</source>
        <translation>Sie erreicht zuerst ihre eigene andere Schranke.</translation>
    </message>
    <message>
        <source>%1 leaves, with the least room, %2.</source>
        <translation>%1 tritt aus, mit dem kleinsten Spielraum, %2.</translation>
    </message>
    <message>
        <source>%1 leaves, with the least ratio, %2.</source>
        <translation>%1 tritt aus, mit dem kleinsten Quotienten, %2.</translation>
    </message>
    <message>
        <source>The reduced costs are optimal, but the basis is not feasible.</source>
        <translation>Die reduzierten Kosten sind optimal, doch die Basis ist unzulässig.</translation>
    </message>
    <message>
        <source>By Bland’s rule, the first variable that misses a bound leaves: %1.</source>
        <translation>Nach Blands Regel tritt die erste Variable aus, die eine Schranke verletzt: %1.</translation>
    </message>
    <message>
        <source>The variable that misses its bound by most leaves: %1.</source>
        <translation>Die Variable, die ihre Schranke am stärksten verletzt, tritt aus: %1.</translation>
    </message>
    <message>
        <source>Of the columns that can mend its row, %1 has the least ratio of reduced cost to entry, %2 / %3 = %4. It enters, and the reduced costs stay optimal.</source>
        <translation>Unter den Spalten, die ihre Zeile berichtigen können, hat %1 den kleinsten Quotienten aus reduzierten Kosten und Eintrag, %2 / %3 = %4. Sie tritt ein, und die reduzierten Kosten bleiben optimal.</translation>
    </message>
    <message>
        <source>Dantzig’s rule has stalled at this corner, so Bland’s takes over until the point moves: of the %1 that would help, the first enters.</source>
        <translation>Dantzigs Regel steckt in dieser Ecke fest, daher gilt Blands Regel, bis sich der Punkt bewegt: Von den %1, die helfen würden, tritt die erste ein.</translation>
    </message>
    <message>
        <source>%1 improves along it without end, so the problem is unbounded.</source>
        <translation>%1 verbessert sich darauf endlos, das Problem ist also unbeschränkt.</translation>
    </message>
    <message>
        <source>Round its loop, the cells gain and lose in turn. Of those that lose, %1 has the least, %2. That much is shifted, and it leaves.</source>
        <translation>Entlang des Kreises gewinnen und verlieren die Felder abwechselnd. Von den verlierenden hat %1 am wenigsten, %2. So viel wird verschoben, und es tritt aus.</translation>
    </message>
    <message>
        <source>This pivot is degenerate: the basis changes, but the solution does not.</source>
        <translation>Dieser Pivotschritt ist entartet: Die Basis ändert sich, die Lösung nicht.</translation>
    </message>
    <message>
        <source>No reduced cost promises a better %1, so %1 = %2 is optimal.</source>
        <translation>Keine reduzierten Kosten versprechen ein besseres %1, also ist %1 = %2 optimal.</translation>
    </message>
    <message>
        <source>No reduced cost promises a better %1, so %1 = %2 is optimal, at %3.</source>
        <translation>Keine reduzierten Kosten versprechen ein besseres %1, also ist %1 = %2 optimal, bei %3.</translation>
    </message>
    <message>
        <source>It is not the only optimum: %1 has the reduced cost 0, and can enter at no loss.</source>
        <translation>Es ist nicht das einzige Optimum: %1 hat die reduzierten Kosten 0 und kann ohne Verlust eintreten.</translation>
    </message>
    <message>
        <source>The optimal solutions run on without end.</source>
        <translation>Die optimalen Lösungen setzen sich endlos fort.</translation>
    </message>
    <message>
        <source>That leads to %1, and all between the two is optimal as well.</source>
        <translation>Das führt zu %1, und alles zwischen beiden ist ebenfalls optimal.</translation>
    </message>
    <message>
        <source>It is the only optimum.</source>
        <translation>Es ist das einzige Optimum.</translation>
    </message>
    <message>
        <source>No column can mend the row that has %1. That proves that the problem is infeasible.</source>
        <translation>Keine Spalte kann die Zeile mit %1 berichtigen. Das beweist, dass das Problem unzulässig ist.</translation>
    </message>
    <message>
        <source>The artificial variables still add up to %1, and no column can lower that. That proves that the problem is infeasible.</source>
        <translation>Die künstlichen Variablen ergeben zusammen noch %1, und keine Spalte kann das senken. Das beweist, dass das Problem unzulässig ist.</translation>
    </message>
    <message>
        <source>the sum that M penalises</source>
        <translation>die mit M bestrafte Summe</translation>
    </message>
</context>
<context>
    <name>paretoscope::PlanFile</name>
    <message>
        <source>Workbook (*.xlsx)</source>
        <translation>Arbeitsmappe (*.xlsx)</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV-Tabelle (*.csv)</translation>
    </message>
    <message>
        <source>GeoJSON for maps (*.geojson)</source>
        <translation>GeoJSON für Karten (*.geojson)</translation>
    </message>
    <message>
        <source>GPX track (*.gpx)</source>
        <translation>GPX-Track (*.gpx)</translation>
    </message>
    <message>
        <source>Paths</source>
        <translation>Pfade</translation>
    </message>
    <message>
        <source>origin</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>destination</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>amount</source>
        <translation>Menge</translation>
    </message>
    <message>
        <source>path</source>
        <translation>Pfad</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>Restriktionen</translation>
    </message>
    <message>
        <source>constraint</source>
        <translation>Restriktion</translation>
    </message>
    <message>
        <source>value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>at least</source>
        <translation>mindestens</translation>
    </message>
    <message>
        <source>at most</source>
        <translation>höchstens</translation>
    </message>
    <message>
        <source>to spare</source>
        <translation>Schlupf</translation>
    </message>
    <message>
        <source>share used</source>
        <translation>genutzter Anteil</translation>
    </message>
    <message>
        <source>Frontier</source>
        <translation>Pareto-Front</translation>
    </message>
    <message>
        <source>point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>remark</source>
        <translation>Anmerkung</translation>
    </message>
    <message>
        <source>change from the row above</source>
        <translation>Änderung zur Zeile darüber</translation>
    </message>
    <message>
        <source>chosen</source>
        <translation>gewählt</translation>
    </message>
    <message>
        <source>blends with the row above</source>
        <translation>mischbar mit der Zeile darüber</translation>
    </message>
    <message>
        <source>open end</source>
        <translation>offenes Ende</translation>
    </message>
    <message>
        <source>may be beaten</source>
        <translation>vielleicht übertroffen</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>Bookmarks</source>
        <translation>Lesezeichen</translation>
    </message>
    <message>
        <source>kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>objective</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>open site</source>
        <translation>offener Standort</translation>
    </message>
    <message>
        <source>arc</source>
        <translation>Kante</translation>
    </message>
    <message>
        <source>variable</source>
        <translation>Variable</translation>
    </message>
    <message>
        <source>About</source>
        <translation>Info</translation>
    </message>
    <message>
        <source>km on street</source>
        <translation>km auf der Straße</translation>
    </message>
</context>
<context>
    <name>paretoscope::PlanPage</name>
    <message>
        <source>Variable by its indices</source>
        <translation>Variable nach ihren Indizes</translation>
    </message>
    <message>
        <source>Only non-zero</source>
        <translation>Nur ≠ 0</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Variablen</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>Restriktionen</translation>
    </message>
    <message>
        <source>Only binding</source>
        <translation>Nur bindende</translation>
    </message>
    <message>
        <source>Part of the plan</source>
        <translation>Teil des Plans</translation>
    </message>
    <message>
        <source>Index to plot over</source>
        <translation>Index für das Diagramm</translation>
    </message>
    <message>
        <source>All variables and constraints</source>
        <translation>Alle Variablen und Restriktionen</translation>
    </message>
    <message>
        <source>No plot</source>
        <translation>Kein Diagramm</translation>
    </message>
    <message>
        <source>Plot over %1</source>
        <translation>Diagramm über %1</translation>
    </message>
</context>
<context>
    <name>paretoscope::PlanPane</name>
    <message>
        <source>Selected plan</source>
        <translation>Gewählter Plan</translation>
    </message>
    <message>
        <source>This result has only its points.</source>
        <translation>Dieses Ergebnis hat nur seine Punkte.</translation>
    </message>
    <message>
        <source>The selected plan is shown here in full.</source>
        <translation>Hier steht der gewählte Plan im Einzelnen.</translation>
    </message>
</context>
<context>
    <name>paretoscope::PlanRows</name>
    <message>
        <source>kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>variable</source>
        <translation>Variable</translation>
    </message>
    <message>
        <source>lane or site</source>
        <translation>Relation oder Standort</translation>
    </message>
    <message>
        <source>from</source>
        <translation>von</translation>
    </message>
    <message>
        <source>to</source>
        <translation>nach</translation>
    </message>
    <message>
        <source>other</source>
        <translation>Sonstiges</translation>
    </message>
    <message>
        <source>constant</source>
        <translation>Konstante</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>(no name)</source>
        <translation>(ohne Namen)</translation>
    </message>
    <message>
        <source>%1 → %2</source>
        <translation>%1 → %2</translation>
    </message>
    <message>
        <source>site</source>
        <translation>Standort</translation>
    </message>
    <message>
        <source>open site</source>
        <translation>offener Standort</translation>
    </message>
    <message>
        <source>closed site</source>
        <translation>geschlossener Standort</translation>
    </message>
    <message>
        <source>backup</source>
        <translation>Ersatzroute</translation>
    </message>
    <message>
        <source>primary</source>
        <translation>Hauptroute</translation>
    </message>
    <message>
        <source>street</source>
        <translation>Straße</translation>
    </message>
    <message>
        <source>lane</source>
        <translation>Relation</translation>
    </message>
    <message>
        <source>link</source>
        <translation>Verbindung</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>amount</source>
        <translation>Menge</translation>
    </message>
    <message>
        <source>value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>capacity</source>
        <translation>Kapazität</translation>
    </message>
    <message>
        <source>upper bound</source>
        <translation>obere Schranke</translation>
    </message>
    <message>
        <source>used</source>
        <translation>genutzt</translation>
    </message>
    <message>
        <source>share used</source>
        <translation>genutzter Anteil</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Summe</translation>
    </message>
</context>
<context>
    <name>paretoscope::Plot</name>
    <message>
        <source>may yet be beaten</source>
        <translation>evtl. noch dominiert</translation>
    </message>
    <message>
        <source>out of date</source>
        <translation>veraltet</translation>
    </message>
    <message>
        <source>points may hide here</source>
        <translation>hier sind Punkte möglich</translation>
    </message>
    <message>
        <source>best for some weighting</source>
        <translation>optimal für eine Gewichtung</translation>
    </message>
    <message>
        <source>efficient, but no weighting finds it</source>
        <translation>effizient, für keine Gewichtung optimal</translation>
    </message>
    <message>
        <source>plans with fractions</source>
        <translation>Pläne mit Brüchen</translation>
    </message>
    <message>
        <source>feasible plans</source>
        <translation>zulässige Pläne</translation>
    </message>
    <message>
        <source>claimed without weighted cuts</source>
        <translation>ohne gewichtete Schnitte behauptet</translation>
    </message>
    <message>
        <source>false: no solution has this</source>
        <translation>falsch: ohne Lösung</translation>
    </message>
    <message>
        <source>false</source>
        <translation>falsch</translation>
    </message>
    <message>
        <source>with fractions allowed</source>
        <translation>mit erlaubten Brüchen</translation>
    </message>
    <message>
        <source>best %1</source>
        <translation>Bestwert %1</translation>
    </message>
    <message>
        <source>ideal</source>
        <translation>Ideal</translation>
    </message>
    <message>
        <source>nadir</source>
        <translation>Nadir</translation>
    </message>
    <message>
        <source>target</source>
        <translation>Wunschpunkt</translation>
    </message>
    <message>
        <source>supported</source>
        <translation>unterstützt</translation>
    </message>
    <message>
        <source>unsupported</source>
        <translation>nicht unterstützt</translation>
    </message>
    <message>
        <source>solved only within limits</source>
        <translation>nur innerhalb von Grenzen gelöst</translation>
    </message>
    <message>
        <source>an end that another point beats</source>
        <translation>von einem anderen Punkt geschlagenes Ende</translation>
    </message>
    <message>
        <source>beaten end</source>
        <translation>geschlagenes Ende</translation>
    </message>
    <message>
        <source>this frontier</source>
        <translation>diese Front</translation>
    </message>
    <message>
        <source>approximate</source>
        <translation>genähert</translation>
    </message>
    <message>
        <source>incomplete</source>
        <translation>unvollständig</translation>
    </message>
    <message>
        <source>only a part</source>
        <translation>nur ein Teil</translation>
    </message>
    <message>
        <source>Point %1</source>
        <translation>Punkt %1</translation>
    </message>
    <message>
        <source>the shade changes with the open sites</source>
        <translation>der Farbton wechselt mit den offenen Standorten</translation>
    </message>
    <message>
        <source>shade: open sites</source>
        <translation>Farbton: Standorte</translation>
    </message>
    <message>
        <source>the shade changes with the integer plan</source>
        <translation>der Farbton wechselt mit dem ganzzahligen Plan</translation>
    </message>
    <message>
        <source>shade: integer plan</source>
        <translation>Farbton: ganzzahliger Plan</translation>
    </message>
</context>
<context>
    <name>paretoscope::PolytopePainter</name>
    <message>
        <source>(%1, %2, %3)</source>
        <translation>(%1; %2; %3)</translation>
    </message>
    <message>
        <source>the region has no end</source>
        <translation>der Bereich ist unbeschränkt</translation>
    </message>
</context>
<context>
    <name>paretoscope::Practice</name>
    <message>
        <source>Your score is %1 %: %2 of %3 choices were right at once. Hints taken: %4.</source>
        <translation>Ihr Ergebnis ist %1 %: %2 von %3 Entscheidungen waren sofort richtig. Genutzte Tipps: %4.</translation>
    </message>
    <message>
        <source>Right.</source>
        <translation>Richtig.</translation>
    </message>
    <message>
        <source>Right, though the lesson goes on with another that is as good.</source>
        <translation>Richtig, auch wenn die Lektion mit einer ebenso guten Wahl fortfährt.</translation>
    </message>
</context>
<context>
    <name>paretoscope::Preferences</name>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>The language changes when Paretoscope is started again.</source>
        <translation>Die Sprache wechselt beim nächsten Start von Paretoscope.</translation>
    </message>
    <message>
        <source>&amp;Restart Now</source>
        <translation>&amp;Jetzt neu starten</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>&amp;Später</translation>
    </message>
    <message>
        <source>&amp;Appearance</source>
        <translation>&amp;Erscheinungsbild</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>Wie das &amp;System</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>Spr&amp;ache</translation>
    </message>
    <message>
        <source>All but English are model-translated</source>
        <translation>Außer Englisch von einem Sprachmodell übersetzt</translation>
    </message>
</context>
<context>
    <name>paretoscope::PriceTable</name>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>node</source>
        <translation>Knoten</translation>
    </message>
    <message>
        <source>arc</source>
        <translation>Kante</translation>
    </message>
    <message>
        <source>constraint</source>
        <translation>Restriktion</translation>
    </message>
    <message>
        <source>variable</source>
        <translation>Variable</translation>
    </message>
    <message>
        <source>value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>supply</source>
        <translation>Angebot</translation>
    </message>
    <message>
        <source>flow</source>
        <translation>Fluss</translation>
    </message>
    <message>
        <source>reduced cost</source>
        <translation>reduzierte Kosten</translation>
    </message>
    <message>
        <source>potential</source>
        <translation>Potenzial</translation>
    </message>
    <message>
        <source>shadow price</source>
        <translation>Schattenpreis</translation>
    </message>
    <message>
        <source>reduced %1</source>
        <translation>%1 reduziert</translation>
    </message>
    <message>
        <source>potential in %1</source>
        <translation>Potenzial in %1</translation>
    </message>
    <message>
        <source>price in %1</source>
        <translation>Preis in %1</translation>
    </message>
    <message>
        <source>weighted</source>
        <translation>gewichtet</translation>
    </message>
    <message>
        <source>The same for the weighted sum of the objectives</source>
        <translation>Dasselbe für die gewichtete Summe der Ziele</translation>
    </message>
    <message>
        <source>Within this range the basis stays optimal, if nothing else changes</source>
        <translation>In diesem Bereich bleibt die Basis optimal, wenn sich sonst nichts ändert</translation>
    </message>
    <message>
        <source>limit’s range</source>
        <translation>Bereich der Grenze</translation>
    </message>
    <message>
        <source>if full, capacity’s range</source>
        <translation>falls voll, Bereich der Kapazität</translation>
    </message>
    <message>
        <source>cost’s range</source>
        <translation>Bereich der Kosten</translation>
    </message>
    <message>
        <source>range in %1</source>
        <translation>Bereich in %1</translation>
    </message>
    <message>
        <source>weighted range</source>
        <translation>gewichteter Bereich</translation>
    </message>
    <message>
        <source>%1, one-sided</source>
        <translation>%1, einseitig</translation>
    </message>
    <message>
        <source>%1 by %2</source>
        <translation>%1 um %2</translation>
    </message>
    <message>
        <source> and </source>
        <translation> und </translation>
    </message>
    <message>
        <source>The limit of %1 has no price anywhere from %2.</source>
        <translation>Die Grenze von %1 hat im Bereich %2 keinen Preis.</translation>
    </message>
    <message>
        <source>%1 is full. For capacities from %3, each unit more changes %2.</source>
        <translation>%1 ist voll. Für Kapazitäten im Bereich %3 ändert jede weitere Einheit %2.</translation>
    </message>
    <message>
        <source>For limits of %1 from %3, each unit more changes %2.</source>
        <translation>Für Grenzen von %1 im Bereich %3 ändert jede weitere Einheit %2.</translation>
    </message>
    <message>
        <source>It stands at an end of that range, so beyond it another price holds.</source>
        <translation>Sie steht an einem Ende dieses Bereichs; jenseits davon gilt ein anderer Preis.</translation>
    </message>
    <message>
        <source>Sending %1 one more unit from the largest supplier changes %2.</source>
        <translation>Eine weitere Einheit vom größten Anbieter zu %1 ändert %2.</translation>
    </message>
    <message>
        <source>%1 has no reduced cost. The solution stays optimal while its cost stays in its range.</source>
        <translation>%1 hat keine reduzierten Kosten. Die Lösung bleibt optimal, solange die Kosten in ihrem Bereich bleiben.</translation>
    </message>
    <message>
        <source>Forcing one unit more of %1 changes %2.</source>
        <translation>Eine erzwungene weitere Einheit von %1 ändert %2.</translation>
    </message>
</context>
<context>
    <name>paretoscope::PriceWording</name>
    <message>
        <source>time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>distance</source>
        <translation>Strecke</translation>
    </message>
    <message>
        <source>distance on main roads</source>
        <translation>Strecke auf Hauptstraßen</translation>
    </message>
    <message>
        <source>%1 percentage points</source>
        <translation>%1 Prozentpunkte</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>%1 more %2</source>
        <translation>%1 mehr %2</translation>
    </message>
    <message>
        <source>%1 less %2</source>
        <translation>%1 weniger %2</translation>
    </message>
    <message>
        <source>minute</source>
        <translation>Minute</translation>
    </message>
    <message>
        <source>hour</source>
        <translation>Stunde</translation>
    </message>
    <message>
        <source>hop</source>
        <translation>Hop</translation>
    </message>
    <message>
        <source>percentage point</source>
        <translation>Prozentpunkt</translation>
    </message>
    <message>
        <source>unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>%1 units</source>
        <translation>%1 Einheiten</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <comment>unit of time</comment>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>percentage points</source>
        <translation>Prozentpunkte</translation>
    </message>
    <message>
        <source>%1 per %2 saved</source>
        <translation>%1 je %2 Einsparung</translation>
    </message>
    <message>
        <source>%1 per %2 gained</source>
        <translation>%1 je %2 mehr</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>mindestens %1</translation>
    </message>
    <message>
        <source>up to %1</source>
        <translation>bis zu %1</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>%1 percentage points of %2</source>
        <translation>%1 Prozentpunkte %2</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <comment>2 in cost</comment>
        <translation>%1 an %2</translation>
    </message>
    <message>
        <source>%1 for each %2 saved</source>
        <translation>%1 je %2 Einsparung</translation>
    </message>
    <message>
        <source>%1 for each %2 gained</source>
        <translation>%1 je %2 mehr</translation>
    </message>
    <message>
        <source>%1 buys %2</source>
        <translation>%1 bringen %2</translation>
    </message>
    <message>
        <source>%1 buy %2</source>
        <translation>%1 bringen %2</translation>
    </message>
    <message>
        <source> and </source>
        <translation> und </translation>
    </message>
    <message>
        <source>km of main road</source>
        <translation>km Hauptstraße</translation>
    </message>
</context>
<context>
    <name>paretoscope::PricesPanel</name>
    <message>
        <source>Prices of the flow</source>
        <translation>Preise des Flusses</translation>
    </message>
    <message>
        <source>Prices</source>
        <translation>Preise</translation>
    </message>
    <message>
        <source>Only priced</source>
        <translation>Nur mit Preis</translation>
    </message>
    <message>
        <source>Vary It</source>
        <translation>Variieren</translation>
    </message>
    <message>
        <source>Show the Dual</source>
        <translation>Duales zeigen</translation>
    </message>
    <message>
        <source>What the table lists</source>
        <translation>Was die Tabelle zeigt</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Knoten</translation>
    </message>
    <message>
        <source>Arcs</source>
        <translation>Kanten</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>Restriktionen</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Variablen</translation>
    </message>
    <message>
        <source>Plot the best value as this limit or cost varies</source>
        <translation>Den besten Wert zeichnen, während diese Grenze oder diese Kosten variieren</translation>
    </message>
    <message>
        <source>Prices appear once a solution is selected.</source>
        <translation>Preise erscheinen, sobald eine Lösung gewählt ist.</translation>
    </message>
    <message>
        <source>Working out the prices…</source>
        <translation>Preise werden berechnet…</translation>
    </message>
    <message>
        <source>This point has no prices: no weights were found for which it is optimal.</source>
        <translation>Dieser Punkt hat keine Preise: Es wurden keine Gewichte gefunden, für die er optimal ist.</translation>
    </message>
    <message>
        <source>The weighted sum is %1, for which this point is best.</source>
        <translation>Die gewichtete Summe ist %1; für sie ist dieser Punkt der beste.</translation>
    </message>
    <message>
        <source>These prices hold with the integer choices fixed as they are.</source>
        <translation>Diese Preise gelten bei festgehaltenen ganzzahligen Entscheidungen.</translation>
    </message>
    <message>
        <source>The point is degenerate, so some prices hold on one side only, and others would be as valid.</source>
        <translation>Der Punkt ist entartet; manche Preise gelten daher nur einseitig, und andere wären ebenso gültig.</translation>
    </message>
    <message>
        <source>Dual of the relaxation of %1</source>
        <translation>Duales der Relaxation von %1</translation>
    </message>
    <message>
        <source>Dual of %1</source>
        <translation>Duales von %1</translation>
    </message>
    <message>
        <source>The point lies inside an edge or a face. These figures are those of one of its corners.</source>
        <translation>Der Punkt liegt im Innern einer Kante oder Seitenfläche. Diese Zahlen gehören zu einer ihrer Ecken.</translation>
    </message>
</context>
<context>
    <name>paretoscope::ProbeLesson</name>
    <message>
        <source>weight space</source>
        <translation>Gewichtsraum</translation>
    </message>
    <message>
        <source>search zones</source>
        <translation>Suchzonen</translation>
    </message>
    <message>
        <source>No corner of any region gives a better point, so no weights do.</source>
        <translation>Keine Ecke eines Bereichs liefert einen besseren Punkt, also auch keine andere Gewichtung.</translation>
    </message>
    <message>
        <source>No zone is left in which a point could hide.</source>
        <translation>Es ist keine Zone übrig, in der noch ein Punkt liegen könnte.</translation>
    </message>
    <message>
        <source>This problem</source>
        <translation>Dieses Problem</translation>
    </message>
    <message>
        <source>objective</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>at worst</source>
        <translation>Grenze</translation>
    </message>
    <message>
        <source>found</source>
        <translation>gefunden</translation>
    </message>
    <message>
        <source>No known point dominates anything within these limits. The best %1 is sought there.</source>
        <translation>Innerhalb dieser Grenzen dominiert kein bekannter Punkt etwas. Dort wird der beste Wert für %1 gesucht.</translation>
    </message>
    <message>
        <source>Equal weights give a first solution.</source>
        <translation>Gleiche Gewichte liefern eine erste Lösung.</translation>
    </message>
    <message>
        <source>The weights %1 are a corner of the regions in which the known points are best.</source>
        <translation>Die Gewichte %1 sind eine Ecke der Bereiche, in denen die bekannten Punkte optimal sind.</translation>
    </message>
    <message>
        <source>%1 is better there than any of them, and gets a region of its own.</source>
        <translation>%1 ist dort besser als sie alle und erhält einen eigenen Bereich.</translation>
    </message>
    <message>
        <source>%1 is new. Each zone that holds it is split, one part for each objective.</source>
        <translation>%1 ist neu. Jede Zone, die den Punkt enthält, wird geteilt, in einen Teil je Ziel.</translation>
    </message>
    <message>
        <source>Their sum improves without end in the direction %1, which rules out all such weights.</source>
        <translation>Ihre Summe verbessert sich in Richtung %1 unbeschränkt, was alle solchen Gewichte ausschließt.</translation>
    </message>
    <message>
        <source>Nothing is better there, so this corner stands.</source>
        <translation>Dort ist nichts besser, also bleibt diese Ecke bestehen.</translation>
    </message>
    <message>
        <source>There is none, so this zone is empty.</source>
        <translation>Es gibt keinen, also ist diese Zone leer.</translation>
    </message>
</context>
<context>
    <name>paretoscope::ProfileChart</name>
    <message>
        <source>Values along the frontier</source>
        <translation>Werte entlang der Front</translation>
    </message>
</context>
<context>
    <name>paretoscope::ProgramEditor</name>
    <message>
        <source>Text of the program</source>
        <translation>Text des Programms</translation>
    </message>
    <message>
        <source>Loading the text…</source>
        <translation>Text wird geladen…</translation>
    </message>
    <message>
        <source>This is only the beginning. The text is too large to edit here: the limit is %1 MB, and %L2 characters a line.</source>
        <translation>Dies ist nur der Anfang. Der Text ist zu groß, um ihn hier zu bearbeiten: Die Grenze liegt bei %1 MB und %L2 Zeichen je Zeile.</translation>
    </message>
    <message>
        <source>Files of the model</source>
        <translation>Dateien des Modells</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
</context>
<context>
    <name>paretoscope::ProgramPanel</name>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blöcke</translation>
    </message>
    <message>
        <source>The split for Benders decomposition</source>
        <translation>Die Aufteilung für die Benders-Zerlegung</translation>
    </message>
</context>
<context>
    <name>paretoscope::Purposes</name>
    <message>
        <source>Choose a route</source>
        <translation>Eine Route wählen</translation>
    </message>
    <message>
        <source>Plan a supply chain or a backbone</source>
        <translation>Eine Lieferkette oder ein Backbone planen</translation>
    </message>
    <message>
        <source>Solve a model</source>
        <translation>Ein Modell lösen</translation>
    </message>
    <message>
        <source>Teach and learn the simplex</source>
        <translation>Das Simplexverfahren lehren und lernen</translation>
    </message>
</context>
<context>
    <name>paretoscope::QuestionBar</name>
    <message>
        <source>Kind of question</source>
        <translation>Art der Frage</translation>
    </message>
    <message>
        <source>First objective</source>
        <translation>Erstes Ziel</translation>
    </message>
    <message>
        <source>Second objective</source>
        <translation>Zweites Ziel</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Further objectives</source>
        <translation>Weitere Ziele</translation>
    </message>
    <message>
        <source>Trade three or more objectives</source>
        <translation>Drei oder mehr Ziele abwägen</translation>
    </message>
    <message>
        <source>Amount to send</source>
        <translation>Zu sendende Menge</translation>
    </message>
    <message>
        <source>any</source>
        <translation>frei</translation>
    </message>
    <message>
        <source>The amount to send. Leave it empty to trade the amount itself.</source>
        <translation>Die zu sendende Menge. Lassen Sie das Feld leer, um die Menge selbst abzuwägen.</translation>
    </message>
    <message>
        <source>From node</source>
        <translation>Startknoten</translation>
    </message>
    <message>
        <source>To node</source>
        <translation>Zielknoten</translation>
    </message>
    <message>
        <source>Type any part of a name, or right-click a node in the drawing</source>
        <translation>Geben Sie einen Teil des Namens ein oder klicken Sie in der Zeichnung mit rechts auf einen Knoten</translation>
    </message>
    <message>
        <source>of</source>
        <translation>der Menge</translation>
    </message>
    <message>
        <source>from</source>
        <translation>von</translation>
    </message>
    <message>
        <source>to</source>
        <translation>nach</translation>
    </message>
    <message>
        <source>trading</source>
        <translation>mit</translation>
    </message>
    <message>
        <source>against</source>
        <translation>gegen</translation>
    </message>
    <message>
        <source>method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>Routen</translation>
    </message>
    <message>
        <source>Single paths between two nodes (bi-objective shortest paths)</source>
        <translation>Einzelne Wege zwischen zwei Knoten (bikriterielle kürzeste Wege)</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Fluss</translation>
    </message>
    <message>
        <source>An amount between two nodes, split as needed within the capacities</source>
        <translation>Eine Menge zwischen zwei Knoten, nach Bedarf innerhalb der Kapazitäten aufgeteilt</translation>
    </message>
    <message>
        <source>Flow of the supplies</source>
        <translation>Fluss der Angebote</translation>
    </message>
    <message>
        <source>From the nodes’ supplies to their demands (minimum-cost flow)</source>
        <translation>Von den Angeboten der Knoten zu ihren Bedarfen (kostenminimaler Fluss)</translation>
    </message>
    <message>
        <source>Integer program</source>
        <translation>Ganzzahliges Programm</translation>
    </message>
    <message>
        <source>Linear program</source>
        <translation>Lineares Programm</translation>
    </message>
    <message>
        <source>Plans that meet all constraints</source>
        <translation>Pläne, die alle Restriktionen erfüllen</translation>
    </message>
    <message>
        <source>+</source>
        <translation>+</translation>
    </message>
    <message>
        <source>and %1</source>
        <translation>und %1</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>und %1 weitere</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nichts</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Mixed program</source>
        <translation>Gemischtes Programm</translation>
    </message>
    <message>
        <source>Variable, constraint or formula…</source>
        <translation>Variable, Restriktion oder Formel…</translation>
    </message>
    <message>
        <source>via…</source>
        <translation>über…</translation>
    </message>
    <message>
        <source>Nodes to pass through or to avoid</source>
        <translation>Knoten, die zu besuchen oder zu meiden sind</translation>
    </message>
    <message>
        <source>Route + backup (links)</source>
        <translation>Route + Ersatz (Kanten)</translation>
    </message>
    <message>
        <source>A route and a backup that share no link</source>
        <translation>Eine Route und eine Ersatzroute ohne gemeinsame Kante</translation>
    </message>
    <message>
        <source>Route + backup (nodes)</source>
        <translation>Route + Ersatz (Knoten)</translation>
    </message>
    <message>
        <source>A route and a backup that share no node but their ends</source>
        <translation>Eine Route und eine Ersatzroute, die nur ihre Enden teilen</translation>
    </message>
    <message>
        <source>Demands</source>
        <translation>Bedarfe</translation>
    </message>
    <message>
        <source>Many origins and destinations that share the capacities (multi-commodity flow)</source>
        <translation>Viele Starts und Ziele, die sich die Kapazitäten teilen (Mehrgüterfluss)</translation>
    </message>
    <message>
        <source>Flow within the supplies</source>
        <translation>Fluss bis zum Angebot</translation>
    </message>
    <message>
        <source>The same, with each supply as an upper limit</source>
        <translation>Dasselbe, mit jedem Angebot als Obergrenze</translation>
    </message>
    <message>
        <source>Formula…</source>
        <translation>Formel…</translation>
    </message>
    <message>
        <source>New attribute…</source>
        <translation>Neues Attribut…</translation>
    </message>
    <message>
        <source>Way of travelling</source>
        <translation>Verkehrsmittel</translation>
    </message>
    <message>
        <source>by car</source>
        <translation>mit dem Auto</translation>
    </message>
    <message>
        <source>by bike</source>
        <translation>mit dem Rad</translation>
    </message>
    <message>
        <source>on foot</source>
        <translation>zu Fuß</translation>
    </message>
</context>
<context>
    <name>paretoscope::QuizPractice</name>
    <message>
        <source>Choices</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>click your choice</source>
        <translation>klicken Sie auf Ihre Wahl</translation>
    </message>
    <message>
        <source>Not “%1”.</source>
        <translation>Nicht „%1“.</translation>
    </message>
    <message>
        <source>The answer is “%1”.</source>
        <translation>Die Antwort ist „%1“.</translation>
    </message>
</context>
<context>
    <name>paretoscope::Recovery</name>
    <message>
        <source>Recovered work</source>
        <translation>Wiederhergestellte Arbeit</translation>
    </message>
    <message>
        <source>No recovery copy could be kept, so save soon. %1</source>
        <translation>Es ließ sich keine Sicherungskopie anlegen; speichern Sie daher bald. %1</translation>
    </message>
</context>
<context>
    <name>paretoscope::RegionPainter</name>
    <message>
        <source>no plan meets them all</source>
        <translation>kein Plan erfüllt alle Restriktionen</translation>
    </message>
    <message>
        <source>the region has no end</source>
        <translation>der Bereich ist unbeschränkt</translation>
    </message>
    <message>
        <source>(%1, %2)</source>
        <translation>(%1; %2)</translation>
    </message>
    <message>
        <source>incumbent</source>
        <translation>bisher beste</translation>
    </message>
</context>
<context>
    <name>paretoscope::RegionView</name>
    <message>
        <source>Feasible region</source>
        <translation>Zulässiger Bereich</translation>
    </message>
    <message>
        <source>Drag to turn it</source>
        <translation>Zum Drehen ziehen</translation>
    </message>
    <message>
        <source>region</source>
        <translation>Bereich</translation>
    </message>
</context>
<context>
    <name>paretoscope::Report</name>
    <message>
        <source>The best efficient solution has %1 = %2, at %3.</source>
        <translation>Die beste effiziente Lösung hat %1 = %2, bei %3.</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>%L1 warnings bear on this; they are listed at the end.</source>
        <translation>Dazu gibt es %L1 Warnungen; sie stehen am Ende.</translation>
    </message>
    <message>
        <source>and %L1 more</source>
        <translation>und %L1 weitere</translation>
    </message>
    <message>
        <source>Bookmark: %1</source>
        <translation>Lesezeichen: %1</translation>
    </message>
    <message>
        <source>It has %1.</source>
        <translation>Es hat %1.</translation>
    </message>
    <message>
        <source>Where the bookmarks differ</source>
        <translation>Worin sich die Lesezeichen unterscheiden</translation>
    </message>
    <message>
        <source>Against the baselines</source>
        <translation>Gegenüber den Referenzen</translation>
    </message>
    <message>
        <source>How this was worked out</source>
        <translation>Wie das ermittelt wurde</translation>
    </message>
    <message>
        <source>A solution is efficient if no other is better in one objective without being worse in another. The chart shows those.</source>
        <translation>Eine Lösung ist effizient, wenn keine andere in einem Ziel besser ist, ohne in einem anderen schlechter zu sein. Diese zeigt das Diagramm.</translation>
    </message>
    <message>
        <source>The chosen solution</source>
        <translation>Die gewählte Lösung</translation>
    </message>
    <message>
        <source>All efficient solutions</source>
        <translation>Alle effizienten Lösungen</translation>
    </message>
    <message>
        <source>%1. The method was “%2”, and it took %3 s.</source>
        <translation>%1. Die Methode war „%2“ und brauchte %3 s.</translation>
    </message>
</context>
<context>
    <name>paretoscope::ReportPage</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>This is the chosen solution.</source>
        <translation>Das ist die gewählte Lösung.</translation>
    </message>
    <message>
        <source>en</source>
        <comment>the code of this language</comment>
        <translation>de</translation>
    </message>
    <message>
        <source>Click the chart or move the slider to see another solution. This page holds %L1 of the %L2.</source>
        <translation>Klicken Sie ins Diagramm oder bewegen Sie den Regler, um eine andere Lösung zu sehen. Diese Seite enthält %L1 von %L2.</translation>
    </message>
    <message>
        <source>Click the chart or move the slider to see another solution.</source>
        <translation>Klicken Sie ins Diagramm oder bewegen Sie den Regler, um eine andere Lösung zu sehen.</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Lösung</translation>
    </message>
    <message>
        <source>Back to the chosen one</source>
        <translation>Zurück zur gewählten</translation>
    </message>
</context>
<context>
    <name>paretoscope::ResultCheck</name>
    <message>
        <source>Check This Result</source>
        <translation>Ergebnis prüfen</translation>
    </message>
    <message>
        <source>Checking the result without the method that made it…</source>
        <translation>Das Ergebnis wird unabhängig von seiner Methode geprüft…</translation>
    </message>
    <message>
        <source>The result is wrong:</source>
        <translation>Das Ergebnis ist falsch:</translation>
    </message>
    <message>
        <source>Proved:</source>
        <translation>Bewiesen:</translation>
    </message>
    <message>
        <source>Not proved:</source>
        <translation>Nicht bewiesen:</translation>
    </message>
    <message>
        <source>• %1</source>
        <translation>• %1</translation>
    </message>
</context>
<context>
    <name>paretoscope::ResultRows</name>
    <message>
        <source>%1?</source>
        <translation>%1?</translation>
    </message>
    <message>
        <source>all 0</source>
        <translation>alle 0</translation>
    </message>
    <message>
        <source>integer plan</source>
        <translation>ganzzahliger Plan</translation>
    </message>
    <message>
        <source>%1°</source>
        <translation>%1°</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>not kept</source>
        <translation>nicht gespeichert</translation>
    </message>
    <message>
        <source>plan: open sites</source>
        <translation>Plan: offene Standorte</translation>
    </message>
    <message>
        <source>plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>open: %1; %2</source>
        <translation>offen: %1; %2</translation>
    </message>
    <message>
        <source>open: %1</source>
        <translation>offen: %1</translation>
    </message>
    <message>
        <source>arcs in use: %L1</source>
        <translation>genutzte Kanten: %L1</translation>
    </message>
    <message>
        <source>; </source>
        <translation>; </translation>
    </message>
    <message>
        <source>opens %1</source>
        <translation>öffnet %1</translation>
    </message>
    <message>
        <source>closes %1</source>
        <translation>schließt %1</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>an arc, and the change of its flow</comment>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>and %L1 more</source>
        <translation>und %L1 weitere</translation>
    </message>
    <message>
        <source>the same flows</source>
        <translation>dieselben Flüsse</translation>
    </message>
</context>
<context>
    <name>paretoscope::ResultTable</name>
    <message>
        <source>Efficient points</source>
        <translation>Effiziente Punkte</translation>
    </message>
    <message>
        <source>point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>solution</source>
        <translation>Lösung</translation>
    </message>
    <message>
        <source>incomplete</source>
        <translation>unvollständig</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>only within limits</source>
        <translation>nur innerhalb von Grenzen</translation>
    </message>
    <message>
        <source>chosen by priority</source>
        <translation>nach Priorität gewählt</translation>
    </message>
    <message>
        <source>° open end</source>
        <translation>° offenes Ende</translation>
    </message>
    <message>
        <source>only the best solution</source>
        <translation>nur die beste Lösung</translation>
    </message>
</context>
<context>
    <name>paretoscope::RevisedLesson</name>
    <message>
        <source>A large program is made feasible by the dual simplex. It first picks a variable that is out of bounds to leave, and then from that one’s row the variable that mends it at the least cost.</source>
        <translation>Ein großes Programm wird mit dem dualen Simplex zulässig gemacht. Er wählt zuerst eine Variable außerhalb ihrer Schranken zum Austritt und dann aus deren Zeile die Variable, die das am günstigsten behebt.</translation>
    </message>
    <message>
        <source>Column of %1</source>
        <translation>Spalte von %1</translation>
    </message>
    <message>
        <source>row</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>ratio</source>
        <translation>Quotient</translation>
    </message>
    <message>
        <source>—</source>
        <translation>—</translation>
    </message>
    <message>
        <source>Row of %1</source>
        <translation>Zeile von %1</translation>
    </message>
    <message>
        <source>column</source>
        <translation>Spalte</translation>
    </message>
</context>
<context>
    <name>paretoscope::RunStatus</name>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Wird geöffnet…</translation>
    </message>
    <message>
        <source>Solving… points so far: %L1</source>
        <translation>Wird gelöst… Punkte bisher: %L1</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Wird gelöst…</translation>
    </message>
    <message>
        <source>Not solved</source>
        <translation>Nicht gelöst</translation>
    </message>
    <message>
        <source>Out of date: this problem is too slow to follow each edit, so press Solve</source>
        <translation>Veraltet: zu aufwendig, um jeder Änderung zu folgen; klicken Sie auf „Lösen“</translation>
    </message>
    <message>
        <source>Out of date: press Solve</source>
        <translation>Veraltet: auf „Lösen“ klicken</translation>
    </message>
    <message>
        <source>Solving… %1, points so far: %L2</source>
        <translation>Wird gelöst… %1, Punkte bisher: %L2</translation>
    </message>
    <message>
        <source>Practice: the answer stays hidden until you finish</source>
        <translation>Übung: Die Antwort bleibt verborgen, bis Sie fertig sind</translation>
    </message>
    <message>
        <source>Translating the model…</source>
        <translation>Das Modell wird übersetzt…</translation>
    </message>
</context>
<context>
    <name>paretoscope::Saving</name>
    <message>
        <source>%1 has been changed by another window or program since this one read it.</source>
        <translation>%1 wurde seit dem Einlesen von einem anderen Fenster oder Programm geändert.</translation>
    </message>
    <message>
        <source>Save the Project</source>
        <translation>Projekt speichern</translation>
    </message>
    <message>
        <source>Paretoscope project (*.pscope)</source>
        <translation>Paretoscope-Projekt (*.pscope)</translation>
    </message>
    <message>
        <source>%1 already exists.</source>
        <translation>%1 ist bereits vorhanden.</translation>
    </message>
    <message>
        <source>Save &amp;Elsewhere…</source>
        <translation>&amp;Woanders speichern…</translation>
    </message>
    <message>
        <source>&amp;Replace It</source>
        <translation>&amp;Ersetzen</translation>
    </message>
    <message>
        <source>Cannot Save</source>
        <translation>Speichern nicht möglich</translation>
    </message>
    <message>
        <source>%1

Your work is still here, and any earlier file is unchanged.</source>
        <translation>%1

Ihre Arbeit ist noch da, und eine frühere Datei bleibt unverändert.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>Unsaved Work</source>
        <translation>Ungespeicherte Arbeit</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>Änderungen an %1 speichern?</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Verwerfen</translation>
    </message>
</context>
<context>
    <name>paretoscope::SlideDeck</name>
    <message>
        <source>Step %1 of %2 · %3</source>
        <translation>Schritt %1 von %2 · %3</translation>
    </message>
</context>
<context>
    <name>paretoscope::SolutionPager</name>
    <message>
        <source>These solutions have the same values in every objective</source>
        <translation>Diese Lösungen haben in jedem Ziel dieselben Werte</translation>
    </message>
    <message>
        <source>Previous solution of this point</source>
        <translation>Vorherige Lösung dieses Punkts</translation>
    </message>
    <message>
        <source>Next solution of this point</source>
        <translation>Nächste Lösung dieses Punkts</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 von %L2</translation>
    </message>
</context>
<context>
    <name>paretoscope::SolutionsTable</name>
    <message>
        <source>#</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>This point may yet be beaten</source>
        <translation>Dieser Punkt kann noch dominiert werden</translation>
    </message>
    <message>
        <source>(%L1 of %L2) %3</source>
        <translation>(%L1 von %L2) %3</translation>
    </message>
    <message>
        <source>Solutions</source>
        <translation>Lösungen</translation>
    </message>
    <message>
        <source>The efficient solutions are listed here once there are some.</source>
        <translation>Hier stehen die effizienten Lösungen, sobald es welche gibt.</translation>
    </message>
    <message>
        <source>The price of the step from the row above</source>
        <translation>Der Preis des Schritts von der Zeile darüber</translation>
    </message>
    <message>
        <source>change from the row above</source>
        <translation>Änderung zur Zeile darüber</translation>
    </message>
    <message>
        <source>Each runs at least %1 % of its way apart from another of them</source>
        <translation>Jede verläuft zu mindestens %1 % getrennt von einer anderen davon</translation>
    </message>
    <message>
        <source>Only routes that really differ (%L1 of %L2)</source>
        <translation>Nur wirklich verschiedene Routen (%L1 von %L2)</translation>
    </message>
</context>
<context>
    <name>paretoscope::StartPage</name>
    <message>
        <source>Paretoscope</source>
        <translation>Paretoscope</translation>
    </message>
    <message>
        <source>See what one goal costs in terms of another.</source>
        <translation>Sehen Sie, was ein Ziel gemessen an einem anderen kostet.</translation>
    </message>
    <message>
        <source>Draw a network</source>
        <translation>Netzwerk zeichnen</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Zuletzt geöffnete Dateien</translation>
    </message>
    <message>
        <source>Back to %1</source>
        <translation>Zurück zu %1</translation>
    </message>
    <message>
        <source>None yet. Drop files here.</source>
        <translation>Noch keine. Dateien hier ablegen.</translation>
    </message>
    <message>
        <source>Template workbook…</source>
        <translation>Vorlage…</translation>
    </message>
    <message>
        <source>Write a model</source>
        <translation>Ein Modell schreiben</translation>
    </message>
</context>
<context>
    <name>paretoscope::StartWords</name>
    <message>
        <source>%1 for %2</source>
        <translation>%1 für %2</translation>
    </message>
    <message>
        <source>Substituting for the basic variables gives the line of %1.</source>
        <translation>Einsetzen der Basisvariablen ergibt die Zeile von %1.</translation>
    </message>
    <message>
        <source>The row of %1 is first written from its costs; %2 then clears it under the basic variables.</source>
        <translation>Die Zeile von %1 wird zuerst aus den Kosten gebildet; %2 räumt sie dann unter den Basisvariablen aus.</translation>
    </message>
    <message>
        <source>Slack and surplus variables make equations: %1.</source>
        <translation>Schlupf- und Überschussvariablen ergeben Gleichungen: %1.</translation>
    </message>
    <message>
        <source>The equations are solved for the first basis that was asked for.</source>
        <translation>Die Gleichungen sind nach der gewünschten Startbasis aufgelöst.</translation>
    </message>
    <message>
        <source>Artificial variables complete the basis: %1. Each unit of them worsens the objective by a huge M.</source>
        <translation>Künstliche Variablen vervollständigen die Basis: %1. Jede Einheit davon verschlechtert das Ziel um ein riesiges M.</translation>
    </message>
    <message>
        <source>Artificial variables complete the basis: %1. Phase 1 minimises their sum, %2.</source>
        <translation>Künstliche Variablen vervollständigen die Basis: %1. Phase 1 minimiert ihre Summe, %2.</translation>
    </message>
    <message>
        <source>The dual simplex needs reduced costs that are optimal. So until the basis is feasible it works on %1, in which the costs that would pay count as 0.</source>
        <translation>Der duale Simplex braucht optimale reduzierte Kosten. Bis die Basis zulässig ist, arbeitet er daher mit %1, worin lohnende Kosten als 0 zählen.</translation>
    </message>
    <message>
        <source>This basis is feasible already, which leaves the dual simplex nothing to do.</source>
        <translation>Diese Basis ist schon zulässig, sodass der duale Simplex nichts zu tun hat.</translation>
    </message>
    <message>
        <source>Every variable is within its bounds, so the basis is feasible, and phase 1 ends.</source>
        <translation>Jede Variable liegt in ihren Schranken; die Basis ist zulässig, und Phase 1 endet.</translation>
    </message>
    <message>
        <source>%1 is 0, so no artificial variable is in use. The basis is feasible, and phase 1 ends.</source>
        <translation>%1 ist 0, also wird keine künstliche Variable gebraucht. Die Basis ist zulässig, und Phase 1 endet.</translation>
    </message>
    <message>
        <source>Phase 2 brings the true costs back.</source>
        <translation>Phase 2 holt die wahren Kosten zurück.</translation>
    </message>
    <message>
        <source>Phase 2 drops the artificial columns, and brings the true costs back.</source>
        <translation>Phase 2 streicht die künstlichen Spalten und holt die wahren Kosten zurück.</translation>
    </message>
    <message>
        <source>An artificial variable that is still basic has to stay 0, so it leaves as soon as a pivot would change it.</source>
        <translation>Eine künstliche Variable, die noch in der Basis ist, muss 0 bleiben; sie tritt aus, sobald ein Pivotschritt sie ändern würde.</translation>
    </message>
</context>
<context>
    <name>paretoscope::StepActions</name>
    <message>
        <source>S&amp;teps</source>
        <translation>&amp;Schritte</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>F&amp;irst Step</source>
        <translation>&amp;Erster Schritt</translation>
    </message>
    <message>
        <source>Shift+F7</source>
        <translation>Shift+F7</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Zurück</translation>
    </message>
    <message>
        <source>F7</source>
        <translation>F7</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Abspielen</translation>
    </message>
    <message>
        <source>&amp;Forward</source>
        <translation>&amp;Weiter</translation>
    </message>
    <message>
        <source>F8</source>
        <translation>F8</translation>
    </message>
    <message>
        <source>&amp;Next Vertex</source>
        <translation>&amp;Nächste Ecke</translation>
    </message>
    <message>
        <source>F9</source>
        <translation>F9</translation>
    </message>
    <message>
        <source>Previous &amp;Vertex</source>
        <translation>&amp;Vorherige Ecke</translation>
    </message>
    <message>
        <source>Shift+F9</source>
        <translation>Shift+F9</translation>
    </message>
    <message>
        <source>&amp;Last Step</source>
        <translation>&amp;Letzter Schritt</translation>
    </message>
    <message>
        <source>Shift+F8</source>
        <translation>Shift+F8</translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <translation>Ctrl+L</translation>
    </message>
    <message>
        <source>Alt+0</source>
        <translation>Alt+0</translation>
    </message>
    <message>
        <source>&amp;Hint</source>
        <translation>&amp;Tipp</translation>
    </message>
    <message>
        <source>Ctrl+H</source>
        <translation>Ctrl+H</translation>
    </message>
    <message>
        <source>Take It &amp;Anyway</source>
        <translation>Trotz&amp;dem</translation>
    </message>
    <message>
        <source>Alt+Return</source>
        <translation>Alt+Return</translation>
    </message>
    <message>
        <source>&amp;Undo Choice</source>
        <translation>Z&amp;urücknehmen</translation>
    </message>
    <message>
        <source>Alt+Left</source>
        <translation>Alt+Left</translation>
    </message>
    <message>
        <source>Nothing Enters</source>
        <translation>Nichts tritt ein</translation>
    </message>
    <message>
        <source>Option&amp;s</source>
        <translation>&amp;Optionen</translation>
    </message>
    <message>
        <source>Hand&amp;out</source>
        <translation>&amp;Handout</translation>
    </message>
    <message>
        <source>All Steps &amp;with Answers…</source>
        <translation>Alle Schritte &amp;mit Lösungen…</translation>
    </message>
    <message>
        <source>&amp;Copy This Table for a Spreadsheet</source>
        <translation>Diese Tabelle für Tabellen&amp;kalkulation kopieren</translation>
    </message>
    <message>
        <source>Copy This Table as &amp;LaTeX</source>
        <translation>Diese Tabelle als &amp;LaTeX kopieren</translation>
    </message>
    <message>
        <source>Copy This Table as &amp;Markdown</source>
        <translation>Diese Tabelle als Mark&amp;down kopieren</translation>
    </message>
    <message>
        <source>F4</source>
        <translation>F4</translation>
    </message>
    <message>
        <source>Let &amp;Me Try</source>
        <translation>Selbst &amp;üben</translation>
    </message>
    <message>
        <source>Take the steps yourself, with the answer hidden (Ctrl+L). For problems of teaching size.</source>
        <translation>Gehen Sie die Schritte selbst, bei verborgener Antwort (Strg+L). Für Probleme in Lehrbuchgröße.</translation>
    </message>
    <message>
        <source>Pivot on Any &amp;Cell</source>
        <translation>Beliebi&amp;g pivotieren</translation>
    </message>
    <message>
        <source>Ctrl+Shift+L</source>
        <translation>Ctrl+Shift+L</translation>
    </message>
    <message>
        <source>Save Attemp&amp;t…</source>
        <translation>Versuch spei&amp;chern…</translation>
    </message>
    <message>
        <source>&amp;Replay Attempt</source>
        <translation>Versuch w&amp;iedergeben</translation>
    </message>
    <message>
        <source>New &amp;Exercises…</source>
        <translation>Neue Au&amp;fgaben…</translation>
    </message>
    <message>
        <source>Mar&amp;k Attempts…</source>
        <translation>Versuche &amp;bewerten…</translation>
    </message>
    <message>
        <source>W&amp;orksheet…</source>
        <translation>Arbeits&amp;blatt…</translation>
    </message>
    <message>
        <source>&amp;Slides…</source>
        <translation>&amp;Folien…</translation>
    </message>
</context>
<context>
    <name>paretoscope::StepsPanel</name>
    <message>
        <source>Explanation</source>
        <translation>Erklärung</translation>
    </message>
    <message>
        <source>|◀</source>
        <translation>|◀</translation>
    </message>
    <message>
        <source>◀</source>
        <translation>◀</translation>
    </message>
    <message>
        <source>▶</source>
        <translation>▶</translation>
    </message>
    <message>
        <source>▶|</source>
        <translation>▶|</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Steps a second while playing</source>
        <translation>Schritte pro Sekunde beim Abspielen</translation>
    </message>
    <message>
        <source>%1/s</source>
        <translation>%1/s</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Solving… The steps appear when the run ends or is stopped.</source>
        <translation>Wird gelöst… Die Schritte erscheinen, wenn der Lauf endet oder gestoppt wird.</translation>
    </message>
    <message>
        <source>There are no steps until the problem can be solved.</source>
        <translation>Schritte gibt es erst, wenn sich das Problem lösen lässt.</translation>
    </message>
    <message>
        <source>%1 solves whole problems at a time, and has no pivots to show. Choose the method Automatic.</source>
        <translation>Die Methode „%1“ löst jeweils ganze Probleme und hat keine Pivotschritte zu zeigen. Wählen Sie die Methode „Automatisch“.</translation>
    </message>
    <message>
        <source>No step was needed to see this. %1</source>
        <translation>Dafür war kein Schritt nötig. %1</translation>
    </message>
    <message>
        <source>Press Solve to run the method and record its steps.</source>
        <translation>Klicken Sie auf „Lösen“, um die Methode auszuführen und ihre Schritte aufzuzeichnen.</translation>
    </message>
    <message>
        <source>Your turn · %1</source>
        <translation>Sie sind dran · %1</translation>
    </message>
    <message>
        <source>Step %1 of %2 · %3</source>
        <translation>Schritt %1 von %2 · %3</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Move %1 of %2 · %3</source>
        <translation>Zug %1 von %2 · %3</translation>
    </message>
</context>
<context>
    <name>paretoscope::TablePane</name>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Filter for %1</source>
        <translation>Filter für %1</translation>
    </message>
</context>
<context>
    <name>paretoscope::TablePasting</name>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Update the Matching Rows?</source>
        <translation>Passende Zeilen aktualisieren?</translation>
    </message>
    <message>
        <source>The network already has %L1 of these %L2 rows. Updating gives those the new values, and adds the others.</source>
        <translation>Das Netzwerk hat schon %L1 dieser %L2 Zeilen. Aktualisieren gibt ihnen die neuen Werte und fügt die übrigen hinzu.</translation>
    </message>
    <message>
        <source>&amp;Update Them</source>
        <translation>Ak&amp;tualisieren</translation>
    </message>
    <message>
        <source>&amp;Add All as New</source>
        <translation>Alle als &amp;neu hinzufügen</translation>
    </message>
</context>
<context>
    <name>paretoscope::TableauSheet</name>
    <message>
        <source>basis</source>
        <translation>Basis</translation>
    </message>
    <message>
        <source>RHS</source>
        <translation>RS</translation>
    </message>
    <message>
        <source>Dictionary</source>
        <translation>Gleichungsform</translation>
    </message>
    <message>
        <source>Tableau</source>
        <translation>Tableau</translation>
    </message>
    <message>
        <source>its cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>ratio</source>
        <translation>Quotient</translation>
    </message>
    <message>
        <source>row operation</source>
        <translation>Zeilenoperation</translation>
    </message>
    <message>
        <source>stands at</source>
        <translation>steht bei</translation>
    </message>
    <message>
        <source>c</source>
        <translation>c</translation>
    </message>
    <message>
        <source>%1 (free)</source>
        <translation>%1 (frei)</translation>
    </message>
    <message>
        <source>%1 (fixed)</source>
        <translation>%1 (fixiert)</translation>
    </message>
    <message>
        <source>%1 (upper)</source>
        <translation>%1 (oben)</translation>
    </message>
    <message>
        <source>%1 =</source>
        <translation>%1 =</translation>
    </message>
    <message>
        <source>c − %1</source>
        <translation>c − %1</translation>
    </message>
    <message>
        <source>own bound</source>
        <translation>eigene Schranke</translation>
    </message>
    <message>
        <source>Inverse of the basis</source>
        <translation>Inverse der Basis</translation>
    </message>
</context>
<context>
    <name>paretoscope::ToolStrip</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Pick</source>
        <translation>Wählen</translation>
    </message>
    <message>
        <source>click or drag round items, and drag nodes to move them. Shift picks more.</source>
        <translation>Elemente anklicken oder umrahmen, Knoten durch Ziehen verschieben. Mit Umschalt wählen Sie weitere.</translation>
    </message>
    <message>
        <source>Node</source>
        <translation>Knoten</translation>
    </message>
    <message>
        <source>each click adds one</source>
        <translation>jeder Klick fügt einen hinzu</translation>
    </message>
    <message>
        <source>Arc</source>
        <translation>Kante</translation>
    </message>
    <message>
        <source>each drag adds one, and any node it lacks</source>
        <translation>jedes Ziehen fügt eine hinzu, samt fehlenden Knoten</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Hand</translation>
    </message>
    <message>
        <source>drag to move the view. The middle button does that with any tool.</source>
        <translation>Ziehen verschiebt die Ansicht. Mit der mittleren Maustaste geht das bei jedem Werkzeug.</translation>
    </message>
    <message>
        <source>Snap</source>
        <translation>Raster</translation>
    </message>
    <message>
        <source>nodes land on a grid</source>
        <translation>Knoten rasten am Raster ein</translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation>Anordnen</translation>
    </message>
    <message>
        <source>lay the whole network out anew</source>
        <translation>das ganze Netzwerk neu anordnen</translation>
    </message>
</context>
<context>
    <name>paretoscope::TransportLesson</name>
    <message>
        <source>Transportation table</source>
        <translation>Transporttableau</translation>
    </message>
    <message>
        <source>demand</source>
        <translation>Bedarf</translation>
    </message>
    <message>
        <source>supply</source>
        <translation>Angebot</translation>
    </message>
    <message>
        <source>Cells that improve %1</source>
        <translation>Felder, die %1 verbessern</translation>
    </message>
    <message>
        <source>cell</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>λ</source>
        <translation>λ</translation>
    </message>
    <message>
        <source>The first plan comes to %1. Its shipments are bold.</source>
        <translation>Der Startplan ergibt %1. Seine Mengen sind fett.</translation>
    </message>
    <message>
        <source>Starting from u = 0 in the first row, u + v equals the cost in each of their cells. Every other cell shows its reduced cost, cost − u − v, in brackets.</source>
        <translation>Ausgehend von u = 0 in der ersten Zeile ist u + v in jedem ihrer Felder gleich den Kosten. Jedes andere Feld zeigt in Klammern seine reduzierten Kosten, Kosten − u − v.</translation>
    </message>
    <message>
        <source>%1 is the north-west corner of what is still open.</source>
        <translation>%1 ist die Nordwestecke dessen, was noch offen ist.</translation>
    </message>
    <message>
        <source>Only one line is still open, and %1 is its best cell.</source>
        <translation>Nur eine Reihe ist noch offen, und %1 ist ihr bestes Feld.</translation>
    </message>
    <message>
        <source>%1 has the largest penalty, %2, and its best open cell is %3.</source>
        <translation>%1 hat die größte Differenz, %2, und das beste offene Feld dort ist %3.</translation>
    </message>
    <message>
        <source>Vogel’s method</source>
        <translation>Vogelsche Methode</translation>
    </message>
    <message>
        <source>the north-west corner rule</source>
        <translation>die Nordwesteckenregel</translation>
    </message>
    <message>
        <source>penalty</source>
        <translation>Differenz</translation>
    </message>
    <message>
        <source>—</source>
        <translation>—</translation>
    </message>
    <message>
        <source>Each cell has its cost in the corner. A line’s penalty is the gap between its two best open cells in %1.</source>
        <translation>Jedes Feld hat seine Kosten in der Ecke. Die Differenz einer Reihe ist der Abstand ihrer zwei besten offenen Felder in %1.</translation>
    </message>
    <message>
        <source>Each cell has its cost in the corner. The margins show what is still to be sent and received.</source>
        <translation>Jedes Feld hat seine Kosten in der Ecke. Die Ränder zeigen, was noch zu senden und zu empfangen ist.</translation>
    </message>
    <message>
        <source>It gets %1, the lesser of the supply %2 and the demand %3, which closes %4.</source>
        <translation>Es erhält %1, das Minimum aus dem Angebot %2 und dem Bedarf %3, was %4 schließt.</translation>
    </message>
    <message>
        <source>Both are used up, but only one is closed. The other gets a basic cell with 0, so that the basis stays complete.</source>
        <translation>Beide sind erschöpft, doch nur eine Reihe wird geschlossen. Die andere erhält ein Basisfeld mit 0, damit die Basis vollständig bleibt.</translation>
    </message>
    <message>
        <source>Find a first plan by Vogel’s method.</source>
        <translation>Bestimmen Sie einen Startplan mit der Vogelschen Methode.</translation>
    </message>
    <message>
        <source>Find a first plan by the north-west corner rule.</source>
        <translation>Bestimmen Sie einen Startplan mit der Nordwesteckenregel.</translation>
    </message>
    <message>
        <source>Improve it with u, v and the stepping-stone loop.</source>
        <translation>Verbessern Sie ihn mit u, v und dem Stepping-Stone-Kreis.</translation>
    </message>
    <message>
        <source>Take the best open cell of the line with the largest penalty.</source>
        <translation>Nehmen Sie das beste offene Feld der Reihe mit der größten Differenz.</translation>
    </message>
    <message>
        <source>Take the open cell that is furthest up and to the left.</source>
        <translation>Nehmen Sie das offene Feld, das am weitesten oben links liegt.</translation>
    </message>
    <message>
        <source>Click the cell that gets the next shipment.</source>
        <translation>Klicken Sie auf das Feld, das die nächste Menge erhält.</translation>
    </message>
</context>
<context>
    <name>paretoscope::TreeLesson</name>
    <message>
        <source>Search tree</source>
        <translation>Suchbaum</translation>
    </message>
    <message>
        <source>split</source>
        <translation>verzweigt</translation>
    </message>
    <message>
        <source>split by objectives</source>
        <translation>nach Zielen verzweigt</translation>
    </message>
    <message>
        <source>infeasible</source>
        <translation>unzulässig</translation>
    </message>
    <message>
        <source>solved</source>
        <translation>gelöst</translation>
    </message>
    <message>
        <source>%1 open</source>
        <translation>%1 offen</translation>
    </message>
    <message>
        <source>%1 closed</source>
        <translation>%1 geschlossen</translation>
    </message>
    <message>
        <source>%1 = %2</source>
        <translation>%1 = %2</translation>
    </message>
    <message>
        <source>%1 ≤ %2</source>
        <translation>%1 ≤ %2</translation>
    </message>
    <message>
        <source>%1 ≥ %2</source>
        <translation>%1 ≥ %2</translation>
    </message>
    <message>
        <source>%1 ≤ %2 ≤ %3</source>
        <translation>%1 ≤ %2 ≤ %3</translation>
    </message>
    <message>
        <source> and </source>
        <translation> und </translation>
    </message>
    <message>
        <source>No solution meets this, so the frontier ends here.</source>
        <translation>Keine Lösung erfüllt dies, also endet die Front hier.</translation>
    </message>
    <message>
        <source>Pruned: not even fractions meet all this.</source>
        <translation>Ausgelotet: Nicht einmal gebrochene Werte erfüllen all dies.</translation>
    </message>
    <message>
        <source>Every integer variable is fixed, so this is a single solution, and the branch ends.</source>
        <translation>Alle ganzzahligen Variablen sind fixiert; dies ist also eine einzelne Lösung, und der Zweig endet.</translation>
    </message>
    <message>
        <source>The best %1 within that limit gives the point %2. The next limit lies one step beyond it.</source>
        <translation>Der beste Wert für %1 innerhalb dieser Grenze ergibt den Punkt %2. Die nächste Grenze liegt einen Schritt dahinter.</translation>
    </message>
    <message>
        <source>Each child minimises one objective under a limit on the other.</source>
        <translation>Jeder Kindknoten minimiert ein Ziel unter einer Grenze für das andere.</translation>
    </message>
    <message>
        <source>It may still hold a new point.</source>
        <translation>Er kann noch einen neuen Punkt enthalten.</translation>
    </message>
    <message>
        <source>It branches on the arc %1: open in one child, closed in the other.</source>
        <translation>Verzweigt wird nach der Kante %1: in einem Kindknoten offen, im anderen geschlossen.</translation>
    </message>
    <message>
        <source>No variable is fractional, so it branches on %1, which is not fixed yet.</source>
        <translation>Keine Variable ist gebrochen, daher wird nach der noch nicht fixierten Variablen %1 verzweigt.</translation>
    </message>
    <message>
        <source>It branches on %1, above and below the %2 that the relaxation suggests.</source>
        <translation>Verzweigt wird nach %1, oberhalb und unterhalb des Werts %2 aus der Relaxation.</translation>
    </message>
    <message>
        <source>Fixings</source>
        <translation>Fixierungen</translation>
    </message>
    <message>
        <source>node</source>
        <translation>Knoten</translation>
    </message>
    <message>
        <source>fixes</source>
        <translation>fixiert</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nichts</translation>
    </message>
    <message>
        <source>upper bound set</source>
        <translation>obere Schrankenmenge</translation>
    </message>
    <message>
        <source>New points found here: %L1. The upper bound set now has %L2.</source>
        <translation>Hier neu gefundene Punkte: %L1. Die obere Schrankenmenge enthält nun %L2.</translation>
    </message>
    <message>
        <source>the search tree</source>
        <translation>Suchbaum</translation>
    </message>
    <message>
        <source>No node is open, so the upper bound set is the frontier.</source>
        <translation>Kein Knoten ist mehr offen, also ist die obere Schrankenmenge die Front.</translation>
    </message>
    <message>
        <source>The bound sets are named as for minimising: “lower” means better.</source>
        <translation>Die Schrankenmengen sind wie beim Minimieren benannt: Die „untere“ ist die bessere.</translation>
    </message>
    <message>
        <source>Node %1 adds %2 to node %3.</source>
        <translation>Knoten %1 entsteht aus Knoten %3 durch: %2.</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>keine Grenze</translation>
    </message>
    <message>
        <source>Only solutions with %1 could be new here.</source>
        <translation>Nur Lösungen mit %1 könnten hier neu sein.</translation>
    </message>
    <message>
        <source>Cover cuts added: %L1.</source>
        <translation>Hinzugefügte Cover-Schnitte: %L1.</translation>
    </message>
    <message>
        <source>before cuts</source>
        <translation>vor den Schnitten</translation>
    </message>
    <message>
        <source>point found</source>
        <translation>gefundener Punkt</translation>
    </message>
    <message>
        <source>lower bound set</source>
        <translation>untere Schrankenmenge</translation>
    </message>
    <message>
        <source>the node’s limits</source>
        <translation>Grenzen des Knotens</translation>
    </message>
    <message>
        <source>Pruned: its lower bound set is nowhere better than the upper bound set, so all it could hold is dominated by the points and segments found.</source>
        <translation>Ausgelotet: Seine untere Schrankenmenge ist nirgends besser als die obere, also wird alles, was er enthalten könnte, von den gefundenen Punkten und Segmenten dominiert.</translation>
    </message>
    <message>
        <source>Every integer variable is fixed, so this is a single integer plan, and the branch ends.</source>
        <translation>Jede ganzzahlige Variable ist fixiert; dies ist also ein einzelner ganzzahliger Plan, und der Zweig endet.</translation>
    </message>
    <message>
        <source>Its lower bound set is better than the upper bound set in %L1 separate places. Each becomes a child of its own.</source>
        <translation>Seine untere Schrankenmenge ist an %L1 getrennten Stellen besser als die obere. Jede wird ein eigenes Kind.</translation>
    </message>
    <message>
        <source>a new plan’s own frontier</source>
        <translation>eigene Front eines neuen Plans</translation>
    </message>
    <message>
        <source>The relaxation has whole numbers here. With those fixed, the simplex sweeps the plan’s own frontier, and its better parts join the upper bound set. Plans in that set: %L1.</source>
        <translation>Die Relaxation ist hier ganzzahlig. Mit diesen Werten fixiert durchläuft der Simplex die eigene Front des Plans, und deren bessere Teile kommen zur oberen Schrankenmenge. Pläne in dieser Menge: %L1.</translation>
    </message>
    <message>
        <source>Weights for which the solver tightened the bound: %L1.</source>
        <translation>Gewichte, für die der Löser die Schranke verschärft hat: %L1.</translation>
    </message>
    <message>
        <source>pruned</source>
        <translation>ausgelotet</translation>
    </message>
    <message>
        <source>limits</source>
        <translation>Grenzen</translation>
    </message>
    <message>
        <source>%1 in steps of %2</source>
        <translation>%1 in Schritten von %2</translation>
    </message>
    <message>
        <source>Whole numbers move %1, so only a gain of a full step counts.</source>
        <translation>Ganze Zahlen ändern %1, daher zählt nur ein Gewinn um einen vollen Schritt.</translation>
    </message>
    <message>
        <source>Pruned: it holds nothing better than the incumbent, %1.</source>
        <translation>Ausgelotet: Er enthält nichts Besseres als die bisher beste Lösung, %1.</translation>
    </message>
    <message>
        <source>Pruned: its lower bound set reaches none of the places where a new point could lie.</source>
        <translation>Ausgelotet: Seine untere Schrankenmenge erreicht keine der Stellen, an denen ein neuer Punkt liegen könnte.</translation>
    </message>
    <message>
        <source>Its lower bound set reaches %L1 of the places where a new point could lie. Pareto branching makes a child for each.</source>
        <translation>Seine untere Schrankenmenge erreicht %L1 der Stellen, an denen ein neuer Punkt liegen könnte. Pareto-Verzweigung erzeugt für jede ein Kind.</translation>
    </message>
    <message>
        <source>worst for a new point</source>
        <translation>Grenze für neue Punkte</translation>
    </message>
    <message>
        <source>Rounding its solution gives the new incumbent, %1.</source>
        <translation>Runden seiner Lösung ergibt die neue beste Lösung, %1.</translation>
    </message>
    <message>
        <source>No node is open, so nothing can beat the incumbent.</source>
        <translation>Kein Knoten ist offen, also kann nichts die bisher beste Lösung übertreffen.</translation>
    </message>
    <message>
        <source>The root stands for the whole problem, with fractions allowed and its rows tightened as far as whole numbers permit.</source>
        <translation>Die Wurzel steht für das ganze Problem, mit gebrochenen Werten erlaubt und so weit verschärften Zeilen, wie ganze Zahlen es zulassen.</translation>
    </message>
    <message>
        <source>Its bound is %1.</source>
        <translation>Seine Schranke ist %1.</translation>
    </message>
    <message>
        <source>The relaxation has no end, and there is a solution in whole numbers.</source>
        <translation>Die Relaxation ist unbeschränkt, und es gibt eine ganzzahlige Lösung.</translation>
    </message>
</context>
<context>
    <name>paretoscope::TreeSheets</name>
    <message>
        <source>Reduced costs</source>
        <translation>Reduzierte Kosten</translation>
    </message>
    <message>
        <source>arc</source>
        <translation>Kante</translation>
    </message>
    <message>
        <source>at</source>
        <translation>Lage</translation>
    </message>
    <message>
        <source>shortfall</source>
        <translation>Unzulässigkeit</translation>
    </message>
    <message>
        <source>λ</source>
        <translation>λ</translation>
    </message>
    <message>
        <source>lower</source>
        <translation>unten</translation>
    </message>
    <message>
        <source>upper</source>
        <translation>oben</translation>
    </message>
    <message>
        <source>Cycle</source>
        <translation>Kreis</translation>
    </message>
    <message>
        <source>cycle</source>
        <translation>Kreis</translation>
    </message>
    <message>
        <source>way</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>carries</source>
        <translation>Fluss</translation>
    </message>
    <message>
        <source>bounds</source>
        <translation>Schranken</translation>
    </message>
    <message>
        <source>room</source>
        <translation>Spielraum</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>—</source>
        <translation>—</translation>
    </message>
    <message>
        <source>Tree</source>
        <translation>Baum</translation>
    </message>
    <message>
        <source>tree arc</source>
        <translation>Baumkante</translation>
    </message>
    <message>
        <source>Potentials</source>
        <translation>Potenziale</translation>
    </message>
    <message>
        <source>node</source>
        <translation>Knoten</translation>
    </message>
    <message>
        <source>potentials</source>
        <translation>Potenziale</translation>
    </message>
</context>
<context>
    <name>paretoscope::UsagePanel</name>
    <message>
        <source>arc</source>
        <translation>Kante</translation>
    </message>
    <message>
        <source>variable</source>
        <translation>Variable</translation>
    </message>
    <message>
        <source>is in</source>
        <translation>kommt vor in</translation>
    </message>
    <message>
        <source>solutions</source>
        <translation>Lösungen</translation>
    </message>
    <message>
        <source>Unless all solutions are listed, there is one for each point</source>
        <translation>Sofern nicht alle Lösungen aufgelistet werden, gibt es eine je Punkt</translation>
    </message>
    <message>
        <source>every</source>
        <translation>allen</translation>
    </message>
    <message>
        <source>some</source>
        <translation>einigen</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keiner</translation>
    </message>
    <message>
        <source>Usage</source>
        <translation>Nutzung</translation>
    </message>
    <message>
        <source>Only in the selection</source>
        <translation>Nur in der Auswahl</translation>
    </message>
    <message>
        <source>This is known once there is a frontier.</source>
        <translation>Das steht fest, sobald es eine Front gibt.</translation>
    </message>
    <message>
        <source>In every efficient solution: %L1. In some: %L2. In none: %L3. Pick a row to mark the points that use it.</source>
        <translation>In jeder effizienten Lösung: %L1. In einigen: %L2. In keiner: %L3. Wählen Sie eine Zeile, um die zugehörigen Punkte zu markieren.</translation>
    </message>
    <message>
        <source>In every solution listed: %L1. In some: %L2. In none: %L3. Pick a row to mark the points that use it.</source>
        <translation>In jeder aufgelisteten Lösung: %L1. In einigen: %L2. In keiner: %L3. Wählen Sie eine Zeile, um die zugehörigen Punkte zu markieren.</translation>
    </message>
    <message>
        <source>flow</source>
        <translation>Fluss</translation>
    </message>
    <message>
        <source>value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>This result has only its points.</source>
        <translation>Dieses Ergebnis hat nur seine Punkte.</translation>
    </message>
</context>
<context>
    <name>paretoscope::VariableTable</name>
    <message>
        <source>= %1</source>
        <translation>= %1</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>≤ %1</source>
        <translation>≤ %1</translation>
    </message>
    <message>
        <source>≥ %1</source>
        <translation>≥ %1</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>variable</source>
        <translation>Variable</translation>
    </message>
    <message>
        <source>value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>limits</source>
        <translation>Grenzen</translation>
    </message>
</context>
<context>
    <name>paretoscope::VariationLesson</name>
    <message>
        <source>infeasible</source>
        <translation>unzulässig</translation>
    </message>
    <message>
        <source>unbounded</source>
        <translation>unbeschränkt</translation>
    </message>
    <message>
        <source>%1 = %2</source>
        <translation>%1 = %2</translation>
    </message>
    <message>
        <source>That is the end of the range.</source>
        <translation>Das ist das Ende des Bereichs.</translation>
    </message>
    <message>
        <source>At %1, %2 reaches its bound, and no column can mend its row. Beyond that the problem is infeasible.</source>
        <translation>Bei %1 erreicht %2 ihre Schranke, und keine Spalte kann ihre Zeile berichtigen. Jenseits davon ist das Problem unzulässig.</translation>
    </message>
    <message>
        <source>At %1, %2 reaches its bound and leaves. By the dual ratio test, %3 enters.</source>
        <translation>Bei %1 erreicht %2 ihre Schranke und tritt aus. Nach dem dualen Quotiententest tritt %3 ein.</translation>
    </message>
    <message>
        <source>At %1, the reduced cost of %2 reaches 0, and it enters.</source>
        <translation>Bei %1 werden die reduzierten Kosten von %2 zu 0, und sie tritt ein.</translation>
    </message>
    <message>
        <source>Nothing blocks it, so beyond that the problem is unbounded.</source>
        <translation>Nichts blockiert sie, also ist das Problem jenseits davon unbeschränkt.</translation>
    </message>
    <message>
        <source>It reaches its own other bound first.</source>
        <translation>Sie erreicht zuerst ihre eigene andere Schranke.</translation>
    </message>
    <message>
        <source>By the ratio test, %1 leaves.</source>
        <translation>Nach dem Quotiententest tritt %1 aus.</translation>
    </message>
    <message>
        <source>varying %1</source>
        <translation>Variation von %1</translation>
    </message>
    <message>
        <source>Now %1 stands for the limit of %2, and rises from %3.</source>
        <translation>Nun steht %1 für die Grenze von %2 und steigt von %3 an.</translation>
    </message>
    <message>
        <source>Now %1 stands for the cost of %2, and rises from %3.</source>
        <translation>Nun steht %1 für die Kosten von %2 und steigt von %3 an.</translation>
    </message>
    <message>
        <source>This basis is optimal for %1 ≤ %2 ≤ %3, with %4 = %5.</source>
        <translation>Diese Basis ist optimal für %1 ≤ %2 ≤ %3, mit %4 = %5.</translation>
    </message>
    <message>
        <source>This basis is optimal only at %1 = %2.</source>
        <translation>Diese Basis ist nur bei %1 = %2 optimal.</translation>
    </message>
</context>
<context>
    <name>paretoscope::VariationPanel</name>
    <message>
        <source>limit of %1</source>
        <translation>Grenze von %1</translation>
    </message>
    <message>
        <source>cost of %1</source>
        <translation>Kosten von %1</translation>
    </message>
    <message>
        <source>unbounded</source>
        <translation>unbeschränkt</translation>
    </message>
    <message>
        <source>infeasible</source>
        <translation>unzulässig</translation>
    </message>
    <message>
        <source>now</source>
        <translation>jetzt</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Show the Pivots</source>
        <translation>Pivotschritte zeigen</translation>
    </message>
    <message>
        <source>The least value</source>
        <translation>Der kleinste Wert</translation>
    </message>
    <message>
        <source>The greatest value</source>
        <translation>Der größte Wert</translation>
    </message>
    <message>
        <source>The best value over the range</source>
        <translation>Der beste Wert über den Bereich</translation>
    </message>
    <message>
        <source>to</source>
        <translation>bis</translation>
    </message>
    <message>
        <source>Vary</source>
        <translation>Variieren</translation>
    </message>
    <message>
        <source>from</source>
        <translation>von</translation>
    </message>
    <message>
        <source>for the best</source>
        <translation>Bestwert von</translation>
    </message>
    <message>
        <source>The range needs two numbers, the smaller first.</source>
        <translation>Der Bereich braucht zwei Zahlen, die kleinere zuerst.</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nichts</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Wird gelöst…</translation>
    </message>
    <message>
        <source>Choose a limit or a cost, and see the best value over its range.</source>
        <translation>Wählen Sie eine Grenze oder Kosten, und sehen Sie den besten Wert über deren Bereich.</translation>
    </message>
    <message>
        <source>There is no best value anywhere in this range.</source>
        <translation>In diesem Bereich gibt es nirgends einen besten Wert.</translation>
    </message>
</context>
<context>
    <name>paretoscope::WaypointBar</name>
    <message>
        <source>via</source>
        <translation>über</translation>
    </message>
    <message>
        <source>Add a node to pass through</source>
        <translation>Einen zu besuchenden Knoten hinzufügen</translation>
    </message>
    <message>
        <source>avoiding</source>
        <translation>ohne</translation>
    </message>
    <message>
        <source>Add a node to avoid</source>
        <translation>Einen zu meidenden Knoten hinzufügen</translation>
    </message>
    <message>
        <source>add a node</source>
        <translation>Knoten hinzufügen</translation>
    </message>
    <message>
        <source>%1 ×</source>
        <translation>%1 ×</translation>
    </message>
    <message>
        <source>Take out %1</source>
        <translation>%1 herausnehmen</translation>
    </message>
</context>
<context>
    <name>paretoscope::WeightStrip</name>
    <message>
        <source>Which point is best for which weight</source>
        <translation>Welcher Punkt für welches Gewicht der beste ist</translation>
    </message>
    <message>
        <source>The point that is best for λ × the first objective + (1 − λ) × the second. Where some range would be too narrow to see, all are drawn equally wide.</source>
        <translation>Der beste Punkt für λ × erstes Ziel + (1 − λ) × zweites Ziel. Wäre ein Intervall zu schmal, um es zu sehen, werden alle gleich breit gezeichnet.</translation>
    </message>
    <message>
        <source>λ = 1</source>
        <translation>λ = 1</translation>
    </message>
    <message>
        <source>still to come</source>
        <translation>folgt noch</translation>
    </message>
    <message>
        <source>…</source>
        <translation>…</translation>
    </message>
    <message>
        <source>(%1, %2)</source>
        <translation>(%1; %2)</translation>
    </message>
    <message>
        <source>#%1</source>
        <translation>Nr. %1</translation>
    </message>
    <message>
        <source>λ = %1</source>
        <translation>λ = %1</translation>
    </message>
    <message>
        <source>not to scale</source>
        <translation>nicht maßstäblich</translation>
    </message>
</context>
<context>
    <name>paretoscope::WhatIfPanel</name>
    <message>
        <source>Baselines</source>
        <translation>Referenzen</translation>
    </message>
    <message>
        <source>Keep as a baseline</source>
        <translation>Als Referenz behalten</translation>
    </message>
    <message>
        <source>Differences from the baselines</source>
        <translation>Unterschiede zu den Referenzen</translation>
    </message>
    <message>
        <source>Keep the frontier as a baseline, then edit the problem or switch off a link. The chart shows both, and the difference is summed up here.</source>
        <translation>Behalten Sie die Front als Referenz und ändern Sie dann das Problem oder schalten Sie eine Kante aus. Das Diagramm zeigt beide, und hier wird der Unterschied zusammengefasst.</translation>
    </message>
    <message>
        <source>Remove Baseline</source>
        <translation>Referenz entfernen</translation>
    </message>
    <message>
        <source>Change Baseline</source>
        <translation>Referenz ändern</translation>
    </message>
    <message>
        <source>Baseline %1</source>
        <translation>Referenz %1</translation>
    </message>
    <message>
        <source>Keep Baseline</source>
        <translation>Referenz behalten</translation>
    </message>
    <message>
        <source>“%1” is compared once there is a result.</source>
        <translation>„%1“ wird verglichen, sobald ein Ergebnis vorliegt.</translation>
    </message>
</context>
<context>
    <name>paretoscope::WorkbookDialog</name>
    <message>
        <source>arcs (lanes or links)</source>
        <translation>Kanten (Strecken, Leitungen)</translation>
    </message>
    <message>
        <source>nodes (sites or places)</source>
        <translation>Knoten (Standorte, Orte)</translation>
    </message>
    <message>
        <source>demands between nodes</source>
        <translation>Bedarfe zwischen Knoten</translation>
    </message>
    <message>
        <source>a matrix of costs</source>
        <translation>eine Kostenmatrix</translation>
    </message>
    <message>
        <source>nothing to read</source>
        <translation>nichts zu lesen</translation>
    </message>
    <message>
        <source>origin</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>destination</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>amount</source>
        <translation>Menge</translation>
    </message>
    <message>
        <source>not read</source>
        <translation>nicht gelesen</translation>
    </message>
    <message>
        <source>from node</source>
        <translation>Anfangsknoten</translation>
    </message>
    <message>
        <source>to node</source>
        <translation>Endknoten</translation>
    </message>
    <message>
        <source>lower bound</source>
        <translation>untere Schranke</translation>
    </message>
    <message>
        <source>node</source>
        <translation>Knoten</translation>
    </message>
    <message>
        <source>label</source>
        <translation>Label</translation>
    </message>
    <message>
        <source>supply</source>
        <translation>Angebot</translation>
    </message>
    <message>
        <source>demand</source>
        <translation>Bedarf</translation>
    </message>
    <message>
        <source>latitude</source>
        <translation>Breitengrad</translation>
    </message>
    <message>
        <source>longitude</source>
        <translation>Längengrad</translation>
    </message>
    <message>
        <source>zone</source>
        <translation>Zone</translation>
    </message>
    <message>
        <source>capacity</source>
        <translation>Kapazität</translation>
    </message>
    <message>
        <source>attribute</source>
        <translation>Attribut</translation>
    </message>
    <message>
        <source>What the Sheets Hold</source>
        <translation>Was die Blätter enthalten</translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation>Blätter</translation>
    </message>
    <message>
        <source>The first rows</source>
        <translation>Die ersten Zeilen</translation>
    </message>
    <message>
        <source>This sheet &amp;holds</source>
        <translation>Dieses Blatt ent&amp;hält</translation>
    </message>
    <message>
        <source>%1 will be read like this. Change whatever is not as you meant it.</source>
        <translation>%1 wird so gelesen. Ändern Sie, was anders gemeint ist.</translation>
    </message>
    <message>
        <source>Meaning of column %1</source>
        <translation>Bedeutung von Spalte %1</translation>
    </message>
    <message>
        <source>%1, rows: %L2
    %3</source>
        <translation>%1, Zeilen: %L2
    %3</translation>
    </message>
    <message>
        <source>A capacity limits what leaves the node. An attribute can go into an objective, such as a fixed cost of opening.</source>
        <translation>Eine Kapazität begrenzt, was den Knoten verlässt. Ein Attribut kann in ein Ziel eingehen, etwa als feste Eröffnungskosten.</translation>
    </message>
    <message>
        <source>An attribute with numbers can be an objective. One with words tells arcs between the same nodes apart.</source>
        <translation>Ein Attribut mit Zahlen kann ein Ziel sein. Eines mit Wörtern unterscheidet Kanten zwischen denselben Knoten.</translation>
    </message>
    <message>
        <source>Each amount goes from its origin to its destination, and all share the capacities.</source>
        <translation>Jede Menge geht von ihrem Start zu ihrem Ziel, und alle teilen sich die Kapazitäten.</translation>
    </message>
    <message>
        <source>Each cell is an arc from its row to its column.</source>
        <translation>Jede Zelle ist eine Kante von ihrer Zeile zu ihrer Spalte.</translation>
    </message>
    <message>
        <source>If this sheet is part of the network, say above what it holds.</source>
        <translation>Wenn dieses Blatt zum Netzwerk gehört, geben Sie oben an, was es enthält.</translation>
    </message>
</context>
</TS>
