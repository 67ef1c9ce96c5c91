<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
    <name>Core</name>
    <message>
        <source>no master variables were chosen, so they are %1</source>
        <translation>aucune variable du maître n’a été choisie&#xa0;; ce sont donc %1</translation>
    </message>
    <message>
        <source>the measure for the best solution must begin with max: or min:, as in “max: 2 x - y”</source>
        <translation>le critère de la meilleure solution doit commencer par max: ou min:, comme dans «&#xa0;max: 2 x - y&#xa0;»</translation>
    </message>
    <message>
        <source>+ or -</source>
        <translation>+ ou -</translation>
    </message>
    <message>
        <source>the measure “%1” is not a sum of terms such as 2 x - y</source>
        <translation>le critère «&#xa0;%1&#xa0;» n’est pas une somme de termes telle que 2 x - y</translation>
    </message>
    <message>
        <source>the measure names “%1”, which is neither a variable nor an objective</source>
        <translation>le critère mentionne «&#xa0;%1&#xa0;», qui n’est ni une variable ni un objectif</translation>
    </message>
    <message>
        <source>%1 is not linear; choose a measure that adds up along the arcs</source>
        <translation>%1 n’est pas linéaire&#xa0;; choisissez un critère qui s’additionne le long des arcs</translation>
    </message>
    <message>
        <source>some arcs that take part have no %1; fill those in</source>
        <translation>certains arcs pris en compte n’ont pas de valeur pour %1&#xa0;; complétez-les</translation>
    </message>
    <message>
        <source>no efficient solution is best: %1 improves among them without end</source>
        <translation>aucune solution efficace n’est la meilleure&#xa0;: %1 s’améliore indéfiniment parmi elles</translation>
    </message>
    <message>
        <source>%1 is not linear; choose objectives that add up along the arcs</source>
        <translation>%1 n’est pas linéaire&#xa0;; choisissez des objectifs qui s’additionnent le long des arcs</translation>
    </message>
    <message>
        <source>%1 measures a single route, not a flow</source>
        <translation>%1 mesure un seul chemin, pas un flot</translation>
    </message>
    <message>
        <source>a flow needs two different ends</source>
        <translation>un flot exige deux extrémités distinctes</translation>
    </message>
    <message>
        <source>the amount is %1; it must be from 0 up to the limit of 1e20</source>
        <translation>la quantité vaut %1&#xa0;; elle doit être comprise entre 0 et la limite de 1e20</translation>
    </message>
    <message>
        <source>%1 works both ways, so it cannot have a lower bound or a value that rewards flow; make it two one-way arcs</source>
        <translation>%1 est à double sens et ne peut donc avoir ni borne inférieure ni valeur qui récompense le flot&#xa0;; faites-en deux arcs à sens unique</translation>
    </message>
    <message>
        <source>the capacity of %1 is negative; leave it empty for no limit</source>
        <translation>la capacité de %1 est négative&#xa0;; laissez-la vide si elle est illimitée</translation>
    </message>
    <message>
        <source>supplies add up to %1 but demands to %2; no flow exists until they are equal</source>
        <translation>les offres totalisent %1, mais les demandes %2&#xa0;; aucun flot n’existe tant qu’elles diffèrent</translation>
    </message>
    <message>
        <source>%1 must carry at least %2 but its capacity is %3</source>
        <translation>%1 doit transporter au moins %2, mais sa capacité est de %3</translation>
    </message>
    <message>
        <source>no flow exists: a flow of %1 must leave %2, but no arc leads out; add one, or check the directions</source>
        <translation>aucun flot n’existe&#xa0;: un flot de %1 doit quitter %2, mais aucun arc n’en sort&#xa0;; ajoutez-en un ou vérifiez le sens des arcs</translation>
    </message>
    <message>
        <source>no flow exists: a flow of %1 must leave %2, but the arcs that lead out carry at most %3; raise the capacity of %4</source>
        <translation>aucun flot n’existe&#xa0;: un flot de %1 doit quitter %2, mais les arcs sortants transportent au plus %3&#xa0;; augmentez la capacité de %4</translation>
    </message>
    <message>
        <source>only the first %1 steps were recorded, which is the limit</source>
        <translation>seules les %1 premières étapes ont été enregistrées, ce qui est la limite</translation>
    </message>
    <message>
        <source>no flow is efficient: sending ever more along arcs without a capacity keeps improving it; give those arcs a capacity, or check the signs of their costs</source>
        <translation>aucun flot n’est efficace&#xa0;: envoyer toujours plus sur des arcs de capacité illimitée l’améliore sans cesse&#xa0;; donnez une capacité à ces arcs ou vérifiez le signe de leurs coûts</translation>
    </message>
    <message>
        <source>no solution is efficient: every one can be improved without end; check each objective’s sense, or add the missing bound</source>
        <translation>aucune solution n’est efficace&#xa0;: chacune peut être améliorée indéfiniment&#xa0;; vérifiez le sens de chaque objectif ou ajoutez la borne manquante</translation>
    </message>
    <message>
        <source>there are more solutions to list than the limit of %1</source>
        <translation>le nombre de solutions à énumérer dépasse la limite de %1</translation>
    </message>
    <message>
        <source>only branch-and-cut uses the cuts that were asked for</source>
        <translation>seul le branch-and-cut utilise les coupes demandées</translation>
    </message>
    <message>
        <source>no solution has whole numbers where it must, though some with fractions exist; loosen a constraint, or allow fractions</source>
        <translation>aucune solution n’est entière là où il le faut, bien qu’il en existe de fractionnaires&#xa0;; assouplissez une contrainte ou autorisez les fractions</translation>
    </message>
    <message>
        <source>the frontier runs on without end, so it has infinitely many integer points if it has any; give the variables bounds</source>
        <translation>le front n’est pas borné et a donc une infinité de points entiers s’il en a&#xa0;; donnez des bornes aux variables</translation>
    </message>
    <message>
        <source>the search went deeper than the limit of %1 levels; give the integer variables bounds</source>
        <translation>la recherche a dépassé la limite de %1 niveaux&#xa0;; donnez des bornes aux variables entières</translation>
    </message>
    <message>
        <source>no flow in whole units exists: a supply is not whole, or an arc’s bounds have no whole number between them</source>
        <translation>aucun flot entier n’existe&#xa0;: une offre n’est pas entière, ou il n’y a aucun entier entre les bornes d’un arc</translation>
    </message>
    <message>
        <source>with all arcs open, ever more flow keeps improving it; give the arcs a capacity, or check the signs of their costs</source>
        <translation>tous les arcs étant ouverts, augmenter le flot l’améliore sans cesse&#xa0;; donnez une capacité aux arcs ou vérifiez le signe de leurs coûts</translation>
    </message>
    <message>
        <source>%1 has the probability 0; switch it off, or give it a small one</source>
        <translation>%1 a une probabilité de 0&#xa0;; désactivez cet arc ou donnez-lui une faible probabilité</translation>
    </message>
    <message>
        <source>the charge of %1 is negative, so a trickle of flow would earn it</source>
        <translation>le coût fixe de %1 est négatif&#xa0;; un flot infime suffirait donc à l’encaisser</translation>
    </message>
    <message>
        <source>cannot write the file, so nothing on the disk was changed: %1</source>
        <translation>impossible d’écrire le fichier&#xa0;; rien n’a donc été modifié sur le disque&#xa0;: %1</translation>
    </message>
    <message>
        <source>“%1” and “%2” are two nodes; if they are one, spell them alike</source>
        <translation>«&#xa0;%1&#xa0;» et «&#xa0;%2&#xa0;» sont deux nœuds&#xa0;; s’il s’agit du même, écrivez-les à l’identique</translation>
    </message>
    <message>
        <source>reading was stopped</source>
        <translation>la lecture a été arrêtée</translation>
    </message>
    <message>
        <source>this row has %1 cells but there are %2 headings; put quotes round a cell that holds “%3”</source>
        <translation>cette ligne a %1 cellules pour %2 en-têtes&#xa0;; mettez entre guillemets toute cellule qui contient «&#xa0;%3&#xa0;»</translation>
    </message>
    <message>
        <source>the cell under “%1” is empty; name a node there, or remove the row</source>
        <translation>la cellule sous «&#xa0;%1&#xa0;» est vide&#xa0;; indiquez-y un nœud ou supprimez la ligne</translation>
    </message>
    <message>
        <source>two columns are headed “%1”; rename one</source>
        <translation>deux colonnes s’intitulent «&#xa0;%1&#xa0;»&#xa0;; renommez-en une</translation>
    </message>
    <message>
        <source>the %1 of %2 is %3, beyond the limit of %4</source>
        <translation>la valeur %1 de %2 est %3, au-delà de la limite de %4</translation>
    </message>
    <message>
        <source>node %1 already has the supply %2</source>
        <translation>le nœud %1 a déjà l’offre %2</translation>
    </message>
    <message>
        <source>the %1 of %2 is “%3”, which is not a number</source>
        <translation>la valeur %1 de %2 est «&#xa0;%3&#xa0;», qui n’est pas un nombre</translation>
    </message>
    <message>
        <source>found no row of headings; a table of arcs needs the columns from and to, a table of nodes the column node</source>
        <translation>aucune ligne d’en-têtes trouvée&#xa0;; un tableau d’arcs exige les colonnes from et to, un tableau de nœuds la colonne node</translation>
    </message>
    <message>
        <source>there is no problem line, such as “p sp NODES ARCS”</source>
        <translation>il manque une ligne de problème, telle que «&#xa0;p sp NODES ARCS&#xa0;»</translation>
    </message>
    <message>
        <source>the header declares %1 arcs but the file has %2; is it cut short?</source>
        <translation>l’en-tête déclare %1 arcs, mais le fichier en contient %2&#xa0;; est-il tronqué&#xa0;?</translation>
    </message>
    <message>
        <source>expected a problem line such as “p sp NODES ARCS” before “%1”</source>
        <translation>une ligne de problème telle que «&#xa0;p sp NODES ARCS&#xa0;» est attendue avant «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>“%1” does not belong in this kind of DIMACS file</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas sa place dans ce type de fichier DIMACS</translation>
    </message>
    <message>
        <source>DIMACS problems of the kind “%1” are not supported, only sp and min</source>
        <translation>les problèmes DIMACS de type «&#xa0;%1&#xa0;» ne sont pas pris en charge&#xa0;; seuls sp et min le sont</translation>
    </message>
    <message>
        <source>this file has %1 arcs but the one before has %2; cost files must list the same arcs</source>
        <translation>ce fichier a %1 arcs, mais le précédent en a %2&#xa0;; les fichiers de coûts doivent énumérer les mêmes arcs</translation>
    </message>
    <message>
        <source>more objectives than the limit of %1</source>
        <translation>le nombre d’objectifs dépasse la limite de %1</translation>
    </message>
    <message>
        <source>this arc has %1 numbers after its ends but the first arc has %2</source>
        <translation>cet arc a %1 nombres après ses extrémités, mais le premier en a %2</translation>
    </message>
    <message>
        <source>arc %1 is %2 in the file before; cost files must list the same arcs in the same order</source>
        <translation>l’arc %1 est %2 dans le fichier précédent&#xa0;; les fichiers de coûts doivent énumérer les mêmes arcs dans le même ordre</translation>
    </message>
    <message>
        <source>the %1 of arc %2 differs from the file before</source>
        <translation>la valeur %1 de l’arc %2 diffère de celle du fichier précédent</translation>
    </message>
    <message>
        <source>Paretoscope project</source>
        <translation>Projet Paretoscope</translation>
    </message>
    <message>
        <source>GraphML network</source>
        <translation>Réseau GraphML</translation>
    </message>
    <message>
        <source>GML network</source>
        <translation>Réseau GML</translation>
    </message>
    <message>
        <source>DIMACS network</source>
        <translation>Réseau DIMACS</translation>
    </message>
    <message>
        <source>TNTP road network</source>
        <translation>Réseau routier TNTP</translation>
    </message>
    <message>
        <source>Bensolve program</source>
        <translation>Programme Bensolve</translation>
    </message>
    <message>
        <source>MPS program</source>
        <translation>Programme MPS</translation>
    </message>
    <message>
        <source>LP program</source>
        <translation>Programme LP</translation>
    </message>
    <message>
        <source>Workbook of arcs and nodes</source>
        <translation>Classeur d’arcs et de nœuds</translation>
    </message>
    <message>
        <source>Table of arcs, nodes or costs</source>
        <translation>Tableau d’arcs, de nœuds ou de coûts</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>le fichier est vide</translation>
    </message>
    <message>
        <source>this sheet holds no arcs, nodes or matrix, and was passed over</source>
        <translation>cette feuille ne contient ni arcs, ni nœuds, ni matrice, et a été ignorée</translation>
    </message>
    <message>
        <source>only the first graph of the file was read</source>
        <translation>seul le premier graphe du fichier a été lu</translation>
    </message>
    <message>
        <source>this is not GML: it needs a “graph [” with nodes and edges in it</source>
        <translation>ce n’est pas du GML&#xa0;: il faut un «&#xa0;graph [&#xa0;» contenant des nœuds et des arêtes</translation>
    </message>
    <message>
        <source>this text has no closing quote</source>
        <translation>ce texte n’a pas de guillemet fermant</translation>
    </message>
    <message>
        <source>the nesting is deeper than the limit of %1</source>
        <translation>l’imbrication dépasse la limite de %1 niveaux</translation>
    </message>
    <message>
        <source>expected a name and its value, but found “%1”</source>
        <translation>un nom et sa valeur sont attendus à la place de «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>this ] closes nothing</source>
        <translation>ce ] ne ferme rien</translation>
    </message>
    <message>
        <source>this [ is never closed; is the file cut short?</source>
        <translation>ce [ n’est jamais fermé&#xa0;; le fichier est-il tronqué&#xa0;?</translation>
    </message>
    <message>
        <source>this node has no id</source>
        <translation>ce nœud n’a pas d’id</translation>
    </message>
    <message>
        <source>the node %1 is declared twice</source>
        <translation>le nœud %1 est déclaré deux fois</translation>
    </message>
    <message>
        <source>the %1 of %2 is “%3”, which is not a number within the limit of %4</source>
        <translation>la valeur %1 de %2 est «&#xa0;%3&#xa0;», qui n’est pas un nombre dans la limite de %4</translation>
    </message>
    <message>
        <source>the attribute “%1” has nearly another’s name, so it is called “%2”</source>
        <translation>l’attribut «&#xa0;%1&#xa0;» a presque le même nom qu’un autre&#xa0;; il s’appelle donc «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>this edge needs both a source and a target</source>
        <translation>cette arête exige à la fois source et target</translation>
    </message>
    <message>
        <source>this edge names the node %1, which is not declared</source>
        <translation>cette arête mentionne le nœud %1, qui n’est pas déclaré</translation>
    </message>
    <message>
        <source>the graph has no edges</source>
        <translation>le graphe n’a pas d’arêtes</translation>
    </message>
    <message>
        <source>this is not GraphML: it needs a &lt;graphml&gt; element with a &lt;graph&gt; in it</source>
        <translation>ce n’est pas du GraphML&#xa0;: il faut un élément &lt;graphml&gt; contenant un &lt;graph&gt;</translation>
    </message>
    <message>
        <source>the key %1 is declared twice</source>
        <translation>la clé %1 est déclarée deux fois</translation>
    </message>
    <message>
        <source>the key %1 is not declared</source>
        <translation>la clé %1 n’est pas déclarée</translation>
    </message>
    <message>
        <source>hyperedges are not supported</source>
        <translation>les hyperarêtes ne sont pas prises en charge</translation>
    </message>
    <message>
        <source>the JSON is broken or cut short near “%1”</source>
        <translation>le JSON est incorrect ou tronqué près de «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>brackets are nested deeper than the limit of %1</source>
        <translation>l’imbrication des parenthèses ou crochets dépasse la limite de %1 niveaux</translation>
    </message>
    <message>
        <source>expected “%1” but found “%2”</source>
        <translation>«&#xa0;%1&#xa0;» est attendu à la place de «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>“%1” is not a number; write it like 12.5 or -3e4</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nombre&#xa0;; écrivez par exemple 12.5 ou -3e4</translation>
    </message>
    <message>
        <source>the coefficient %1 reaches the limit of 1e20</source>
        <translation>le coefficient %1 atteint la limite de 1e20</translation>
    </message>
    <message>
        <source>%1 is more than the limit of %2</source>
        <translation>%1 dépasse la limite de %2</translation>
    </message>
    <message>
        <source>“%1” should be a count: a whole number from 0 up</source>
        <translation>«&#xa0;%1&#xa0;» doit être un effectif&#xa0;: un entier positif ou nul</translation>
    </message>
    <message>
        <source>“%1” should be a whole number from 1 to %2, as the header declares</source>
        <translation>«&#xa0;%1&#xa0;» doit être un entier de 1 à %2, comme le déclare l’en-tête</translation>
    </message>
    <message>
        <source>a program starts with an objective, such as “max profit: 5 x + 4 y”</source>
        <translation>un programme commence par un objectif, tel que «&#xa0;max profit: 5 x + 4 y&#xa0;»</translation>
    </message>
    <message>
        <source>there is text after End; move it above, or remove End</source>
        <translation>il y a du texte après End&#xa0;; placez-le plus haut ou supprimez End</translation>
    </message>
    <message>
        <source>the section “%1” is not supported: no SOS, scenarios, or semi-continuous, piecewise or general constraints</source>
        <translation>la section «&#xa0;%1&#xa0;» n’est pas prise en charge&#xa0;: ni SOS, ni scénarios, ni contraintes semi-continues, par morceaux ou générales</translation>
    </message>
    <message>
        <source>expected +, − or a new line after “%1”; a linear term is a number times one variable</source>
        <translation>il faut +, − ou une nouvelle ligne après «&#xa0;%1&#xa0;»&#xa0;; un terme linéaire est un nombre multiplié par une seule variable</translation>
    </message>
    <message>
        <source>expected +, − or the name of another objective after “%1”</source>
        <translation>il faut +, − ou le nom d’un autre objectif après «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>expected a number after “%1”</source>
        <translation>un nombre est attendu après «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>two objectives are called %1; rename one</source>
        <translation>deux objectifs s’appellent %1&#xa0;; renommez-en un</translation>
    </message>
    <message>
        <source>expected &lt;=, &gt;= or = after “%1”</source>
        <translation>il faut &lt;=, &gt;= ou = après «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>a range is written like “2 &lt;= x + y &lt;= 5”; put anything else in two constraints</source>
        <translation>un encadrement s’écrit «&#xa0;2 &lt;= x + y &lt;= 5&#xa0;»&#xa0;; dans les autres cas, écrivez deux contraintes</translation>
    </message>
    <message>
        <source>infinity can only stand alone, as a limit</source>
        <translation>l’infini ne peut figurer que seul, comme limite</translation>
    </message>
    <message>
        <source>%1 is still at least 0, as every variable is by default; add “%1 free” to let it be negative</source>
        <translation>%1 reste au moins égale à 0, comme toute variable par défaut&#xa0;; ajoutez «&#xa0;%1 free&#xa0;» pour qu’elle puisse être négative</translation>
    </message>
    <message>
        <source>“%1” could be a name or a comment; put a blank after # for a comment, or rename it</source>
        <translation>«&#xa0;%1&#xa0;» peut être un nom ou un commentaire&#xa0;; mettez une espace après # pour un commentaire, ou changez le nom</translation>
    </message>
    <message>
        <source>“%1” is not linear; if it is meant as a name, write it without brackets</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas linéaire&#xa0;; s’il s’agit d’un nom, écrivez-le sans parenthèses</translation>
    </message>
    <message>
        <source>“%1” is declared as a whole number but used nowhere; is it misspelt?</source>
        <translation>«&#xa0;%1&#xa0;» est déclarée entière mais n’est utilisée nulle part&#xa0;; est-ce une faute de frappe&#xa0;?</translation>
    </message>
    <message>
        <source>“%1” is used only once; did you mean “%2”?</source>
        <translation>«&#xa0;%1&#xa0;» n’apparaît qu’une fois&#xa0;; vouliez-vous dire «&#xa0;%2&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>“%1” is read as a variable; if it is a unit, leave it out</source>
        <translation>«&#xa0;%1&#xa0;» est lu comme une variable&#xa0;; s’il s’agit d’une unité, omettez-la</translation>
    </message>
    <message>
        <source>“%1” cannot be a name here; start with a letter, and avoid blanks, signs and keywords</source>
        <translation>«&#xa0;%1&#xa0;» ne peut pas servir de nom ici&#xa0;; commencez par une lettre et évitez les espaces, les signes et les mots-clés</translation>
    </message>
    <message>
        <source>the name “%1” is taken</source>
        <translation>le nom «&#xa0;%1&#xa0;» est déjà pris</translation>
    </message>
    <message>
        <source>quadratic terms and powers are not supported; the program must be linear</source>
        <translation>les termes quadratiques et les puissances ne sont pas pris en charge&#xa0;; le programme doit être linéaire</translation>
    </message>
    <message>
        <source>indicator constraints are not supported</source>
        <translation>les contraintes indicatrices ne sont pas prises en charge</translation>
    </message>
    <message>
        <source>“%1” has no meaning in a linear program</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas de sens dans un programme linéaire</translation>
    </message>
    <message>
        <source>expected the name of a variable after “%1”</source>
        <translation>un nom de variable est attendu après «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>multiplying or dividing by a variable is not linear; use a number here</source>
        <translation>multiplier ou diviser par une variable n’est pas linéaire&#xa0;; utilisez un nombre ici</translation>
    </message>
    <message>
        <source>this divides by zero</source>
        <translation>ceci est une division par zéro</translation>
    </message>
    <message>
        <source>expected a number or a variable after “%1”</source>
        <translation>un nombre ou une variable est attendu après «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>expected a closing bracket after “%1”</source>
        <translation>une parenthèse fermante est attendue après «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>two matrices are called “%1”; put another name into the corner of one</source>
        <translation>deux matrices s’appellent «&#xa0;%1&#xa0;»&#xa0;; mettez un autre nom dans le coin de l’une d’elles</translation>
    </message>
    <message>
        <source>each row and column of a matrix needs a name of its own</source>
        <translation>chaque ligne et chaque colonne d’une matrice doit avoir son propre nom</translation>
    </message>
    <message>
        <source>“%1” is not in the matrix before; both need the same rows and columns</source>
        <translation>«&#xa0;%1&#xa0;» ne figure pas dans la matrice précédente&#xa0;; toutes deux doivent avoir les mêmes lignes et colonnes</translation>
    </message>
    <message>
        <source>this row has %1 cells but there are %2 headings</source>
        <translation>cette ligne a %1 cellules pour %2 en-têtes</translation>
    </message>
    <message>
        <source>“%1” looks like a row of sums; remove it, or call it “demand” if it holds the demands</source>
        <translation>«&#xa0;%1&#xa0;» ressemble à une ligne de totaux&#xa0;; supprimez-la, ou nommez-la «&#xa0;demand&#xa0;» si elle contient les demandes</translation>
    </message>
    <message>
        <source>“%1” is not a number within the limit; leave a cell empty where there is no arc</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nombre dans la limite permise&#xa0;; laissez la cellule vide là où il n’y a pas d’arc</translation>
    </message>
    <message>
        <source>the amount of %1 differs from the matrix before, which is the one to give supplies and demands</source>
        <translation>la quantité de %1 diffère de celle de la matrice précédente, qui fixe les offres et les demandes</translation>
    </message>
    <message>
        <source>the supplies exceed the demands, so the rest goes to a node “%1” at no cost</source>
        <translation>les offres dépassent les demandes&#xa0;; le reste va donc sans frais à un nœud «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>the file ends without its last line, “%1”; is it cut short?</source>
        <translation>le fichier se termine sans sa dernière ligne, «&#xa0;%1&#xa0;»&#xa0;; est-il tronqué&#xa0;?</translation>
    </message>
    <message>
        <source>the section %1 is not supported; the program must be linear</source>
        <translation>la section %1 n’est pas prise en charge&#xa0;; le programme doit être linéaire</translation>
    </message>
    <message>
        <source>OBJNAME is passed over: every N row is an objective, until the question picks some</source>
        <translation>OBJNAME est ignoré&#xa0;: chaque ligne N est un objectif, tant que la question n’en choisit pas</translation>
    </message>
    <message>
        <source>this line does not keep to the fixed columns of MPS, which names with blanks need</source>
        <translation>cette ligne ne respecte pas les colonnes fixes de MPS, qu’exigent les noms contenant des espaces</translation>
    </message>
    <message>
        <source>the row %1 is declared twice</source>
        <translation>la ligne %1 est déclarée deux fois</translation>
    </message>
    <message>
        <source>the row %1 is not declared under ROWS</source>
        <translation>la ligne %1 n’est pas déclarée sous ROWS</translation>
    </message>
    <message>
        <source>the marker %1 is not supported</source>
        <translation>le marqueur %1 n’est pas pris en charge</translation>
    </message>
    <message>
        <source>%1 has a second coefficient in the row %2</source>
        <translation>%1 a un second coefficient dans la ligne %2</translation>
    </message>
    <message>
        <source>the set “%1” is ignored; only the first, “%2”, counts</source>
        <translation>l’ensemble «&#xa0;%1&#xa0;» est ignoré&#xa0;; seul le premier, «&#xa0;%2&#xa0;», compte</translation>
    </message>
    <message>
        <source>the row %1 has a second right-hand side</source>
        <translation>la ligne %1 a deux seconds membres</translation>
    </message>
    <message>
        <source>semi-continuous variables are not supported</source>
        <translation>les variables semi-continues ne sont pas prises en charge</translation>
    </message>
    <message>
        <source>the column %1 does not appear under COLUMNS</source>
        <translation>la colonne %1 ne figure pas sous COLUMNS</translation>
    </message>
    <message>
        <source>%1 has a negative upper bound and no lower one, so it may be any amount below</source>
        <translation>%1 a une borne supérieure négative et pas de borne inférieure&#xa0;; elle peut donc prendre toute valeur en dessous</translation>
    </message>
    <message>
        <source>integer columns without a line under BOUNDS are 0 or 1; a PL line lifts that (columns: %1)</source>
        <translation>les colonnes entières sans ligne sous BOUNDS valent 0 ou 1&#xa0;; une ligne PL lève cette restriction (colonnes&#xa0;: %1)</translation>
    </message>
    <message>
        <source>nodes and arcs that are switched off are left out</source>
        <translation>les nœuds et les arcs désactivés sont omis</translation>
    </message>
    <message>
        <source>names that a spreadsheet would run as a formula begin with an added ’</source>
        <translation>les noms qu’un tableur exécuterait comme une formule sont précédés d’un ’</translation>
    </message>
    <message>
        <source>the attribute “type” now says which arcs work both ways</source>
        <translation>l’attribut «&#xa0;type&#xa0;» indique désormais quels arcs sont à double sens</translation>
    </message>
    <message>
        <source>zones are written as ordinary nodes, which routes may pass through</source>
        <translation>les zones sont écrites comme des nœuds ordinaires, que les chemins peuvent traverser</translation>
    </message>
    <message>
        <source>DIMACS needs an attribute with a number on every arc</source>
        <translation>DIMACS exige un attribut ayant un nombre sur chaque arc</translation>
    </message>
    <message>
        <source>DIMACS has no names: cost1, cost2 and so on are %1</source>
        <translation>DIMACS n’a pas de noms&#xa0;: cost1, cost2, etc. sont %1</translation>
    </message>
    <message>
        <source>these attributes are left out: %1</source>
        <translation>ces attributs sont omis&#xa0;: %1</translation>
    </message>
    <message>
        <source>the nodes are numbered from 1, in their order</source>
        <translation>les nœuds sont numérotés dans l’ordre à partir de 1</translation>
    </message>
    <message>
        <source>each two-way arc is written as two arcs</source>
        <translation>chaque arc à double sens est écrit sous forme de deux arcs</translation>
    </message>
    <message>
        <source>supplies are left out; a .min file holds them</source>
        <translation>les offres sont omises&#xa0;; un fichier .min les conserve</translation>
    </message>
    <message>
        <source>positions are left out</source>
        <translation>les positions sont omises</translation>
    </message>
    <message>
        <source>the %1 here could be %2 or %3, and nothing in the file shows which decimal mark it uses</source>
        <translation>la valeur %1 peut ici être %2 ou %3, et rien dans le fichier n’indique son séparateur décimal</translation>
    </message>
    <message>
        <source>VLP has no names: variables, rows and objectives are numbered</source>
        <translation>VLP n’a pas de noms&#xa0;: les variables, les lignes et les objectifs sont numérotés</translation>
    </message>
    <message>
        <source>VLP has no integer variables: this is the relaxation</source>
        <translation>VLP n’a pas de variables entières&#xa0;: il s’agit de la relaxation</translation>
    </message>
    <message>
        <source>VLP has one sense for all objectives: the others have their signs turned</source>
        <translation>VLP n’a qu’un sens pour tous les objectifs&#xa0;: les autres changent de signe</translation>
    </message>
    <message>
        <source>VLP has no constants: a last variable, fixed at 1, stands for them</source>
        <translation>VLP n’a pas de constantes&#xa0;: une dernière variable, fixée à 1, les représente</translation>
    </message>
    <message>
        <source>this is not a Paretoscope project</source>
        <translation>ce n’est pas un projet Paretoscope</translation>
    </message>
    <message>
        <source>this project was saved by a newer Paretoscope, in format version %1; this one reads up to version %2, so update it</source>
        <translation>ce projet a été enregistré par un Paretoscope plus récent, dans la version %1 du format&#xa0;; celui-ci lit jusqu’à la version %2, mettez-le donc à jour</translation>
    </message>
    <message>
        <source>expected something like %2 here</source>
        <translation>une valeur telle que %2 est attendue ici</translation>
    </message>
    <message>
        <source>“%1” should be something like %2</source>
        <translation>«&#xa0;%1&#xa0;» doit être une valeur telle que %2</translation>
    </message>
    <message>
        <source>“%1” does not belong here; the fields are %2</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas sa place ici&#xa0;; les champs sont %2</translation>
    </message>
    <message>
        <source>“%1” is given twice</source>
        <translation>«&#xa0;%1&#xa0;» figure deux fois</translation>
    </message>
    <message>
        <source>“%1” is missing</source>
        <translation>il manque «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>“%1” should be one of %2</source>
        <translation>«&#xa0;%1&#xa0;» doit être l’une de ces valeurs&#xa0;: %2</translation>
    </message>
    <message>
        <source>the number %1 is too large</source>
        <translation>le nombre %1 est trop grand</translation>
    </message>
    <message>
        <source>a point needs one value for each of its %1 objectives</source>
        <translation>un point exige une valeur pour chacun de ses %1 objectifs</translation>
    </message>
    <message>
        <source>“%1” is not the id of any node</source>
        <translation>«&#xa0;%1&#xa0;» n’est l’id d’aucun nœud</translation>
    </message>
    <message>
        <source>“%1” is not listed under attributes</source>
        <translation>«&#xa0;%1&#xa0;» ne figure pas sous attributes</translation>
    </message>
    <message>
        <source>a linear program or a project cannot be combined with other files; open it alone</source>
        <translation>un programme linéaire ou un projet ne se combine pas avec d’autres fichiers&#xa0;; ouvrez-le seul</translation>
    </message>
    <message>
        <source>more nodes than the limit of %1</source>
        <translation>le nombre de nœuds dépasse la limite de %1</translation>
    </message>
    <message>
        <source>more arcs than the limit of %1</source>
        <translation>le nombre d’arcs dépasse la limite de %1</translation>
    </message>
    <message>
        <source>%1 is in %2 here but in %3 in an earlier file</source>
        <translation>%1 est en %2 ici, mais en %3 dans un fichier précédent</translation>
    </message>
    <message>
        <source>more attributes than the limit of %1</source>
        <translation>le nombre d’attributs dépasse la limite de %1</translation>
    </message>
    <message>
        <source>more non-zeros than the limit of %1</source>
        <translation>le nombre de coefficients non nuls dépasse la limite de %1</translation>
    </message>
    <message>
        <source>the program has no objective</source>
        <translation>le programme n’a pas d’objectif</translation>
    </message>
    <message>
        <source>there are no arcs; open a file of nodes together with its file of arcs</source>
        <translation>il n’y a pas d’arcs&#xa0;; ouvrez un fichier de nœuds avec son fichier d’arcs</translation>
    </message>
    <message>
        <source>no arc touches these nodes: %1</source>
        <translation>aucun arc ne touche ces nœuds&#xa0;: %1</translation>
    </message>
    <message>
        <source>“%1” is missing, or of the wrong type</source>
        <translation>«&#xa0;%1&#xa0;» est absent ou d’un type incorrect</translation>
    </message>
    <message>
        <source>expected a number here</source>
        <translation>un nombre est attendu ici</translation>
    </message>
    <message>
        <source>there is no arc %1; is this the result of another network?</source>
        <translation>il n’y a pas d’arc %1&#xa0;; est-ce le résultat d’un autre réseau&#xa0;?</translation>
    </message>
    <message>
        <source>this result is for the objectives %1</source>
        <translation>ce résultat porte sur les objectifs %1</translation>
    </message>
    <message>
        <source>“%1” is not a status</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un statut</translation>
    </message>
    <message>
        <source>there is no variable %1; is this the result of another program?</source>
        <translation>il n’y a pas de variable %1&#xa0;; est-ce le résultat d’un autre programme&#xa0;?</translation>
    </message>
    <message>
        <source>a route without arcs has no alternatives</source>
        <translation>un chemin sans arcs n’a pas de variantes</translation>
    </message>
    <message>
        <source>a ray needs a direction</source>
        <translation>un rayon exige une direction</translation>
    </message>
    <message>
        <source>this problem cannot be written in that format; choose a name that ends in %1</source>
        <translation>ce problème ne peut pas être écrit dans ce format&#xa0;; choisissez un nom qui se termine par %1</translation>
    </message>
    <message>
        <source>the question was written as a linear program; the network itself cannot be read back from it</source>
        <translation>la question a été écrite sous forme de programme linéaire&#xa0;; le réseau lui-même ne peut pas en être relu</translation>
    </message>
    <message>
        <source>the question is left out; only a .pscope project keeps it</source>
        <translation>la question est omise&#xa0;; seul un projet .pscope la conserve</translation>
    </message>
    <message>
        <source>bookmarks and baselines are left out; only a .pscope project keeps them</source>
        <translation>les signets et les références sont omis&#xa0;; seul un projet .pscope les conserve</translation>
    </message>
    <message>
        <source>the nodes are in %1; open the two files together</source>
        <translation>les nœuds sont dans %1&#xa0;; ouvrez les deux fichiers ensemble</translation>
    </message>
    <message>
        <source>a quotation mark opens here and is never closed</source>
        <translation>un guillemet s’ouvre ici et n’est jamais fermé</translation>
    </message>
    <message>
        <source>there is no column “%1”; the columns are %2</source>
        <translation>il n’y a pas de colonne «&#xa0;%1&#xa0;»&#xa0;; les colonnes sont %2</translation>
    </message>
    <message>
        <source>from and to must be two different columns</source>
        <translation>il faut deux colonnes distinctes pour from et to</translation>
    </message>
    <message>
        <source>cannot read the file: %1</source>
        <translation>impossible de lire le fichier&#xa0;: %1</translation>
    </message>
    <message>
        <source>the text is longer than the limit of 2 GiB</source>
        <translation>le texte dépasse la limite de 2 Gio</translation>
    </message>
    <message>
        <source>the gzip data is damaged or cut short; fetch or pack the file again</source>
        <translation>les données gzip sont endommagées ou tronquées&#xa0;; téléchargez ou compressez de nouveau le fichier</translation>
    </message>
    <message>
        <source>this is an old or a locked workbook, or an archive; save it as .xlsx or CSV</source>
        <translation>il s’agit d’un classeur ancien ou verrouillé, ou d’une archive&#xa0;; enregistrez-le en .xlsx ou en CSV</translation>
    </message>
    <message>
        <source>the text is not valid %1 from here on; save the file as UTF-8</source>
        <translation>à partir d’ici, le texte n’est pas valide en %1&#xa0;; enregistrez le fichier en UTF-8</translation>
    </message>
    <message>
        <source>the text is not UTF-8 and was read as Windows-1252; if names look wrong, save it as UTF-8</source>
        <translation>le texte n’est pas en UTF-8 et a été lu en Windows-1252&#xa0;; si des noms s’affichent mal, enregistrez-le en UTF-8</translation>
    </message>
    <message>
        <source>this is not a text file: it holds a zero byte</source>
        <translation>ce n’est pas un fichier texte&#xa0;: il contient un octet nul</translation>
    </message>
    <message>
        <source>“%1” does not belong in a VLP file, whose lines start with c, a, o, i, j or e</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas sa place dans un fichier VLP, dont les lignes commencent par c, a, o, i, j ou e</translation>
    </message>
    <message>
        <source>ordering cones (“%1”) are not supported, only the ordinary one</source>
        <translation>les cônes d’ordre («&#xa0;%1&#xa0;») ne sont pas pris en charge, sauf le cône usuel</translation>
    </message>
    <message>
        <source>this archive is not an .xlsx workbook; unpack it, or save the sheets as .xlsx or CSV</source>
        <translation>cette archive n’est pas un classeur .xlsx&#xa0;; décompressez-la ou enregistrez les feuilles en .xlsx ou en CSV</translation>
    </message>
    <message>
        <source>the workbook is damaged or cut short; save it again</source>
        <translation>le classeur est endommagé ou tronqué&#xa0;; enregistrez-le de nouveau</translation>
    </message>
    <message>
        <source>the formula in %1 has no value yet; open the workbook in a spreadsheet and save it</source>
        <translation>la formule en %1 n’a pas encore de valeur&#xa0;; ouvrez le classeur dans un tableur et enregistrez-le</translation>
    </message>
    <message>
        <source>the XML is broken or cut short: %1</source>
        <translation>le XML est incorrect ou tronqué&#xa0;: %1</translation>
    </message>
    <message>
        <source>no solution exists: %1 must be at least %2 but at most %3</source>
        <translation>aucune solution n’existe&#xa0;: %1 doit valoir au moins %2, mais au plus %3</translation>
    </message>
    <message>
        <source>no solution meets all the constraints; loosen one of them or a bound</source>
        <translation>aucune solution ne satisfait toutes les contraintes&#xa0;; assouplissez l’une d’elles ou une borne</translation>
    </message>
    <message>
        <source>no solution exists, because these cannot all hold: %1; loosen one of them</source>
        <translation>aucune solution n’existe, car ces conditions sont incompatibles&#xa0;: %1&#xa0;; assouplissez-en une</translation>
    </message>
    <message>
        <source>there are more efficient bases than the limit of %1</source>
        <translation>le nombre de bases efficaces dépasse la limite de %1</translation>
    </message>
    <message>
        <source>visiting every efficient basis takes a tableau, and this one would pass the limit of %1 cells; ask for the vertices alone, with the method auto</source>
        <translation>visiter toutes les bases efficaces exige un tableau, et celui-ci dépasserait la limite de %1 cellules&#xa0;; ne demandez que les sommets, avec la méthode auto</translation>
    </message>
    <message>
        <source>%1 improves without end; give the variables bounds</source>
        <translation>%1 s’améliore indéfiniment&#xa0;; donnez des bornes aux variables</translation>
    </message>
    <message>
        <source>the %1 of %2 is %3; the limit is 1e20</source>
        <translation>la valeur %1 de %2 est %3&#xa0;; la limite est 1e20</translation>
    </message>
    <message>
        <source>%1 multiplies probabilities from 0 to 1, but %2 has %3</source>
        <translation>%1 multiplie des probabilités de 0 à 1, mais %2 a la valeur %3</translation>
    </message>
    <message>
        <source>km needs the nodes’ latitude and longitude; add a table of nodes with the columns node, lat and lon</source>
        <translation>l’objectif km exige la latitude et la longitude des nœuds&#xa0;; ajoutez un tableau de nœuds avec les colonnes node, lat et lon</translation>
    </message>
    <message>
        <source>%1 has no value for %2</source>
        <translation>%1 n’a pas de valeur pour %2</translation>
    </message>
    <message>
        <source>arcs left out for lack of a value: %1</source>
        <translation>arcs omis faute de valeur&#xa0;: %1</translation>
    </message>
    <message>
        <source>the values of %1 span more than %2 digits and were rounded to multiples of 1e%3</source>
        <translation>les valeurs de %1 s’étendent sur plus de %2 chiffres et ont été arrondies à des multiples de 1e%3</translation>
    </message>
    <message>
        <source>there is not enough memory for this</source>
        <translation>la mémoire est insuffisante pour cela</translation>
    </message>
    <message>
        <source>internal failure: %1</source>
        <translation>erreur interne&#xa0;: %1</translation>
    </message>
    <message>
        <source>several nodes are called “%1”; name one by its id: %2</source>
        <translation>plusieurs nœuds s’appellent «&#xa0;%1&#xa0;»&#xa0;; désignez-en un par son identifiant&#xa0;: %2</translation>
    </message>
    <message>
        <source>there is no node “%1”; did you mean “%2”?</source>
        <translation>il n’y a pas de nœud «&#xa0;%1&#xa0;»&#xa0;; vouliez-vous dire «&#xa0;%2&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>there is no node “%1”; the nodes are %2</source>
        <translation>il n’y a pas de nœud «&#xa0;%1&#xa0;»&#xa0;; les nœuds sont %2</translation>
    </message>
    <message>
        <source>a name cannot be empty</source>
        <translation>un nom ne peut pas être vide</translation>
    </message>
    <message>
        <source>the resolution must be from 30 to 2400 dots an inch, and the font from 4 to 72 points</source>
        <translation>la résolution doit aller de 30 à 2400 points par pouce, et la police de 4 à 72 points</translation>
    </message>
    <message>
        <source>the figure would pass the limit of %1 pixels a side; lower its size or its resolution</source>
        <translation>la figure dépasserait la limite de %1 pixels de côté&#xa0;; réduisez sa taille ou sa résolution</translation>
    </message>
    <message>
        <source>the figure is too small for its font; enlarge it, or choose a smaller font</source>
        <translation>la figure est trop petite pour sa police&#xa0;; agrandissez-la ou choisissez une police plus petite</translation>
    </message>
    <message>
        <source>there is no objective “%1”; did you mean “%2”? The choices are %3</source>
        <translation>il n’y a pas d’objectif «&#xa0;%1&#xa0;»&#xa0;; vouliez-vous dire «&#xa0;%2&#xa0;»&#xa0;? Les choix possibles sont %3</translation>
    </message>
    <message>
        <source>there is no objective “%1”; the choices are %2</source>
        <translation>il n’y a pas d’objectif «&#xa0;%1&#xa0;»&#xa0;; les choix possibles sont %2</translation>
    </message>
    <message>
        <source>the arcs have no column of numbers to use as an objective</source>
        <translation>les arcs n’ont aucune colonne de nombres pouvant servir d’objectif</translation>
    </message>
    <message>
        <source>choose the objectives among %1</source>
        <translation>choisissez les objectifs parmi %1</translation>
    </message>
    <message>
        <source>the program has no objective; add one, such as “min cost: 2 x + y”</source>
        <translation>le programme n’a pas d’objectif&#xa0;; ajoutez-en un, tel que «&#xa0;min prix: 2 x + y&#xa0;»</translation>
    </message>
    <message>
        <source>this is a linear program; ends, amounts, whole flows and directions belong to networks</source>
        <translation>il s’agit d’un programme linéaire&#xa0;; extrémités, quantités, flots entiers et sens des arcs concernent les réseaux</translation>
    </message>
    <message>
        <source>choose both ends: where to start and where to arrive</source>
        <translation>choisissez les deux extrémités&#xa0;: le départ et l’arrivée</translation>
    </message>
    <message>
        <source>the network has no supplies, so choose two ends</source>
        <translation>le réseau n’a pas d’offres&#xa0;; choisissez donc deux extrémités</translation>
    </message>
    <message>
        <source>going round the cycle %1 improves %2 each time, so no route is best; change a value on it, or the objective’s sense</source>
        <translation>chaque tour du circuit %1 améliore %2, si bien qu’aucun chemin n’est le meilleur&#xa0;; modifiez une de ses valeurs ou le sens de l’objectif</translation>
    </message>
    <message>
        <source>no route leads from %1 to %2; check the arcs’ directions, or choose other ends</source>
        <translation>aucun chemin ne mène de %1 à %2&#xa0;; vérifiez le sens des arcs ou choisissez d’autres extrémités</translation>
    </message>
    <message>
        <source>%1 belongs to flows; a route pays each arc once anyway, so use the plain column</source>
        <translation>%1 concerne les flots&#xa0;; un chemin paie de toute façon chaque arc une fois, utilisez donc la colonne elle-même</translation>
    </message>
    <message>
        <source>%1, a route’s smallest value, can only be maximised</source>
        <translation>%1, la plus petite valeur d’un chemin, ne peut qu’être maximisé</translation>
    </message>
    <message>
        <source>a route without arcs has no bottleneck; choose two different ends</source>
        <translation>un chemin sans arcs n’a pas de goulot d’étranglement&#xa0;; choisissez deux extrémités distinctes</translation>
    </message>
    <message>
        <source>listing all routes that tie takes more labels than the limit of %1</source>
        <translation>énumérer tous les chemins ex æquo dépasse la limite de %1 étiquettes</translation>
    </message>
    <message>
        <source>Label setting</source>
        <translation>Fixation d’étiquettes</translation>
    </message>
    <message>
        <source>Routes: all of them, also those that no weighting finds</source>
        <translation>Chemins&#xa0;: tous, même ceux qu’aucune pondération ne trouve</translation>
    </message>
    <message>
        <source>Network simplex</source>
        <translation>Simplexe réseau</translation>
    </message>
    <message>
        <source>Flows: from spanning tree to spanning tree, exactly</source>
        <translation>Flots&#xa0;: d’arbre couvrant en arbre couvrant, en calcul exact</translation>
    </message>
    <message>
        <source>Parametric simplex</source>
        <translation>Simplexe paramétrique</translation>
    </message>
    <message>
        <source>Programs, and flows as programs: from vertex to vertex</source>
        <translation>Programmes, et flots vus comme programmes&#xa0;: de sommet en sommet</translation>
    </message>
    <message>
        <source>Dichotomy</source>
        <translation>Dichotomie</translation>
    </message>
    <message>
        <source>Programs and flows: one weighted problem for each vertex and edge</source>
        <translation>Programmes et flots&#xa0;: un problème pondéré par sommet et par arête</translation>
    </message>
    <message>
        <source>Weight space</source>
        <translation>Espace des poids</translation>
    </message>
    <message>
        <source>The same for any number of objectives (dual Benson)</source>
        <translation>De même, pour un nombre quelconque d’objectifs (Benson dual)</translation>
    </message>
    <message>
        <source>Benders</source>
        <translation>Benders</translation>
    </message>
    <message>
        <source>Programs with a master part: one sweep, with cuts</source>
        <translation>Programmes avec une partie maître&#xa0;: un seul balayage, avec des coupes</translation>
    </message>
    <message>
        <source>Dichotomic Benders</source>
        <translation>Benders dichotomique</translation>
    </message>
    <message>
        <source>The same, by ordinary Benders for each weighting</source>
        <translation>De même, par Benders classique pour chaque pondération</translation>
    </message>
    <message>
        <source>ε-constraint</source>
        <translation>ε-contrainte</translation>
    </message>
    <message>
        <source>Integer problems: one objective at a time, under limits</source>
        <translation>Problèmes en nombres entiers&#xa0;: un objectif à la fois, les autres étant limités</translation>
    </message>
    <message>
        <source>Branch and bound</source>
        <translation>Branch-and-bound</translation>
    </message>
    <message>
        <source>Integer problems: one tree, bounded by relaxations</source>
        <translation>Problèmes en nombres entiers&#xa0;: un seul arbre, borné par des relaxations</translation>
    </message>
    <message>
        <source>Branch and cut</source>
        <translation>Branch-and-cut</translation>
    </message>
    <message>
        <source>The same, with cuts at each node</source>
        <translation>De même, avec des coupes à chaque nœud</translation>
    </message>
    <message>
        <source>Cut and branch</source>
        <translation>Cut-and-branch</translation>
    </message>
    <message>
        <source>The same, from the root’s integer hull</source>
        <translation>De même, à partir de l’enveloppe entière de la racine</translation>
    </message>
    <message>
        <source>Branching on arcs</source>
        <translation>Séparation sur les arcs</translation>
    </message>
    <message>
        <source>Flows with charges: a tree of open and closed arcs</source>
        <translation>Flots à coûts fixes&#xa0;: un arbre d’arcs ouverts et fermés</translation>
    </message>
    <message>
        <source>the method “%1” does not answer this kind of question; use auto or %2</source>
        <translation>la méthode «&#xa0;%1&#xa0;» ne répond pas à ce type de question&#xa0;; utilisez auto ou %2</translation>
    </message>
    <message>
        <source>there is no method “%1”; use auto or %2</source>
        <translation>il n’y a pas de méthode «&#xa0;%1&#xa0;»&#xa0;; utilisez auto ou %2</translation>
    </message>
    <message>
        <source>the time limit was reached; the frontier is incomplete</source>
        <translation>la limite de temps a été atteinte&#xa0;; le front est incomplet</translation>
    </message>
    <message>
        <source>stopped on request; the frontier is incomplete</source>
        <translation>arrêt sur demande&#xa0;; le front est incomplet</translation>
    </message>
    <message>
        <source>rounding errors stopped the search; bring the coefficients closer in size</source>
        <translation>des erreurs d’arrondi ont arrêté la recherche&#xa0;; rapprochez les ordres de grandeur des coefficients</translation>
    </message>
    <message>
        <source>memory ran out; the frontier is incomplete</source>
        <translation>la mémoire est épuisée&#xa0;; le front est incomplet</translation>
    </message>
    <message>
        <source>only the Benders methods use the master variables</source>
        <translation>seules les méthodes de Benders utilisent les variables du maître</translation>
    </message>
    <message>
        <source>the flow of point %1 uses arc %2 in a way that it may not</source>
        <translation>le flot du point %1 utilise l’arc %2 d’une façon interdite</translation>
    </message>
    <message>
        <source>the solution of point %1 breaks the limits of %2</source>
        <translation>la solution du point %1 viole les limites de %2</translation>
    </message>
    <message>
        <source>the route of point %1 cannot take arc %2 where it does</source>
        <translation>le chemin du point %1 ne peut pas emprunter l’arc %2 à cet endroit</translation>
    </message>
    <message>
        <source>the route of point %1 does not arrive</source>
        <translation>le chemin du point %1 n’arrive pas à destination</translation>
    </message>
    <message>
        <source>going round some cycle improves an objective each time, so no route is best</source>
        <translation>chaque tour d’un certain circuit améliore un objectif, si bien qu’aucun chemin n’est le meilleur</translation>
    </message>
    <message>
        <source>the status does not fit the number of points, %1</source>
        <translation>le statut ne correspond pas au nombre de points, %1</translation>
    </message>
    <message>
        <source>there is no solution</source>
        <translation>il n’y a pas de solution</translation>
    </message>
    <message>
        <source>there is no solution, so the status should be infeasible</source>
        <translation>il n’y a pas de solution&#xa0;; le statut devrait donc être infeasible</translation>
    </message>
    <message>
        <source>the best solution by the further measure was not checked</source>
        <translation>la meilleure solution selon le critère supplémentaire n’a pas été vérifiée</translation>
    </message>
    <message>
        <source>the result is partial, so it was not checked for missing or better points</source>
        <translation>le résultat est partiel&#xa0;; les points manquants ou meilleurs n’ont donc pas été recherchés</translation>
    </message>
    <message>
        <source>that no solution is efficient was not checked</source>
        <translation>l’absence de solution efficace n’a pas été vérifiée</translation>
    </message>
    <message>
        <source>the frontier does not run on in the direction %1</source>
        <translation>le front ne se prolonge pas dans la direction %1</translation>
    </message>
    <message>
        <source>no solution is as good as the point %1</source>
        <translation>aucune solution n’est aussi bonne que le point %1</translation>
    </message>
    <message>
        <source>point %1 is given as %2, but its solution has %3</source>
        <translation>le point %1 est donné comme %2, mais sa solution donne %3</translation>
    </message>
    <message>
        <source>each solution is feasible and has its stated values (solutions: %1)</source>
        <translation>chaque solution est réalisable et a les valeurs indiquées (solutions&#xa0;: %1)</translation>
    </message>
    <message>
        <source>whether some solution reaches each point that is given without one could not be told (points: %1)</source>
        <translation>il n’a pas été possible de dire si chaque point donné sans solution est atteignable (points&#xa0;: %1)</translation>
    </message>
    <message>
        <source>each ray, and each point that is given without a solution, can be reached</source>
        <translation>chaque rayon et chaque point donné sans solution est atteignable</translation>
    </message>
    <message>
        <source>the point %1 is as good as %2 in every objective</source>
        <translation>le point %1 est aussi bon que %2 sur chaque objectif</translation>
    </message>
    <message>
        <source>no point dominates another</source>
        <translation>aucun point n’en domine un autre</translation>
    </message>
    <message>
        <source>point %1, %2, is no vertex: a blend of the others is as good</source>
        <translation>le point %1, %2, n’est pas un sommet&#xa0;: un mélange des autres est aussi bon</translation>
    </message>
    <message>
        <source>the frontier runs on in the direction %1, which is missing</source>
        <translation>le front se prolonge dans la direction %1, qui manque</translation>
    </message>
    <message>
        <source>something is missing: a solution has %1, which the result does not match</source>
        <translation>il manque quelque chose&#xa0;: une solution donne %1, ce que le résultat n’égale pas</translation>
    </message>
    <message>
        <source>no point is missing: a search of the gaps finds no other route</source>
        <translation>aucun point ne manque&#xa0;: une recherche dans les intervalles ne trouve aucun autre chemin</translation>
    </message>
    <message>
        <source>the check was stopped before it could prove the rest</source>
        <translation>la vérification a été arrêtée avant d’avoir pu prouver le reste</translation>
    </message>
    <message>
        <source>the text is still being read</source>
        <translation>le texte est encore en cours de lecture</translation>
    </message>
    <message>
        <source>the name must end in .png, .svg, .pdf or .tex</source>
        <translation>le nom doit se terminer par .png, .svg, .pdf ou .tex</translation>
    </message>
    <message>
        <source>the name must end in .pdf or .html</source>
        <translation>le nom doit se terminer par .pdf ou .html</translation>
    </message>
    <message>
        <source>the name must end in .csv, .json, .tex or .md</source>
        <translation>le nom doit se terminer par .csv, .json, .tex ou .md</translation>
    </message>
    <message>
        <source>a logarithmic axis needs values above zero</source>
        <translation>un axe logarithmique exige des valeurs strictement positives</translation>
    </message>
    <message>
        <source>to paste here, copy nodes and arcs, or a table with the headings “from” and “to”</source>
        <translation>pour coller ici, copiez des nœuds et des arcs, ou un tableau avec les en-têtes «&#xa0;from&#xa0;» et «&#xa0;to&#xa0;»</translation>
    </message>
    <message>
        <source>what was copied is not a network</source>
        <translation>ce qui a été copié n’est pas un réseau</translation>
    </message>
    <message>
        <source>“%1” is not a number</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nombre</translation>
    </message>
    <message>
        <source>“%1” is neither yes nor no</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni yes (oui) ni no (non)</translation>
    </message>
    <message>
        <source>the block is wider than the table; add attributes first, or copy it with its headings</source>
        <translation>le bloc est plus large que le tableau&#xa0;; ajoutez d’abord des attributs ou copiez-le avec ses en-têtes</translation>
    </message>
    <message>
        <source>the block has more rows than the table; to add arcs it must include both their ends</source>
        <translation>le bloc a plus de lignes que le tableau&#xa0;; pour ajouter des arcs, il doit inclure leurs deux extrémités</translation>
    </message>
    <message>
        <source>the block has more rows than the table; to add nodes it must include their names</source>
        <translation>le bloc a plus de lignes que le tableau&#xa0;; pour ajouter des nœuds, il doit inclure leurs noms</translation>
    </message>
    <message>
        <source>this statement can only be changed in the text</source>
        <translation>cette instruction ne peut être modifiée que dans le texte</translation>
    </message>
    <message>
        <source>the block is larger than the table; add variables or constraints first</source>
        <translation>le bloc est plus grand que le tableau&#xa0;; ajoutez d’abord des variables ou des contraintes</translation>
    </message>
    <message>
        <source>this run has no steps to show</source>
        <translation>cette exécution n’a pas d’étapes à montrer</translation>
    </message>
    <message>
        <source>this run has %1 steps, and the limit for a handout is %2</source>
        <translation>cette exécution compte %1 étapes, et la limite pour un polycopié est de %2</translation>
    </message>
    <message>
        <source>the name must end in .pdf, .tex or .md</source>
        <translation>le nom doit se terminer par .pdf, .tex ou .md</translation>
    </message>
    <message>
        <source>a linear program has no network to draw</source>
        <translation>un programme linéaire n’a pas de réseau à dessiner</translation>
    </message>
    <message>
        <source>there is no chart to export: it needs two objectives and at least one efficient point</source>
        <translation>il n’y a pas de graphique à exporter&#xa0;: il faut deux objectifs et au moins un point efficace</translation>
    </message>
    <message>
        <source>scatter and parallel need three or more objectives, and 3d and weights just three</source>
        <translation>les vues scatter et parallel exigent au moins trois objectifs, 3d et weights exactement trois</translation>
    </message>
    <message>
        <source>without the weighted cuts, Benders accepts points that no solution has (points: %1); the true frontier is the simplex’s</source>
        <translation>sans les coupes pondérées, Benders accepte des points qu’aucune solution n’atteint (points&#xa0;: %1)&#xa0;; le vrai front est celui du simplexe</translation>
    </message>
    <message>
        <source>optimised in that direction, %1 rewards a flow for using arcs, which a trickle would do</source>
        <translation>optimisé dans ce sens, %1 récompense un flot qui emprunte des arcs, ce qu’un flot infime suffirait à faire</translation>
    </message>
    <message>
        <source>this is a result, not a problem</source>
        <translation>ceci est un résultat, pas un problème</translation>
    </message>
    <message>
        <source>“%1” should be a whole number from 0 to %2</source>
        <translation>«&#xa0;%1&#xa0;» doit être un entier de 0 à %2</translation>
    </message>
    <message>
        <source>there is no part %1 of %2; parts count from 1, up to a limit of %3</source>
        <translation>il n’y a pas de partie %1 sur %2&#xa0;; les parties se comptent à partir de 1, jusqu’à la limite de %3</translation>
    </message>
    <message>
        <source>this result is empty or cut short, and was passed over</source>
        <translation>ce résultat est vide ou tronqué, et a été ignoré</translation>
    </message>
    <message>
        <source>this is a part of another problem or question than %1</source>
        <translation>cette partie relève d’un autre problème ou d’une autre question que %1</translation>
    </message>
    <message>
        <source>this is one of %1 parts, but %2 is one of %3</source>
        <translation>ceci est une partie sur %1, mais %2 en est une sur %3</translation>
    </message>
    <message>
        <source>this part was cut at other places than %1; run all parts with the same build</source>
        <translation>cette partie a été découpée autrement que %1&#xa0;; calculez toutes les parties avec la même version du logiciel</translation>
    </message>
    <message>
        <source>there is no part to merge</source>
        <translation>il n’y a aucune partie à fusionner</translation>
    </message>
    <message>
        <source>the frontier is incomplete; of %1 parts, these are missing or unfinished: %2</source>
        <translation>le front est incomplet&#xa0;; sur %1 parties, celles-ci manquent ou sont inachevées&#xa0;: %2</translation>
    </message>
    <message>
        <source>this is the result of another problem, or the problem has changed since</source>
        <translation>ceci est le résultat d’un autre problème, ou le problème a changé depuis</translation>
    </message>
    <message>
        <source>there is no method “%1”</source>
        <translation>il n’y a pas de méthode «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>the result was read from this file, not computed here</source>
        <translation>le résultat a été lu dans ce fichier, et non calculé ici</translation>
    </message>
    <message>
        <source>only routes and integer problems with two objectives can be solved in parts</source>
        <translation>seuls les chemins et les problèmes en nombres entiers à deux objectifs se résolvent par parties</translation>
    </message>
    <message>
        <source>a part can give neither the best solution nor the steps</source>
        <translation>une partie ne peut donner ni la meilleure solution ni les étapes</translation>
    </message>
    <message>
        <source>there is no language “%1”; the choices are %2</source>
        <translation>il n’y a pas de langue «&#xa0;%1&#xa0;»&#xa0;; les choix sont %2</translation>
    </message>
    <message>
        <source>this is a result; open its problem first, or the files of both together</source>
        <translation>ceci est un résultat&#xa0;; ouvrez d’abord son problème, ou les fichiers des deux ensemble</translation>
    </message>
    <message>
        <source>this is a result for %1; put that beside it, or open both together</source>
        <translation>ceci est un résultat pour %1&#xa0;; placez le problème à côté, ou ouvrez les deux ensemble</translation>
    </message>
    <message>
        <source>the numbers are so unlike in size that the best solution by %1 is not proven</source>
        <translation>les nombres sont de tailles si différentes que la meilleure solution selon %1 n’est pas prouvée</translation>
    </message>
    <message>
        <source>the answer takes no account of the arcs’ %1; only “capacity” and “lower” limit a flow, and only nodes have supplies</source>
        <translation>la réponse ne tient pas compte de %1 des arcs&#xa0;; seuls «&#xa0;capacity&#xa0;» et «&#xa0;lower&#xa0;» limitent un flot, et seuls les nœuds ont une offre</translation>
    </message>
    <message>
        <source>an infinite cost closes %1, yet it has a lower bound; remove one of the two</source>
        <translation>un coût infini ferme %1, qui a pourtant une borne inférieure&#xa0;; supprimez l’un des deux</translation>
    </message>
    <message>
        <source>floating-point noise in the last digits of supplies or bounds was evened out</source>
        <translation>le bruit de virgule flottante dans les derniers chiffres des offres ou des bornes a été corrigé</translation>
    </message>
    <message>
        <source>beside a charge, two objectives depend on the amounts, so the frontier has both points and lines; ask for the flow in whole units</source>
        <translation>outre un coût fixe, deux objectifs dépendent des quantités&#xa0;; le front a donc des points et des lignes&#xa0;; demandez le flot en unités entières</translation>
    </message>
    <message>
        <source>this row holds the units of the columns, and no data</source>
        <translation>cette ligne contient les unités des colonnes, et non des données</translation>
    </message>
    <message>
        <source>“%1” looks like a long id that was rounded, which may have made one node of several; save the ids as text</source>
        <translation>«&#xa0;%1&#xa0;» ressemble à un long identifiant arrondi, ce qui a pu fondre plusieurs nœuds en un seul&#xa0;; enregistrez les identifiants comme du texte</translation>
    </message>
    <message>
        <source>rows of totals, such as this one, were passed over</source>
        <translation>les lignes de totaux, comme celle-ci, ont été ignorées</translation>
    </message>
    <message>
        <source>column %1 has numbers but no heading, so the answer takes no account of it</source>
        <translation>la colonne %1 a des nombres mais pas de titre&#xa0;; la réponse n’en tient donc pas compte</translation>
    </message>
    <message>
        <source>no limit is written as the capacity %1, so other tools find a best flow even where the cost falls without end</source>
        <translation>l’absence de limite est écrite comme la capacité %1&#xa0;; d’autres outils trouvent donc un meilleur flot même si le coût baisse sans fin</translation>
    </message>
    <message>
        <source>no limit is written as the capacity %1, which no best flow reaches</source>
        <translation>l’absence de limite est écrite comme la capacité %1, qu’aucun meilleur flot n’atteint</translation>
    </message>
    <message>
        <source>arcs with an infinite cost are left out</source>
        <translation>les arcs de coût infini sont omis</translation>
    </message>
    <message>
        <source>DIMACS minimises the sum of each cost, which is not what the question asks</source>
        <translation>DIMACS minimise la somme de chaque coût, ce qui n’est pas ce que demande la question</translation>
    </message>
    <message>
        <source>GLPK refuses several costs on an arc, and other tools may read only the first; choose a single objective for them</source>
        <translation>GLPK refuse plusieurs coûts sur un arc, et d’autres outils peuvent ne lire que le premier&#xa0;; choisissez un seul objectif pour eux</translation>
    </message>
    <message>
        <source>some numbers are not whole, which many readers of DIMACS require</source>
        <translation>certains nombres ne sont pas entiers, alors que beaucoup de lecteurs de DIMACS l’exigent</translation>
    </message>
    <message>
        <source>GLPK refuses a lower bound that is negative or above the capacity</source>
        <translation>GLPK refuse une borne inférieure négative ou supérieure à la capacité</translation>
    </message>
    <message>
        <source>“%1” has a plain number here but a time in row %2, so its times stay text; write all alike, or put “(min)” after the heading if the plain ones are minutes</source>
        <translation>«&#xa0;%1&#xa0;» a ici un simple nombre mais une durée à la ligne %2&#xa0;; ses durées restent donc du texte&#xa0;; écrivez-les toutes de la même façon, ou mettez «&#xa0;(min)&#xa0;» après le titre si les simples nombres sont des minutes</translation>
    </message>
    <message>
        <source>“%1” is counted in minutes, with 1:30 as 90; for minutes and seconds, give it the unit “m:ss”</source>
        <translation>«&#xa0;%1&#xa0;» est compté en minutes, 1:30 valant 90&#xa0;; pour des minutes et des secondes, donnez-lui l’unité «&#xa0;m:ss&#xa0;»</translation>
    </message>
    <message>
        <source>the times of “%1” are counted in minutes</source>
        <translation>les durées de «&#xa0;%1&#xa0;» sont comptées en minutes</translation>
    </message>
    <message>
        <source>“directed” should be 1 or 0, not “%1”</source>
        <translation>«&#xa0;directed&#xa0;» devrait valoir 1 ou 0, et non «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>NetworkX counts a missing value as 0 in a flow and as 1 on a route; values are missing in %1</source>
        <translation>NetworkX compte une valeur manquante comme 0 dans un flot et comme 1 sur un chemin&#xa0;; il manque des valeurs dans %1</translation>
    </message>
    <message>
        <source>each two-way arc is written as two edges, which Paretoscope reads as one again</source>
        <translation>chaque arc à double sens est écrit comme deux arêtes, que Paretoscope relit comme une seule</translation>
    </message>
    <message>
        <source>NetworkX takes no account of lower bounds</source>
        <translation>NetworkX ne tient pas compte des bornes inférieures</translation>
    </message>
    <message>
        <source>other programs let routes pass through zones</source>
        <translation>d’autres programmes laissent les chemins traverser les zones</translation>
    </message>
    <message>
        <source>some numbers are not whole, and NetworkX’s flows are only reliable with whole ones</source>
        <translation>certains nombres ne sont pas entiers, et les flots de NetworkX ne sont fiables qu’avec des entiers</translation>
    </message>
    <message>
        <source>“%1” is read as on a slide, and the text is changed to say so plainly</source>
        <translation>«&#xa0;%1&#xa0;» est lu comme sur une diapositive, et le texte est modifié pour le dire clairement</translation>
    </message>
    <message>
        <source>“%1” is not read as on a slide; write relations as &lt;= and &gt;=, and put \ before a remark</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas lu comme sur une diapositive&#xa0;; écrivez les relations &lt;= et &gt;=, et mettez \ devant une remarque</translation>
    </message>
    <message>
        <source>this range is read as going on to line %1</source>
        <translation>cet encadrement est lu comme se poursuivant à la ligne %1</translation>
    </message>
    <message>
        <source>this replaces the earlier bounds of %1, as in %2</source>
        <translation>ceci remplace les bornes précédentes de %1, comme dans %2</translation>
    </message>
    <message>
        <source>several objectives are written as “multi-objectives”, which CPLEX and Gurobi read, but GLPK, HiGHS and SCIP do not</source>
        <translation>plusieurs objectifs sont écrits sous la forme «&#xa0;multi-objectives&#xa0;», que CPLEX et Gurobi lisent, mais pas GLPK, HiGHS ni SCIP</translation>
    </message>
    <message>
        <source>each range became two rows, NAME_lower and NAME_upper: %1</source>
        <translation>chaque encadrement est devenu deux lignes, NOM_lower et NOM_upper&#xa0;: %1</translation>
    </message>
    <message>
        <source>a row that always holds was added, since GLPK needs at least one</source>
        <translation>une ligne toujours vérifiée a été ajoutée, car GLPK en demande au moins une</translation>
    </message>
    <message>
        <source>this is not in the format of %1, so the whole file is read as typed text</source>
        <translation>ceci n’est pas au format de %1&#xa0;; tout le fichier est donc lu comme un texte saisi</translation>
    </message>
    <message>
        <source>“%1” is read as a division, though %2 would take it for one name</source>
        <translation>«&#xa0;%1&#xa0;» est lu comme une division, alors que %2 y verrait un seul nom</translation>
    </message>
    <message>
        <source>“%1” is read as one name, as in %2, and not as arithmetic</source>
        <translation>«&#xa0;%1&#xa0;» est lu comme un seul nom, comme dans %2, et non comme un calcul</translation>
    </message>
    <message>
        <source>this file is read as %1 reads it, and not as typed text</source>
        <translation>ce fichier est lu comme %1 le lit, et non comme un texte saisi</translation>
    </message>
    <message>
        <source>GLPK wrote the objective&apos;s constant %1 as a comment, so it is not counted; add it to the objective</source>
        <translation>GLPK a écrit la constante %1 de l’objectif en commentaire&#xa0;; elle n’est donc pas comptée&#xa0;; ajoutez-la à l’objectif</translation>
    </message>
    <message>
        <source>this line is read as a constraint of its own; if it goes on with the range above, put that range&apos;s sum in brackets</source>
        <translation>cette ligne est lue comme une contrainte à part&#xa0;; si elle prolonge l’encadrement au-dessus, mettez sa somme entre parenthèses</translation>
    </message>
    <message>
        <source>this constraint has no variables, and adds no limit to another; write a range like “2 &lt;= x + y &lt;= 5”</source>
        <translation>cette contrainte n’a pas de variable et n’ajoute de limite à aucune autre&#xa0;; écrivez un encadrement comme «&#xa0;2 &lt;= x + y &lt;= 5&#xa0;»</translation>
    </message>
    <message>
        <source>expected a semicolon after “%1”</source>
        <translation>un point-virgule était attendu après «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>there is no sign before “%1”, so it is added, as in lp_solve</source>
        <translation>il n’y a pas de signe devant «&#xa0;%1&#xa0;»&#xa0;; il est donc ajouté, comme dans lp_solve</translation>
    </message>
    <message>
        <source>the objective has neither “max:” nor “min:”, and is read as one to maximise</source>
        <translation>l’objectif n’a ni «&#xa0;max:&#xa0;» ni «&#xa0;min:&#xa0;» et est lu comme étant à maximiser</translation>
    </message>
    <message>
        <source>there is no earlier constraint called %1 to limit</source>
        <translation>il n’y a pas de contrainte précédente nommée %1 à limiter</translation>
    </message>
    <message>
        <source>this is read as a bound that lets %1 be negative, as in lp_solve</source>
        <translation>ceci est lu comme une borne qui permet à %1 d’être négatif, comme dans lp_solve</translation>
    </message>
    <message>
        <source>“%1” was read as a node; remove a column of sums, or call it “supply” if it holds the supplies</source>
        <translation>«&#xa0;%1&#xa0;» a été lu comme un nœud&#xa0;; supprimez une colonne de sommes, ou nommez-la «&#xa0;supply&#xa0;» si elle contient les offres</translation>
    </message>
    <message>
        <source>GLPK does not write whether to minimise or maximise; the objective is minimised</source>
        <translation>GLPK n’écrit pas s’il faut minimiser ou maximiser&#xa0;; l’objectif est minimisé</translation>
    </message>
    <message>
        <source>lp_solve wrote this maximum as a minimum, so the objective has the other sign</source>
        <translation>lp_solve a écrit ce maximum comme un minimum&#xa0;; l’objectif a donc le signe opposé</translation>
    </message>
    <message>
        <source>the constant of %1 is read as %2, minus its right-hand side; GLPK and lp_solve would take the other sign</source>
        <translation>la constante de %1 est lue comme %2, l’opposé de son second membre&#xa0;; GLPK et lp_solve prendraient l’autre signe</translation>
    </message>
    <message>
        <source>the constant of %1 is read as %2, since %3 wrote this file</source>
        <translation>la constante de %1 est lue comme %2, car %3 a écrit ce fichier</translation>
    </message>
    <message>
        <source>maximising needs the section OBJSENSE, which GLPK refuses; it reads an .lp file</source>
        <translation>maximiser demande la section OBJSENSE, que GLPK refuse&#xa0;; il lit un fichier .lp</translation>
    </message>
    <message>
        <source>objectives of both senses need weights, which CPLEX and Gurobi read, but GLPK and HiGHS refuse</source>
        <translation>des objectifs des deux sens demandent des poids, que CPLEX et Gurobi lisent, mais que GLPK et HiGHS refusent</translation>
    </message>
    <message>
        <source>each objective is an N row, of which most other solvers read only the first</source>
        <translation>chaque objectif est une ligne N, dont la plupart des autres solveurs ne lisent que la première</translation>
    </message>
    <message>
        <source>%1 has the supply %2 and the demand %3, which disagree; keep one of them</source>
        <translation>%1 a l’offre %2 et la demande %3, qui se contredisent&#xa0;; gardez l’une des deux</translation>
    </message>
    <message>
        <source>nothing passes through a node whose zone is 1; if that numbers a district, rename “zone”</source>
        <translation>rien ne traverse un nœud dont la zone vaut 1&#xa0;; s’il s’agit du numéro d’un secteur, renommez «&#xa0;zone&#xa0;»</translation>
    </message>
    <message>
        <source>solvers disagree on constants in objectives, so the variable %1, fixed at 1, carries them</source>
        <translation>les solveurs divergent sur les constantes des objectifs&#xa0;; la variable %1, fixée à 1, les porte donc</translation>
    </message>
    <message>
        <source>the bounds of these whole numbers were rounded inwards, as GLPK needs: %1</source>
        <translation>les bornes de ces variables entières ont été arrondies vers l’intérieur, comme GLPK le demande&#xa0;: %1</translation>
    </message>
    <message>
        <source>upper bounds that lie below the lower ones were written as rows: %1</source>
        <translation>les bornes supérieures situées sous les bornes inférieures ont été écrites comme des lignes&#xa0;: %1</translation>
    </message>
    <message>
        <source>rows without a limit are left out: %1</source>
        <translation>les lignes sans limite sont omises&#xa0;: %1</translation>
    </message>
    <message>
        <source>the comments are left out; only a .pscope project keeps them</source>
        <translation>les commentaires sont omis&#xa0;; seul un projet .pscope les conserve</translation>
    </message>
    <message>
        <source>names that %1 cannot hold were changed, such as %2 to %3 (names: %4)</source>
        <translation>les noms que %1 ne peut pas contenir ont été changés, par exemple %2 en %3 (noms&#xa0;: %4)</translation>
    </message>
    <message>
        <source>this is not a result of version 1, as Paretoscope writes it in JSON</source>
        <translation>ce n’est pas un résultat de version 1, tel que Paretoscope l’écrit en JSON</translation>
    </message>
    <message>
        <source>“%1” should be a node’s number: a whole number from 0 up</source>
        <translation>«&#xa0;%1&#xa0;» devrait être le numéro d’un nœud&#xa0;: un entier à partir de 0</translation>
    </message>
    <message>
        <source>“%1” is not used, and gives %2 another direction than it has; in a table, a “type” of “undirected” makes an arc two-way</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas utilisé et donne à %2 un autre sens que le sien&#xa0;; dans un tableau, «&#xa0;undirected&#xa0;» sous «&#xa0;type&#xa0;» met un arc à double sens</translation>
    </message>
    <message>
        <source>“%1” is not used, so %2 is open; remove such arcs, or switch them off</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas utilisé&#xa0;; %2 est donc ouvert&#xa0;; supprimez ces arcs, ou désactivez-les</translation>
    </message>
    <message>
        <source>the formula in %1 may never have been computed; open the workbook in a spreadsheet and save it</source>
        <translation>la formule en %1 n’a peut-être jamais été calculée&#xa0;; ouvrez le classeur dans un tableur et enregistrez-le</translation>
    </message>
    <message>
        <source>hidden rows, such as this one, were read like the others</source>
        <translation>les lignes masquées, comme celle-ci, ont été lues comme les autres</translation>
    </message>
    <message>
        <source>a number in this row looks like a duration in days, and was read as it is; give it the format of a time to count minutes</source>
        <translation>un nombre de cette ligne ressemble à une durée en jours et a été lu tel quel&#xa0;; donnez-lui un format d’heure pour compter en minutes</translation>
    </message>
    <message>
        <source>this sheet is hidden, so the answer takes no account of it</source>
        <translation>cette feuille est masquée&#xa0;; la réponse n’en tient donc pas compte</translation>
    </message>
    <message>
        <source>the answer takes no account of this sheet; a table of arcs needs the columns from and to, a table of nodes the column node and a supply, demand or place</source>
        <translation>la réponse ne tient pas compte de cette feuille&#xa0;; un tableau d’arcs demande les colonnes from et to, un tableau de nœuds la colonne node et une offre, une demande ou un lieu</translation>
    </message>
    <message>
        <source>all sheets that hold anything are hidden</source>
        <translation>toutes les feuilles qui contiennent quelque chose sont masquées</translation>
    </message>
    <message>
        <source>%1 has no value for %2, only “%3”</source>
        <translation>%1 n’a pas de valeur pour %2, seulement «&#xa0;%3&#xa0;»</translation>
    </message>
    <message>
        <source>arcs closed by an infinite cost: %1</source>
        <translation>arcs fermés par un coût infini&#xa0;: %1</translation>
    </message>
    <message>
        <source>the memory limit was reached</source>
        <translation>la limite de mémoire a été atteinte</translation>
    </message>
    <message>
        <source>the time limit was reached</source>
        <translation>la limite de temps a été atteinte</translation>
    </message>
    <message>
        <source>stopped on request</source>
        <translation>arrêté sur demande</translation>
    </message>
    <message>
        <source>rounding errors affected the method, so the frontier was worked out again, with a proof of each part</source>
        <translation>des erreurs d’arrondi ont affecté la méthode&#xa0;; le front a donc été recalculé, avec une preuve de chaque partie</translation>
    </message>
    <message>
        <source>the frontier could not be proved, so points may be missing or wrong; bring the coefficients and bounds closer in size</source>
        <translation>le front n’a pas pu être prouvé&#xa0;; des points peuvent donc manquer ou être faux&#xa0;; rapprochez les ordres de grandeur des coefficients et des bornes</translation>
    </message>
    <message>
        <source>this result is not a part; only results that were solved in parts can be merged</source>
        <translation>ce résultat n’est pas une partie&#xa0;; seuls les résultats calculés par parties peuvent être fusionnés</translation>
    </message>
    <message>
        <source>memory ran out at the run’s limit of %1 MB; the frontier is incomplete</source>
        <translation>la mémoire a manqué à la limite de %1 Mo du calcul&#xa0;; le front est incomplet</translation>
    </message>
    <message>
        <source>some solutions break a limit by so little that it may be a solver’s tolerance (solutions: %1)</source>
        <translation>certaines solutions violent une limite de si peu qu’il peut s’agir de la tolérance d’un solveur (solutions&#xa0;: %1)</translation>
    </message>
    <message>
        <source>some points lie so near a blend of the others that they may be no vertices (points: %1)</source>
        <translation>certains points sont si proches d’un mélange des autres qu’ils ne sont peut-être pas des sommets (points&#xa0;: %1)</translation>
    </message>
    <message>
        <source>nothing missing was found, but the numbers are too fine or the search too long to prove that</source>
        <translation>rien de manquant n’a été trouvé, mais les nombres sont trop fins ou la recherche trop longue pour le prouver</translation>
    </message>
    <message>
        <source>no point is missing: there is no solution in any gap (gaps: %1)</source>
        <translation>aucun point ne manque&#xa0;: il n’y a de solution dans aucun intervalle (intervalles&#xa0;: %1)</translation>
    </message>
    <message>
        <source>nothing is missing, to seven digits: no solution is better for the weights of any edge, face or end (solves: %1)</source>
        <translation>rien ne manque, à sept chiffres près&#xa0;: aucune solution n’est meilleure pour les poids d’une arête, d’une face ou d’une extrémité (résolutions&#xa0;: %1)</translation>
    </message>
    <message>
        <source>rounding errors kept the check from proving the rest</source>
        <translation>des erreurs d’arrondi ont empêché la vérification de prouver le reste</translation>
    </message>
    <message>
        <source>LaTeX cannot draw a figure of over %1 inches a side; lower its size</source>
        <translation>LaTeX ne peut pas dessiner une figure de plus de %1 pouces de côté&#xa0;; réduisez sa taille</translation>
    </message>
    <message>
        <source>HiGHS is not installed with this program; choose another engine</source>
        <translation>HiGHS n’est pas installé avec ce programme ; choisissez un autre solveur</translation>
    </message>
    <message>
        <source>%1 from %2 to %3</source>
        <translation>%1 de %2 à %3</translation>
    </message>
    <message>
        <source>opens %1</source>
        <translation>ouvre %1</translation>
    </message>
    <message>
        <source>closes %1</source>
        <translation>ferme %1</translation>
    </message>
    <message>
        <source>turns on %1</source>
        <translation>active %1</translation>
    </message>
    <message>
        <source>turns off %1</source>
        <translation>désactive %1</translation>
    </message>
    <message>
        <source>%1 more changes</source>
        <translation>%1 autres changements</translation>
    </message>
    <message>
        <source>the objectives&apos; priorities, weights and tolerances are not used for the frontier, but for a weight&apos;s sign; they count where one point is asked for by priority</source>
        <translation>les priorités, poids et tolérances des objectifs ne servent pas pour le front, hormis le signe d’un poids ; ils comptent quand un seul point est demandé par priorité</translation>
    </message>
    <message>
        <source>segments join a point to the next, in two objectives and in the order of the points</source>
        <translation>les segments relient un point au suivant, pour deux objectifs et dans l’ordre des points</translation>
    </message>
    <message>
        <source>a gap needs points, and ranges above 0, and cannot be negative</source>
        <translation>un écart exige des points et des étendues supérieures à 0, et ne peut être négatif</translation>
    </message>
    <message>
        <source>this problem’s frontier has no segments</source>
        <translation>le front de ce problème n’a pas de segments</translation>
    </message>
    <message>
        <source>%1 improves without end, so no solution is best in it</source>
        <translation>%1 s’améliore sans fin, donc aucune solution n’y est la meilleure</translation>
    </message>
    <message>
        <source>these numbers are too large or too fine for an outside solver to tell apart, so none is used</source>
        <translation>ces nombres sont trop grands ou trop fins pour qu’un solveur externe les distingue ; aucun n’est donc utilisé</translation>
    </message>
    <message>
        <source>Merged labels</source>
        <translation>Étiquettes fusionnées</translation>
    </message>
    <message>
        <source>Sandwich</source>
        <translation>Sandwich</translation>
    </message>
    <message>
        <source>Programs and flows within a gap: weighted problems where it is widest</source>
        <translation>Programmes et flots à un écart près : des problèmes pondérés là où il est le plus grand</translation>
    </message>
    <message>
        <source>Boxes</source>
        <translation>Boîtes</translation>
    </message>
    <message>
        <source>Mixed problems, and integer ones within a gap: the widest gap first</source>
        <translation>Problèmes mixtes, et entiers à un écart près : le plus grand écart d’abord</translation>
    </message>
    <message>
        <source>Branching with segments</source>
        <translation>Séparation avec segments</translation>
    </message>
    <message>
        <source>Mixed problems: one tree, pruned by points and segments</source>
        <translation>Problèmes mixtes : un arbre, élagué par des points et des segments</translation>
    </message>
    <message>
        <source>“%1” matches no variable; there are %2</source>
        <translation>« %1 » ne correspond à aucune variable ; il y a %2</translation>
    </message>
    <message>
        <source>nothing is missing, to six digits: no solution lies below a segment or in a gap (solves: %1)</source>
        <translation>rien ne manque, à six chiffres près : aucune solution n’est sous un segment ni dans un intervalle (résolutions : %1)</translation>
    </message>
    <message>
        <source>the formula names “%1”, which is no variable, constraint or objective</source>
        <translation>la formule nomme « %1 », qui n’est ni une variable, ni une contrainte, ni un objectif</translation>
    </message>
    <message>
        <source>“%1” is not a linear formula such as “total = 2 x + y”</source>
        <translation>« %1 » n’est pas une formule linéaire telle que « total = 2 x + y »</translation>
    </message>
    <message>
        <source>the limit “%1” should be like “cost=500”</source>
        <translation>la limite « %1 » devrait être de la forme « cost=500 »</translation>
    </message>
    <message>
        <source>%1 has a limit, but is not one of the objectives</source>
        <translation>%1 a une limite, mais ne fait pas partie des objectifs</translation>
    </message>
    <message>
        <source>this result has only its points; solve again to see the solutions</source>
        <translation>ce résultat n’a que ses points ; résolvez de nouveau pour voir les solutions</translation>
    </message>
    <message>
        <source>where several objectives depend on a mixed program’s continuous variables, it cannot list all solutions, find the best one or be solved in parts</source>
        <translation>quand plusieurs objectifs dépendent des variables continues d’un programme mixte, on ne peut ni lister toutes les solutions, ni trouver la meilleure, ni le résoudre par parties</translation>
    </message>
    <message>
        <source>the best solution, and solving in parts, need the exact frontier with all its points</source>
        <translation>la meilleure solution et la résolution par parties exigent le front exact avec tous ses points</translation>
    </message>
    <message>
        <source>the best flow cannot be sought within limits</source>
        <translation>le meilleur flot ne peut pas être cherché dans des limites</translation>
    </message>
    <message>
        <source>a network has no variables to choose among</source>
        <translation>un réseau n’a pas de variables parmi lesquelles choisir</translation>
    </message>
    <message>
        <source>no solution is within the limits</source>
        <translation>aucune solution n’est dans les limites</translation>
    </message>
    <message>
        <source>that the point is the best in each objective in turn was not checked</source>
        <translation>il n’a pas été vérifié que le point est le meilleur pour chaque objectif tour à tour</translation>
    </message>
    <message>
        <source>points %1 and %2 are out of order, or one dominates the other</source>
        <translation>les points %1 et %2 sont dans le désordre, ou l’un domine l’autre</translation>
    </message>
    <message>
        <source>point %1 has to be open if, and only if, a neighbour dominates it</source>
        <translation>le point %1 doit être ouvert si, et seulement si, un voisin le domine</translation>
    </message>
    <message>
        <source>without their solutions, the segments could not be checked for feasibility</source>
        <translation>sans leurs solutions, la faisabilité des segments n’a pas pu être vérifiée</translation>
    </message>
    <message>
        <source>the blends of points %1 and %2 are not feasible</source>
        <translation>les mélanges des points %1 et %2 ne sont pas réalisables</translation>
    </message>
    <message>
        <source>each segment is feasible throughout, and only its open ends are dominated (segments: %1)</source>
        <translation>chaque segment est réalisable de bout en bout, et seules ses extrémités ouvertes sont dominées (segments : %1)</translation>
    </message>
    <message>
        <source>point %1 is not within the limits</source>
        <translation>le point %1 n’est pas dans les limites</translation>
    </message>
    <message>
        <source>the gap is measured against a wider range of %1 than the points have</source>
        <translation>l’écart est rapporté à une étendue de %1 plus grande que celle des points</translation>
    </message>
    <message>
        <source>the gap does not hold: a solution has %1, which beats the result by more</source>
        <translation>l’écart n’est pas tenu : une solution a %1, ce qui bat le résultat de davantage</translation>
    </message>
    <message>
        <source>the gap holds: no solution beats the result by more than %1 % of the range in every objective</source>
        <translation>l’écart est tenu : aucune solution ne bat le résultat de plus de %1 % de l’étendue sur tous les objectifs</translation>
    </message>
    <message>
        <source>the first basis names %1, but there are only %2</source>
        <translation>la base initiale nomme %1, mais il n’y a que %2</translation>
    </message>
    <message>
        <source>%1 is no basis: the column of %2 is a combination of the others</source>
        <translation>%1 n’est pas une base&#xa0;: la colonne de %2 est une combinaison des autres</translation>
    </message>
    <message>
        <source>the problem is unbounded: the objective can be improved without end; check its sense, or add the missing bound</source>
        <translation>le problème n’est pas borné&#xa0;: l’objectif peut s’améliorer sans fin&#xa0;; vérifiez son sens, ou ajoutez la borne manquante</translation>
    </message>
    <message>
        <source>routes have no prices; send an amount to get those of a flow</source>
        <translation>les chemins n’ont pas de prix&#xa0;; envoyez une quantité pour obtenir ceux d’un flot</translation>
    </message>
    <message>
        <source>prices belong to solutions, so those have to be kept</source>
        <translation>les prix se rapportent aux solutions, qu’il faut donc conserver</translation>
    </message>
    <message>
        <source>only a program’s limits and costs can be varied; write the network as one first</source>
        <translation>seuls les limites et les coûts d’un programme peuvent varier&#xa0;; écrivez d’abord le réseau comme programme</translation>
    </message>
    <message>
        <source>with integer variables the best value moves in jumps, and cannot be traced</source>
        <translation>avec des variables entières, la meilleure valeur varie par sauts et ne peut être tracée</translation>
    </message>
    <message>
        <source>“%1” is no name with a range, such as wood=0:100</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nom suivi d’un intervalle, comme wood=0:100</translation>
    </message>
    <message>
        <source>there is no constraint or variable %1 to vary</source>
        <translation>il n’y a ni contrainte ni variable %1 à faire varier</translation>
    </message>
    <message>
        <source>Simplex, one objective</source>
        <translation>Simplexe, un objectif</translation>
    </message>
    <message>
        <source>Two phases</source>
        <translation>Deux phases</translation>
    </message>
    <message>
        <source>Dual simplex</source>
        <translation>Simplexe dual</translation>
    </message>
    <message>
        <source>Parametric simplex, two objectives</source>
        <translation>Simplexe paramétrique, deux objectifs</translation>
    </message>
    <message>
        <source>Degenerate pivots</source>
        <translation>Pivots dégénérés</translation>
    </message>
    <message>
        <source>Unbounded problems</source>
        <translation>Problèmes non bornés</translation>
    </message>
    <message>
        <source>Transportation</source>
        <translation>Transport</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>Chemins</translation>
    </message>
    <message>
        <source>easy</source>
        <translation>facile</translation>
    </message>
    <message>
        <source>medium</source>
        <translation>moyenne</translation>
    </message>
    <message>
        <source>hard</source>
        <translation>difficile</translation>
    </message>
    <message>
        <source>the name must end in .csv, .tex or .md</source>
        <translation>le nom doit finir par .csv, .tex ou .md</translation>
    </message>
    <message>
        <source>this run has %1 steps, and the limit for slides is %2</source>
        <translation>ce calcul a %1 étapes, et la limite pour des diapositives est %2</translation>
    </message>
    <message>
        <source>the name must end in .pdf, .tex or .html</source>
        <translation>le nom doit finir par .pdf, .tex ou .html</translation>
    </message>
    <message>
        <source>this project holds no attempt</source>
        <translation>ce projet ne contient aucun essai</translation>
    </message>
    <message>
        <source>this problem cannot be practised</source>
        <translation>ce problème ne se prête pas à l’entraînement</translation>
    </message>
    <message>
        <source>this folder has no .pscope files</source>
        <translation>ce dossier ne contient aucun fichier .pscope</translation>
    </message>
    <message>
        <source>the attempt has the move “%1”, which is none</source>
        <translation>l’essai contient le coup invalide «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>only a small program in two or three variables has a region to draw</source>
        <translation>seul un petit programme à deux ou trois variables a un domaine à dessiner</translation>
    </message>
    <message>
        <source>the first basis names %1 variables, but there are only %2 rows</source>
        <translation>la base initiale nomme %1 variables, mais il n’y a que %2 lignes</translation>
    </message>
    <message>
        <source>an attempt’s first page is a whole number from 0</source>
        <translation>la première page d’un essai est un entier à partir de 0</translation>
    </message>
    <message>
        <source>a range to vary over must lie between −1e12 and 1e12</source>
        <translation>un intervalle de variation doit se situer entre −1e12 et 1e12</translation>
    </message>
    <message>
        <source>the attempt begins at step %1, and there are only %2</source>
        <translation>l’essai commence à l’étape %1, et il n’y en a que %2</translation>
    </message>
    <message>
        <source>only a network has arcs and nodes that can fail</source>
        <translation>seul un réseau a des arcs et des nœuds qui peuvent tomber en panne</translation>
    </message>
    <message>
        <source>there are no solutions that a failure could take away</source>
        <translation>il n’y a aucune solution qu’une panne puisse supprimer</translation>
    </message>
    <message>
        <source>every demand starts or ends there</source>
        <translation>toutes les demandes y commencent ou y finissent</translation>
    </message>
    <message>
        <source>the formula of %1 needs %2</source>
        <translation>la formule de %1 a besoin de %2</translation>
    </message>
    <message>
        <source>the data were read again, and no row has changed</source>
        <translation>les données ont été relues, et aucune ligne n’a changé</translation>
    </message>
    <message>
        <source>the data were read again; values changed: %1, rows new: %2, rows gone: %3; namely %4</source>
        <translation>les données ont été relues&#xa0;; valeurs modifiées&#xa0;: %1, lignes nouvelles&#xa0;: %2, lignes disparues&#xa0;: %3&#xa0;; à savoir %4</translation>
    </message>
    <message>
        <source>changed on reloading: %1</source>
        <translation>modifié au rechargement&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 is in %2 here but in %3 in the network</source>
        <translation>%1 est ici en %2, mais en %3 dans le réseau</translation>
    </message>
    <message>
        <source>these attributes are not in the files, and keep the values that they had: %1</source>
        <translation>ces attributs ne sont pas dans les fichiers et gardent leurs valeurs&#xa0;: %1</translation>
    </message>
    <message>
        <source>the files hold no demands; %1 of the project’s %2 still have their nodes, and stay</source>
        <translation>les fichiers ne contiennent aucune demande&#xa0;; %1 des %2 du projet ont encore leurs nœuds et sont conservées</translation>
    </message>
    <message>
        <source>no flow exists: a flow of %1 must reach %2, but no arc leads in; add one, or check the directions</source>
        <translation>aucun flot n’existe&#xa0;: un flot de %1 doit atteindre %2, mais aucun arc n’y mène&#xa0;; ajoutez-en un ou vérifiez les sens</translation>
    </message>
    <message>
        <source>no flow exists: a flow of %1 must reach %2, but the arcs that lead in carry at most %3; raise the capacity of %4</source>
        <translation>aucun flot n’existe&#xa0;: un flot de %1 doit atteindre %2, mais les arcs qui y mènent portent au plus %3&#xa0;; augmentez la capacité de %4</translation>
    </message>
    <message>
        <source>capacities are in %1 but amounts in %2; the two count as one unit</source>
        <translation>les capacités sont en %1, mais les quantités en %2&#xa0;; les deux comptent comme une même unité</translation>
    </message>
    <message>
        <source>%1 is in %2 at the nodes but in %3 on the arcs; the two count as one unit</source>
        <translation>%1 est en %2 aux nœuds, mais en %3 sur les arcs&#xa0;; les deux comptent comme une même unité</translation>
    </message>
    <message>
        <source>more demands than the limit of %1</source>
        <translation>plus de demandes que la limite de %1</translation>
    </message>
    <message>
        <source>these amounts are in %1 and others in %2; the two count as one unit</source>
        <translation>ces quantités sont en %1 et d’autres en %2&#xa0;; les deux comptent comme une même unité</translation>
    </message>
    <message>
        <source>demands that end where they start, and so use no arc: %1</source>
        <translation>demandes qui finissent là où elles commencent et n’empruntent donc aucun arc&#xa0;: %1</translation>
    </message>
    <message>
        <source>this file holds no demands; they need an origin, a destination and an amount above 0</source>
        <translation>ce fichier ne contient aucune demande&#xa0;; il leur faut une origine, une destination et une quantité supérieure à 0</translation>
    </message>
    <message>
        <source>these are demands; open them together with the network that is to carry them</source>
        <translation>ce sont des demandes&#xa0;; ouvrez-les avec le réseau qui doit les acheminer</translation>
    </message>
    <message>
        <source>the answer takes no account of the nodes’ %1; remove such nodes, or switch them off</source>
        <translation>la réponse ne tient pas compte de %1 des nœuds&#xa0;; supprimez ces nœuds ou désactivez-les</translation>
    </message>
    <message>
        <source>this is a file in the format %1, which Paretoscope does not read; save it as one of %2</source>
        <translation>ce fichier est au format %1, que Paretoscope ne lit pas&#xa0;; enregistrez-le dans l’un des formats %2</translation>
    </message>
    <message>
        <source>SNDlib network</source>
        <translation>Réseau SNDlib</translation>
    </message>
    <message>
        <source>%1 already has the %2 %3; if these are two sites, give them two names</source>
        <translation>%1 a déjà %2 = %3&#xa0;; s’il s’agit de deux sites, donnez-leur deux noms</translation>
    </message>
    <message>
        <source>a table of demands needs the columns origin, destination and amount</source>
        <translation>un tableau de demandes doit avoir les colonnes origin, destination et amount</translation>
    </message>
    <message>
        <source>this table was read as demands, which the arcs of the others carry</source>
        <translation>ce tableau a été lu comme des demandes, qu’acheminent les arcs des autres</translation>
    </message>
    <message>
        <source>“%1” was taken for the origin, “%2” for the destination and “%3” for the amount</source>
        <translation>«&#xa0;%1&#xa0;» a été pris pour l’origine, «&#xa0;%2&#xa0;» pour la destination et «&#xa0;%3&#xa0;» pour la quantité</translation>
    </message>
    <message>
        <source>this demand needs both an origin and a destination</source>
        <translation>il faut à cette demande une origine et une destination</translation>
    </message>
    <message>
        <source>the amount from %1 to %2 is “%3”, which is not a number</source>
        <translation>la quantité de %1 à %2 est «&#xa0;%3&#xa0;», ce qui n’est pas un nombre</translation>
    </message>
    <message>
        <source>the answer takes no account of the demands’ %1</source>
        <translation>la réponse ne tient pas compte de %1 des demandes</translation>
    </message>
    <message>
        <source>the nodes’ attributes, such as their capacities, are left out</source>
        <translation>les attributs des nœuds, comme leurs capacités, sont omis</translation>
    </message>
    <message>
        <source>NetworkX takes no account of the nodes’ capacities and costs</source>
        <translation>NetworkX ne tient pas compte des capacités et des coûts des nœuds</translation>
    </message>
    <message>
        <source>expected a section such as “NODES (”</source>
        <translation>une section comme «&#xa0;NODES (&#xa0;» était attendue</translation>
    </message>
    <message>
        <source>the section %1 is never closed; is the file cut short?</source>
        <translation>la section %1 n’est jamais fermée&#xa0;; le fichier est-il tronqué&#xa0;?</translation>
    </message>
    <message>
        <source>links with no capacity installed: %1; each gets that of its first module, so a load of 3 means that it needs three modules</source>
        <translation>liens sans capacité installée&#xa0;: %1&#xa0;; chacun reçoit celle de son premier module, si bien qu’une charge de 3 signifie qu’il lui faut trois modules</translation>
    </message>
    <message>
        <source>expected a line like “%1”</source>
        <translation>une ligne comme «&#xa0;%1&#xa0;» était attendue</translation>
    </message>
    <message>
        <source>the answer takes no account of the admissible paths, or of limits on their length</source>
        <translation>la réponse ne tient compte ni des chemins admissibles ni des limites de leur longueur</translation>
    </message>
    <message>
        <source>expected “Origin 1”, and below it trips such as “2 : 100;”</source>
        <translation>«&#xa0;Origin 1&#xa0;» était attendu, suivi de déplacements comme «&#xa0;2&#xa0;: 100;&#xa0;»</translation>
    </message>
    <message>
        <source>the header declares %1 trips but the file has %2; is it cut short?</source>
        <translation>l’en-tête annonce %1 déplacements, mais le fichier en a %2&#xa0;; est-il tronqué&#xa0;?</translation>
    </message>
    <message>
        <source>there is no sheet “%1”</source>
        <translation>il n’y a pas de feuille «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>this sheet was left out, as was asked</source>
        <translation>cette feuille a été omise, comme demandé</translation>
    </message>
    <message>
        <source>the flows of this solution open other sites than these: %1</source>
        <translation>les flots de cette solution ouvrent d’autres sites&#xa0;: %1</translation>
    </message>
    <message>
        <source>the demands are left out; a .csv or a .pscope keeps them</source>
        <translation>les demandes sont omises&#xa0;; un .csv ou un .pscope les conserve</translation>
    </message>
    <message>
        <source>formulas are written as their values</source>
        <translation>les formules sont écrites sous forme de valeurs</translation>
    </message>
    <message>
        <source>the demands are in %1; open it together with the network</source>
        <translation>les demandes sont dans %1&#xa0;; ouvrez-le avec le réseau</translation>
    </message>
    <message>
        <source>a route through given nodes cannot be written as a linear program</source>
        <translation>un chemin passant par des nœuds imposés ne peut pas s’écrire comme programme linéaire</translation>
    </message>
    <message>
        <source>%1 belongs to flows and demands, not to routes</source>
        <translation>%1 concerne les flots et les demandes, pas les chemins</translation>
    </message>
    <message>
        <source>a solution needs a route and its backup</source>
        <translation>une solution doit avoir un chemin et son secours</translation>
    </message>
    <message>
        <source>every route from %1 to %2 uses %3, so none has a backup</source>
        <translation>tous les chemins de %1 à %2 empruntent %3, donc aucun n’a de secours</translation>
    </message>
    <message>
        <source>a route with a backup needs two different ends</source>
        <translation>un chemin avec secours doit avoir deux extrémités distinctes</translation>
    </message>
    <message>
        <source>only a single route can be made to pass through given nodes</source>
        <translation>seul un chemin unique peut être contraint à passer par des nœuds imposés</translation>
    </message>
    <message>
        <source>only a route between two ends can have a backup</source>
        <translation>seul un chemin entre deux extrémités peut avoir un secours</translation>
    </message>
    <message>
        <source>%1 cannot be both visited and avoided</source>
        <translation>%1 ne peut pas être à la fois visité et évité</translation>
    </message>
    <message>
        <source>the load is the largest flow ÷ capacity, but no arc or node has a capacity</source>
        <translation>la charge est le plus grand rapport flot ÷ capacité, mais aucun arc ni nœud n’a de capacité</translation>
    </message>
    <message>
        <source>using %1 improves %2, so detours would pay; this kind of question needs costs of 0 or more, to be minimised</source>
        <translation>emprunter %1 améliore %2, si bien que les détours seraient payants&#xa0;; ce type de question exige des coûts positifs ou nuls, à minimiser</translation>
    </message>
    <message>
        <source>these arcs do not lead from %1 to %2</source>
        <translation>ces arcs ne mènent pas de %1 à %2</translation>
    </message>
    <message>
        <source>%1 has a capacity of 0, but a route knows no capacities; avoid such nodes, or switch them off</source>
        <translation>%1 a une capacité de 0, mais un chemin ignore les capacités&#xa0;; évitez ces nœuds ou désactivez-les</translation>
    </message>
    <message>
        <source>the answer takes no account of the nodes’ %1; a formula such as “cost + %2” as an objective would</source>
        <translation>la réponse ne tient pas compte de %1 des nœuds&#xa0;; une formule comme «&#xa0;cost + %2&#xa0;» en objectif le ferait</translation>
    </message>
    <message>
        <source>the answer takes no account of the nodes’ %1; only “capacity” limits what leaves a node</source>
        <translation>la réponse ne tient pas compte de %1 des nœuds&#xa0;; seul «&#xa0;capacity&#xa0;» limite ce qui quitte un nœud</translation>
    </message>
    <message>
        <source>%1 origins on %2 arcs are more than the limit allows</source>
        <translation>%1 origines sur %2 arcs dépassent la limite</translation>
    </message>
    <message>
        <source>%1 has a lower bound, which demands cannot be made to meet</source>
        <translation>%1 a une borne inférieure, qu’on ne peut pas imposer aux demandes</translation>
    </message>
    <message>
        <source>the answer carries the demands, and takes no account of the nodes’ supplies</source>
        <translation>la réponse achemine les demandes et ne tient pas compte des offres des nœuds</translation>
    </message>
    <message>
        <source>a solution needs a list of paths for each of the %1 demands</source>
        <translation>une solution doit avoir une liste de chemins pour chacune des %1 demandes</translation>
    </message>
    <message>
        <source>no route leads from %1 to %2, so that demand cannot be met; check the arcs’ directions</source>
        <translation>aucun chemin ne mène de %1 à %2, donc cette demande ne peut pas être satisfaite&#xa0;; vérifiez le sens des arcs</translation>
    </message>
    <message>
        <source>the demands do not fit: at best they need %1 times the capacity of %2; raise that, or make “load” an objective</source>
        <translation>les demandes ne tiennent pas&#xa0;: il leur faut au mieux %1 fois la capacité de %2&#xa0;; augmentez-la ou faites de «&#xa0;load&#xa0;» un objectif</translation>
    </message>
    <message>
        <source>nothing leaves %1, for lack of a supply or an arc in; a capacity alone supplies nothing</source>
        <translation>rien ne quitte %1, faute d’offre ou d’arc entrant&#xa0;; une capacité seule ne fournit rien</translation>
    </message>
    <message>
        <source>these supply up to their capacities: %1</source>
        <translation>ceux-ci fournissent jusqu’à leur capacité&#xa0;: %1</translation>
    </message>
    <message>
        <source>the nodes’ probabilities in %1 count only for routes; give their column another name</source>
        <translation>les probabilités des nœuds dans %1 ne comptent que pour les chemins&#xa0;; donnez un autre nom à leur colonne</translation>
    </message>
    <message>
        <source>nothing supplies the demands of %1 yet; these have a capacity and no arcs in, so they may be the sources: %2</source>
        <translation>rien ne couvre encore la demande de %1&#xa0;; ceux-ci ont une capacité et aucun arc entrant, et sont donc peut-être les sources&#xa0;: %2</translation>
    </message>
    <message>
        <source>the demands add up to %1, but the supplies only to %2</source>
        <translation>les demandes totalisent %1, mais les offres seulement %2</translation>
    </message>
    <message>
        <source>%1 has a negative lower bound, which does not go with these objectives; make it a two-way arc</source>
        <translation>%1 a une borne inférieure négative, incompatible avec ces objectifs&#xa0;; faites-en un arc à double sens</translation>
    </message>
    <message>
        <source>%1, a route’s largest value, can only be minimised</source>
        <translation>%1, la plus grande valeur d’un chemin, ne peut qu’être minimisé</translation>
    </message>
    <message>
        <source>on a route, the worst value in %1 has to be an objective of its own</source>
        <translation>sur un chemin, la pire valeur de %1 doit être un objectif à part</translation>
    </message>
    <message>
        <source>the nodes’ share of %1 can be sought only where all arcs are one-way</source>
        <translation>la part des nœuds dans %1 ne peut être recherchée que si tous les arcs sont à sens unique</translation>
    </message>
    <message>
        <source>the numbers are so unlike in size that the frontier is not proven; bring them closer</source>
        <translation>les nombres sont de tailles si différentes que le front n’est pas prouvé&#xa0;; rapprochez-les</translation>
    </message>
    <message>
        <source>Path generation</source>
        <translation>Génération de chemins</translation>
    </message>
    <message>
        <source>no route leads from %1 to %2 that visits and avoids the nodes that it should</source>
        <translation>aucun chemin de %1 à %2 ne visite et n’évite les nœuds demandés</translation>
    </message>
    <message>
        <source>%1 divides by zero on %2</source>
        <translation>%1 divise par zéro sur %2</translation>
    </message>
    <message>
        <source>no arc has a value for %1</source>
        <translation>aucun arc n’a de valeur pour %1</translation>
    </message>
    <message>
        <source>%1 is missing on %2 of %3 arcs; the answer assumes the median there, %4</source>
        <translation>%1 manque sur %2 arcs sur %3&#xa0;; la réponse y suppose la médiane, %4</translation>
    </message>
    <message>
        <source>%1 cannot be %2, as it is at %3</source>
        <translation>%1 ne peut pas valoir %2, comme c’est le cas en %3</translation>
    </message>
    <message>
        <source>in “%1”, a measure of the whole solution can only be added to others, or multiplied by a number</source>
        <translation>dans «&#xa0;%1&#xa0;», une mesure de la solution entière ne peut qu’être ajoutée à d’autres ou multipliée par un nombre</translation>
    </message>
    <message>
        <source>the formula is longer than the limit of %1 characters</source>
        <translation>la formule dépasse la limite de %1 caractères</translation>
    </message>
    <message>
        <source>only the nodes have %1, so here it can only be added, or multiplied by a number; for more, give the nodes an attribute with a formula</source>
        <translation>seuls les nœuds ont %1, qui ne peut donc ici qu’être ajouté ou multiplié par un nombre&#xa0;; pour aller plus loin, donnez aux nœuds un attribut avec une formule</translation>
    </message>
    <message>
        <source>a text in quotes can only be compared with an attribute, as in mode = &quot;rail&quot;</source>
        <translation>un texte entre guillemets ne peut être comparé qu’à un attribut, comme dans mode = &quot;rail&quot;</translation>
    </message>
    <message>
        <source>“%1” divides by zero</source>
        <translation>«&#xa0;%1&#xa0;» divise par zéro</translation>
    </message>
    <message>
        <source>the formula “%1” is not finished</source>
        <translation>la formule «&#xa0;%1&#xa0;» est incomplète</translation>
    </message>
    <message>
        <source>the formula cannot be read from “%1” on</source>
        <translation>la formule est illisible à partir de «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>there is no attribute “%1”; did you mean “%2”?</source>
        <translation>il n’y a pas d’attribut «&#xa0;%1&#xa0;»&#xa0;; vouliez-vous dire «&#xa0;%2&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>there is no attribute “%1”; there are %2</source>
        <translation>il n’y a pas d’attribut «&#xa0;%1&#xa0;»&#xa0;; il y a %2</translation>
    </message>
    <message>
        <source>the formula has more brackets within each other than the limit of %1</source>
        <translation>la formule a plus de parenthèses imbriquées que la limite de %1</translation>
    </message>
    <message>
        <source>there is no function “%1”; there are %2</source>
        <translation>il n’y a pas de fonction «&#xa0;%1&#xa0;»&#xa0;; il y a %2</translation>
    </message>
    <message>
        <source>%1 measures a whole solution, so it belongs in an objective</source>
        <translation>%1 mesure une solution entière et a donc sa place dans un objectif</translation>
    </message>
    <message>
        <source>if takes a condition and two values, as in if(slope &gt; 10, 2, 1)</source>
        <translation>if prend une condition et deux valeurs, comme dans if(slope &gt; 10, 2, 1)</translation>
    </message>
    <message>
        <source>%1 takes one value</source>
        <translation>%1 prend une seule valeur</translation>
    </message>
    <message>
        <source>a product or a bottleneck has to be an objective of its own</source>
        <translation>un produit ou un goulot doit être un objectif à part</translation>
    </message>
    <message>
        <source>a worst value or the load can only be added, with a factor above 0</source>
        <translation>une pire valeur ou la charge ne peut qu’être ajoutée, avec un facteur supérieur à 0</translation>
    </message>
    <message>
        <source>the formula of %1 depends on itself</source>
        <translation>la formule de %1 dépend d’elle-même</translation>
    </message>
    <message>
        <source>this kind of question has prices only once it is written as a linear program</source>
        <translation>ce type de question n’a de prix qu’une fois écrit comme programme linéaire</translation>
    </message>
    <message>
        <source>for this kind of question, make the further measure an objective, or write the question as a linear program</source>
        <translation>pour ce type de question, faites du critère supplémentaire un objectif, ou écrivez la question comme programme linéaire</translation>
    </message>
    <message>
        <source>this question is solved on nodes or variables that the network does not show, so it has no steps; written as a linear program, it has</source>
        <translation>cette question est résolue sur des nœuds ou des variables que le réseau ne montre pas, et n’a donc pas d’étapes&#xa0;; écrite comme programme linéaire, elle en a</translation>
    </message>
    <message>
        <source>no flow in whole units exists, though one with fractions does</source>
        <translation>aucun flot en unités entières n’existe, bien qu’il en existe un avec des fractions</translation>
    </message>
    <message>
        <source>%1 beside it could not be read with it, and was left out; the messages say why</source>
        <translation>%1, dans le même dossier, n’a pas pu être lu avec lui et a été omis&#xa0;; les messages disent pourquoi</translation>
    </message>
    <message>
        <source>found beside it, and read with it: %1</source>
        <translation>trouvé dans le même dossier et lu avec lui&#xa0;: %1</translation>
    </message>
    <message>
        <source>this file now holds another kind of problem; open it instead</source>
        <translation>ce fichier contient maintenant un autre type de problème&#xa0;; ouvrez-le plutôt</translation>
    </message>
    <message>
        <source>the model was read again; Undo brings back the text as it was</source>
        <translation>le modèle a été relu&#xa0;; Annuler rétablit le texte précédent</translation>
    </message>
    <message>
        <source>this file is no longer there</source>
        <translation>ce fichier n’existe plus</translation>
    </message>
    <message>
        <source>the data in %1 have changed; reloading takes all their values, also where you have typed others</source>
        <translation>les données de %1 ont changé&#xa0;; le rechargement reprend toutes leurs valeurs, même là où vous en avez saisi d’autres</translation>
    </message>
    <message>
        <source>LaTeX would stop at “%1”, so that label is written as text</source>
        <translation>LaTeX s’arrêterait sur «&#xa0;%1&#xa0;», ce libellé est donc écrit comme du texte</translation>
    </message>
    <message>
        <source>this has the objectives %1, but the figure has %2; frontiers in one figure need the same objectives</source>
        <translation>ceci a les objectifs %1, mais la figure a %2&#xa0;; les fronts d’une figure doivent avoir les mêmes objectifs</translation>
    </message>
    <message>
        <source>this measures %1 in %2, but the figure does in %3</source>
        <translation>ceci mesure %1 en %2, mais la figure le fait en %3</translation>
    </message>
    <message>
        <source>there is no efficient point to add to the figure</source>
        <translation>il n’y a aucun point efficace à ajouter à la figure</translation>
    </message>
    <message>
        <source>the frontier “%1”, which was added to the figure, has the objectives %2, but the figure has %3; leave it out of the figure, or choose the same objectives</source>
        <translation>le front «&#xa0;%1&#xa0;», ajouté à la figure, a les objectifs %2, mais la figure a %3&#xa0;; retirez-le de la figure ou choisissez les mêmes objectifs</translation>
    </message>
    <message>
        <source>the font “%1” is not installed; install it, or choose another, such as “%2”</source>
        <translation>la police «&#xa0;%1&#xa0;» n’est pas installée&#xa0;; installez-la ou choisissez-en une autre, comme «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>only an OpenStreetMap extract can be read by car, by bike or on foot; this network is used as it is</source>
        <translation>seul un extrait OpenStreetMap peut être lu en voiture, à vélo ou à pied&#xa0;; ce réseau est utilisé tel quel</translation>
    </message>
    <message>
        <source>turn restrictions are not applied, so a route may take a forbidden turn</source>
        <translation>les interdictions de tourner ne sont pas appliquées, un chemin peut donc prendre un virage interdit</translation>
    </message>
    <message>
        <source>this %1 is no line between the arc’s ends, so all arcs are drawn straight</source>
        <translation>cette valeur de %1 n’est pas une ligne entre les extrémités de l’arc, tous les arcs sont donc tracés droits</translation>
    </message>
    <message>
        <source>OpenStreetMap extract</source>
        <translation>Extrait OpenStreetMap</translation>
    </message>
    <message>
        <source>Packed OpenStreetMap extract</source>
        <translation>Extrait OpenStreetMap compressé</translation>
    </message>
    <message>
        <source>GeoJSON lines and points</source>
        <translation>Lignes et points GeoJSON</translation>
    </message>
    <message>
        <source>“%1” does not say which way this line runs; write yes, no, or -1 for against its points</source>
        <translation>«&#xa0;%1&#xa0;» n’indique pas le sens de cette ligne&#xa0;; écrivez yes, no, ou -1 pour le sens inverse de ses points</translation>
    </message>
    <message>
        <source>this file and %1 have different kinds of coordinates; save both in WGS 84</source>
        <translation>ce fichier et %1 n’ont pas le même type de coordonnées&#xa0;; enregistrez les deux en WGS 84</translation>
    </message>
    <message>
        <source>points with no free end of a line within 25 m, which no arc touches: %1</source>
        <translation>points sans extrémité de ligne libre à moins de 25 m, qu’aucun arc ne touche&#xa0;: %1</translation>
    </message>
    <message>
        <source>places where a line ends on the middle of another, or just misses its end, and is not joined to it: %1; split the lines there</source>
        <translation>endroits où une ligne finit au milieu d’une autre, ou manque de peu son extrémité, sans y être reliée&#xa0;: %1&#xa0;; coupez-y les lignes</translation>
    </message>
    <message>
        <source>the lines were read as two-way, but %1 of them have a twin in the other direction, so they may be meant as one-way</source>
        <translation>les lignes ont été lues à double sens, mais %1 ont une jumelle en sens inverse et sont peut-être à sens unique</translation>
    </message>
    <message>
        <source>the file has neither lines nor points</source>
        <translation>le fichier ne contient ni lignes ni points</translation>
    </message>
    <message>
        <source>areas and features without a geometry, which are left out: %1</source>
        <translation>surfaces et objets sans géométrie, qui sont ignorés&#xa0;: %1</translation>
    </message>
    <message>
        <source>features of several separate lines, each of which gets all the feature’s values: %1</source>
        <translation>objets faits de plusieurs lignes séparées, dont chacune reçoit toutes les valeurs de l’objet&#xa0;: %1</translation>
    </message>
    <message>
        <source>this is not GeoJSON: “type” should be a FeatureCollection, a Feature or a geometry</source>
        <translation>ce n’est pas du GeoJSON&#xa0;: «&#xa0;type&#xa0;» devrait être FeatureCollection, Feature ou une géométrie</translation>
    </message>
    <message>
        <source>a line needs at least two points</source>
        <translation>une ligne demande au moins deux points</translation>
    </message>
    <message>
        <source>a point should be a longitude and then a latitude, as in [11.575, 48.137]</source>
        <translation>un point est une longitude puis une latitude, comme dans [11.575, 48.137]</translation>
    </message>
    <message>
        <source>this is no longitude followed by a latitude, so the file is read as a plan without a map</source>
        <translation>ce n’est pas une longitude suivie d’une latitude, le fichier est donc lu comme un plan sans carte</translation>
    </message>
    <message>
        <source>the coordinates are in %1, so the file is read as a plan without a map; for a map, save it in WGS 84</source>
        <translation>les coordonnées sont en %1, le fichier est donc lu comme un plan sans carte&#xa0;; pour une carte, enregistrez-le en WGS 84</translation>
    </message>
    <message>
        <source>this file holds the map’s history; open an extract of one date</source>
        <translation>ce fichier contient l’historique de la carte&#xa0;; ouvrez un extrait d’une seule date</translation>
    </message>
    <message>
        <source>the extract is damaged or cut short; fetch it again (%1)</source>
        <translation>l’extrait est endommagé ou tronqué&#xa0;; téléchargez-le de nouveau (%1)</translation>
    </message>
    <message>
        <source>this is not an OpenStreetMap extract: it needs an &lt;osm&gt; element with nodes and ways in it</source>
        <translation>ce n’est pas un extrait OpenStreetMap&#xa0;: il faut un élément &lt;osm&gt; contenant des nœuds et des voies</translation>
    </message>
    <message>
        <source>the extract may be incomplete; its server says: %1</source>
        <translation>l’extrait est peut-être incomplet&#xa0;; son serveur indique&#xa0;: %1</translation>
    </message>
    <message>
        <source>“%1” should be a whole number, not “%2”</source>
        <translation>«&#xa0;%1&#xa0;» devrait être un nombre entier, et non «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>the node %1 has no valid latitude and longitude</source>
        <translation>le nœud %1 n’a pas de latitude et de longitude valides</translation>
    </message>
    <message>
        <source>the map is %1; ways that are open to this traveller: %2, closed: %3</source>
        <translation>la carte est %1&#xa0;; voies ouvertes à ce mode de déplacement&#xa0;: %2, fermées&#xa0;: %3</translation>
    </message>
    <message>
        <source>ways without a signed speed, which get the usual one of their kind: %1</source>
        <translation>voies sans vitesse signalée, qui reçoivent la vitesse habituelle de leur type&#xa0;: %1</translation>
    </message>
    <message>
        <source>ways with nodes that the extract lacks, which are used only as far as it has them: %1</source>
        <translation>voies dont des nœuds manquent à l’extrait, utilisées seulement là où il les contient&#xa0;: %1</translation>
    </message>
    <message>
        <source>ferries, which routes do not take: %1</source>
        <translation>bacs, que les chemins n’empruntent pas&#xa0;: %1</translation>
    </message>
    <message>
        <source>the extract has ways, but not their nodes; export it with its nodes</source>
        <translation>l’extrait contient des voies, mais pas leurs nœuds&#xa0;; exportez-le avec ses nœuds</translation>
    </message>
    <message>
        <source>the extract has no way that is open to cars</source>
        <translation>l’extrait n’a aucune voie ouverte aux voitures</translation>
    </message>
    <message>
        <source>the extract has no way that is open to bikes</source>
        <translation>l’extrait n’a aucune voie ouverte aux vélos</translation>
    </message>
    <message>
        <source>the extract has no way that is open to walkers</source>
        <translation>l’extrait n’a aucune voie ouverte aux piétons</translation>
    </message>
    <message>
        <source>arcs that list several values of %1, of which the smallest counts: %2</source>
        <translation>arcs ayant plusieurs valeurs de %1, dont la plus petite compte&#xa0;: %2</translation>
    </message>
    <message>
        <source>an arc with bends needs a position at both its ends</source>
        <translation>un arc avec des coudes demande une position à ses deux extrémités</translation>
    </message>
    <message>
        <source>the map’s towns, coasts and borders are left out</source>
        <translation>les localités, les côtes et les frontières de la carte sont omises</translation>
    </message>
    <message>
        <source>the data are © OpenStreetMap contributors; say so wherever you pass the file on</source>
        <translation>les données sont © les contributeurs d’OpenStreetMap&#xa0;; indiquez-le partout où vous transmettez le fichier</translation>
    </message>
    <message>
        <source>the picture behind the drawing is left out</source>
        <translation>l’image derrière le dessin est omise</translation>
    </message>
    <message>
        <source>the node nearest to %1 is %2, which is %3 km away</source>
        <translation>le nœud le plus proche de %1 est %2, à %3 km</translation>
    </message>
    <message>
        <source>“%1” should be a latitude and then a longitude, as in @48.137,11.575</source>
        <translation>«&#xa0;%1&#xa0;» devrait être une latitude puis une longitude, comme dans @48.137,11.575</translation>
    </message>
    <message>
        <source>“%1” needs the nodes’ latitude and longitude, which this network lacks</source>
        <translation>«&#xa0;%1&#xa0;» demande la latitude et la longitude des nœuds, que ce réseau n’a pas</translation>
    </message>
    <message>
        <source>the node %1 is no junction of the ways that are open to this traveller; name a junction, a town or @LAT,LON</source>
        <translation>le nœud %1 n’est pas un carrefour des voies ouvertes à ce mode de déplacement&#xa0;; indiquez un carrefour, une localité ou @LAT,LON</translation>
    </message>
    <message>
        <source>this format needs the nodes’ latitude and longitude, which this network lacks</source>
        <translation>ce format demande la latitude et la longitude des nœuds, que ce réseau n’a pas</translation>
    </message>
    <message>
        <source>only a route can be written as GPX; write a flow as .geojson</source>
        <translation>seul un chemin peut être écrit en GPX&#xa0;; écrivez un flot en .geojson</translation>
    </message>
    <message>
        <source>these nodes have no position, so no line leads to them: %1</source>
        <translation>ces nœuds n’ont pas de position, aucune ligne n’y mène donc&#xa0;: %1</translation>
    </message>
    <message>
        <source>the project does not know the extract that it was made from; open that instead</source>
        <translation>le projet ne connaît pas l’extrait dont il provient&#xa0;; ouvrez plutôt celui-ci</translation>
    </message>
    <message>
        <source>there is no plan to export: the result has no solutions</source>
        <translation>il n’y a pas de plan à exporter&#xa0;: le résultat n’a pas de solutions</translation>
    </message>
    <message>
        <source>the name must end in .xlsx, .csv, .geojson or .gpx</source>
        <translation>le nom doit se terminer par .xlsx, .csv, .geojson ou .gpx</translation>
    </message>
    <message>
        <source>a sheet holds at most %1 rows; export a .csv instead</source>
        <translation>une feuille contient au plus %1 lignes&#xa0;; exportez plutôt un .csv</translation>
    </message>
    <message>
        <source>cannot write the workbook: %1</source>
        <translation>impossible d’écrire le classeur&#xa0;: %1</translation>
    </message>
    <message>
        <source>the picture is larger than the limit of %1 MB</source>
        <translation>l’image dépasse la limite de %1 Mo</translation>
    </message>
    <message>
        <source>this is no picture that can be read; save it as PNG or JPEG</source>
        <translation>ce n’est pas une image lisible&#xa0;; enregistrez-la en PNG ou JPEG</translation>
    </message>
    <message>
        <source>a .tex file cannot hold the picture behind the drawing; export a .pdf, or remove the picture</source>
        <translation>un fichier .tex ne peut pas contenir l’image de fond&#xa0;; exportez un .pdf ou retirez l’image</translation>
    </message>
    <message>
        <source>%1 is cut off for this traveller, so %2 takes its place, which is %3 km away</source>
        <translation>%1 est inaccessible avec ce mode de déplacement&#xa0;; %2, à %3 km, le remplace</translation>
    </message>
    <message>
        <source>arcs that you added or changed, which this traveller gets as the extract has them: %1; Undo brings yours back</source>
        <translation>arcs que vous avez ajoutés ou modifiés, et qui redeviennent tels que dans l’extrait&#xa0;: %1&#xa0;; Annuler rétablit les vôtres</translation>
    </message>
    <message>
        <source>one-way streets are applied, but not who may use each way; for that, open an .osm or .osm.pbf extract</source>
        <translation>les sens uniques sont respectés, mais pas les droits d’accès à chaque voie&#xa0;; pour cela, ouvrez un extrait .osm ou .osm.pbf</translation>
    </message>
    <message>
        <source>no way that is open to this traveller leads from %1 to %2; choose other ends</source>
        <translation>aucune voie ouverte à ce mode de déplacement ne mène de %1 à %2&#xa0;; choisissez d’autres extrémités</translation>
    </message>
    <message>
        <source>“%1” is a whole street; name a point on it, such as %2</source>
        <translation>«&#xa0;%1&#xa0;» est une rue entière&#xa0;; indiquez-en un point, par exemple %2</translation>
    </message>
    <message>
        <source>the bookmarks keep the figures of their own traveller, and this map shows only those parts of them that it has</source>
        <translation>les signets gardent les valeurs de leur propre mode de déplacement, et cette carte n’en montre que les tronçons qu’elle contient</translation>
    </message>
    <message>
        <source>ways that you closed and this traveller cannot use: %1; they will be open again for the next traveller, unless you go back by Undo</source>
        <translation>voies que vous avez fermées et que ce mode ne peut pas emprunter&#xa0;: %1&#xa0;; elles seront rouvertes au prochain changement, sauf si vous revenez par Annuler</translation>
    </message>
    <message>
        <source>Benders needs all integer variables in the master, but %1 is not; add it, or use auto</source>
        <translation>Benders exige toutes les variables entières dans le maître, mais %1 n’y est pas&#xa0;; ajoutez-la ou utilisez auto</translation>
    </message>
    <message>
        <source>branch-and-cut found no cut to add, so it ran as plain branch and bound</source>
        <translation>branch-and-cut n’a trouvé aucune coupe à ajouter et s’est donc réduit à une simple séparation et évaluation</translation>
    </message>
    <message>
        <source>branch-and-cut found no cut to add, so it ran as plain branch and bound; cover cuts come only from knapsack rows on binary variables</source>
        <translation>branch-and-cut n’a trouvé aucune coupe à ajouter et s’est donc réduit à une simple séparation et évaluation&#xa0;; les coupes de couverture ne viennent que des lignes de sac à dos sur des variables binaires</translation>
    </message>
    <message>
        <source>there is no further measure to be best by, so this is the whole frontier</source>
        <translation>il n’y a pas d’autre mesure selon laquelle choisir la meilleure, voici donc toute la frontière</translation>
    </message>
    <message>
        <source>that the point is efficient was not checked</source>
        <translation>l’efficacité du point n’a pas été vérifiée</translation>
    </message>
    <message>
        <source>%1 has the number %2, which is not below the limit of 1e20</source>
        <translation>%1 contient le nombre %2, qui n’est pas inférieur à la limite de 1e20</translation>
    </message>
    <message>
        <source>a name is not in UTF-8</source>
        <translation>un nom n’est pas en UTF-8</translation>
    </message>
    <message>
        <source>%1 has a term for the variable with index %2, but there are only %3</source>
        <translation>%1 a un terme pour la variable d’indice %2, mais il n’y en a que %3</translation>
    </message>
    <message>
        <source>each attribute needs a name of its own, which “%1” is not</source>
        <translation>chaque attribut doit avoir son propre nom, ce que «&#xa0;%1&#xa0;» n’est pas</translation>
    </message>
    <message>
        <source>the attribute %1 has %2 values where %3 are needed</source>
        <translation>l’attribut %1 a %2 valeurs alors qu’il en faut %3</translation>
    </message>
    <message>
        <source>a node needs an id</source>
        <translation>un nœud doit avoir un identifiant</translation>
    </message>
    <message>
        <source>only a MathProg model has parameters to set</source>
        <translation>seul un modèle MathProg a des paramètres à régler</translation>
    </message>
    <message>
        <source>MathProg model and data</source>
        <translation>Modèle et données MathProg</translation>
    </message>
    <message>
        <source>the translator could not be started: %1</source>
        <translation>le traducteur n’a pas pu démarrer&#xa0;: %1</translation>
    </message>
    <message>
        <source>statements that write files are not carried out</source>
        <translation>les instructions qui écrivent des fichiers ne sont pas exécutées</translation>
    </message>
    <message>
        <source>the data file stands in the place of this data section</source>
        <translation>le fichier de données remplace cette section de données</translation>
    </message>
    <message>
        <source>no statement of the model reads this table</source>
        <translation>aucune instruction du modèle ne lit ce tableau</translation>
    </message>
    <message>
        <source>what follows “end;” is not read</source>
        <translation>ce qui suit «&#xa0;end;&#xa0;» n’est pas lu</translation>
    </message>
    <message>
        <source>the variable %1 is in no constraint or objective, and is left out</source>
        <translation>la variable %1 ne figure dans aucune contrainte ni aucun objectif, et est omise</translation>
    </message>
    <message>
        <source>the model has no variable in any constraint or objective, so there is nothing to solve</source>
        <translation>le modèle n’a de variable dans aucune contrainte ni aucun objectif, il n’y a donc rien à résoudre</translation>
    </message>
    <message>
        <source>the model has no objective, so any solution will do</source>
        <translation>le modèle n’a pas d’objectif, toute solution convient donc</translation>
    </message>
    <message>
        <source>a coefficient of %1 reaches the limit of 1e20</source>
        <translation>un coefficient de %1 atteint la limite de 1e20</translation>
    </message>
    <message>
        <source>the objective %1 must be a sum, without a relation</source>
        <translation>l’objectif %1 doit être une somme, sans relation</translation>
    </message>
    <message>
        <source>with %1 there are more objectives than the limit of %2</source>
        <translation>avec %1, il y a plus d’objectifs que la limite de %2</translation>
    </message>
    <message>
        <source>these are data for a MathProg model; open them together with the model</source>
        <translation>ce sont les données d’un modèle MathProg&#xa0;; ouvrez-les avec le modèle</translation>
    </message>
    <message>
        <source>this is a second model; open one at a time</source>
        <translation>ceci est un second modèle&#xa0;; ouvrez-en un à la fois</translation>
    </message>
    <message>
        <source>“%1” cannot be set; the model has no parameter that is a single number</source>
        <translation>impossible de régler «&#xa0;%1&#xa0;»&#xa0;; le modèle n’a aucun paramètre qui soit un simple nombre</translation>
    </message>
    <message>
        <source>“%1” cannot be set; the parameters that are a single number are %2</source>
        <translation>impossible de régler «&#xa0;%1&#xa0;»&#xa0;; les paramètres qui sont un simple nombre sont %2</translation>
    </message>
    <message>
        <source>“%1” is not declared before it is used</source>
        <translation>«&#xa0;%1&#xa0;» est utilisé sans avoir été déclaré</translation>
    </message>
    <message>
        <source>“%1” is declared twice</source>
        <translation>«&#xa0;%1&#xa0;» est déclaré deux fois</translation>
    </message>
    <message>
        <source>“%1” is given data twice</source>
        <translation>«&#xa0;%1&#xa0;» reçoit deux fois des données</translation>
    </message>
    <message>
        <source>%1 is given a value twice</source>
        <translation>%1 reçoit deux fois une valeur</translation>
    </message>
    <message>
        <source>“%1” has its value from the model, so data cannot give it one</source>
        <translation>«&#xa0;%1&#xa0;» tient sa valeur du modèle, les données ne peuvent donc pas lui en donner</translation>
    </message>
    <message>
        <source>the data give no value for %1</source>
        <translation>les données ne donnent aucune valeur pour %1</translation>
    </message>
    <message>
        <source>%1 has a subscript that is not in its set</source>
        <translation>%1 a un indice qui n’est pas dans son ensemble</translation>
    </message>
    <message>
        <source>“%1” needs its subscripts, in square brackets</source>
        <translation>«&#xa0;%1&#xa0;» doit avoir ses indices, entre crochets</translation>
    </message>
    <message>
        <source>“%1” needs a number here</source>
        <translation>«&#xa0;%1&#xa0;» attend ici un nombre</translation>
    </message>
    <message>
        <source>%1 is in the set twice</source>
        <translation>%1 figure deux fois dans l’ensemble</translation>
    </message>
    <message>
        <source>%1 is divided by zero</source>
        <translation>%1 est divisé par zéro</translation>
    </message>
    <message>
        <source>the data do not pass this check%1</source>
        <translation>les données ne passent pas ce contrôle%1</translation>
    </message>
    <message>
        <source>a product of two variables is not linear, and only linear models can be solved</source>
        <translation>un produit de deux variables n’est pas linéaire, et seuls les modèles linéaires peuvent être résolus</translation>
    </message>
    <message>
        <source>a number, a name or a bracket is missing before this</source>
        <translation>il manque un nombre, un nom ou une parenthèse avant ceci</translation>
    </message>
    <message>
        <source>the statement cannot go on like this; a semicolon or an operator may be missing before it</source>
        <translation>l’instruction ne peut pas continuer ainsi&#xa0;; il manque peut-être un point-virgule ou un opérateur juste avant</translation>
    </message>
    <message>
        <source>a model starts with its declarations, such as “var x &gt;= 0;”</source>
        <translation>un modèle commence par ses déclarations, comme «&#xa0;var x &gt;= 0;&#xa0;»</translation>
    </message>
    <message>
        <source>GLPK’s translator says: %1</source>
        <translation>le traducteur de GLPK signale&#xa0;: %1</translation>
    </message>
    <message>
        <source>this comment is never closed with */</source>
        <translation>ce commentaire n’est jamais fermé par */</translation>
    </message>
    <message>
        <source>this quote is not closed on its line</source>
        <translation>ce guillemet n’est pas fermé sur sa ligne</translation>
    </message>
    <message>
        <source>MathProg allows “%1” only in comments and between plain quotes</source>
        <translation>MathProg n’admet «&#xa0;%1&#xa0;» que dans les commentaires et entre guillemets droits</translation>
    </message>
    <message>
        <source>this dBASE file is damaged or cut short</source>
        <translation>ce fichier dBASE est endommagé ou tronqué</translation>
    </message>
    <message>
        <source>a model reads its tables from CSV files; save each sheet as one</source>
        <translation>un modèle lit ses tableaux dans des fichiers CSV&#xa0;; enregistrez chaque feuille dans ce format</translation>
    </message>
    <message>
        <source>the table “%1” is a link to a file outside the model’s folder</source>
        <translation>le tableau «&#xa0;%1&#xa0;» est un lien vers un fichier hors du dossier du modèle</translation>
    </message>
    <message>
        <source>the table “%1” is not there; put it in the model’s folder, or open it with the model</source>
        <translation>le tableau «&#xa0;%1&#xa0;» est introuvable&#xa0;; placez-le dans le dossier du modèle ou ouvrez-le avec le modèle</translation>
    </message>
    <message>
        <source>the model reads the column “%1”, but the table’s headings are: %2</source>
        <translation>le modèle lit la colonne «&#xa0;%1&#xa0;», mais les en-têtes du tableau sont&#xa0;: %2</translation>
    </message>
    <message>
        <source>the %1 is empty</source>
        <translation>%1 est vide</translation>
    </message>
    <message>
        <source>the %1 is “%2”, which is not a number</source>
        <translation>%1 vaut «&#xa0;%2&#xa0;», qui n’est pas un nombre</translation>
    </message>
    <message>
        <source>a table is read like this: table plants IN &quot;CSV&quot; &quot;plants.csv&quot;: PLANTS &lt;- [plant], capacity ~ tonnes;</source>
        <translation>un tableau se lit ainsi : table plants IN &quot;CSV&quot; &quot;plants.csv&quot;: PLANTS &lt;- [plant], capacity ~ tonnes;</translation>
    </message>
    <message>
        <source>tables are read only from CSV and xBASE files, never from a database; export this one as CSV</source>
        <translation>les tableaux ne sont lus que dans des fichiers CSV et xBASE, jamais dans une base de données&#xa0;; exportez celui-ci en CSV</translation>
    </message>
    <message>
        <source>the time limit was reached while the model was being translated</source>
        <translation>la limite de temps a été atteinte pendant la traduction du modèle</translation>
    </message>
    <message>
        <source>the model’s sets are too large: translating it takes more than the limit of %1 MB</source>
        <translation>les ensembles du modèle sont trop grands&#xa0;: sa traduction dépasse la limite de %1 Mo</translation>
    </message>
    <message>
        <source>GLPK’s translator broke down on this model; look for a set or a parameter that is defined by itself without end</source>
        <translation>le traducteur de GLPK a échoué sur ce modèle&#xa0;; cherchez un ensemble ou un paramètre défini sans fin par lui-même</translation>
    </message>
    <message>
        <source>the first file, and no other, should hold the model</source>
        <translation>le premier fichier, et lui seul, doit contenir le modèle</translation>
    </message>
    <message>
        <source>the table %1 is not written; copy it to the model’s folder</source>
        <translation>le tableau %1 n’est pas écrit&#xa0;; copiez-le dans le dossier du modèle</translation>
    </message>
    <message>
        <source>the table %1 was written beside it</source>
        <translation>le tableau %1 a été écrit à côté</translation>
    </message>
    <message>
        <source>%1 beside it differs from the model’s table, and was left as it is</source>
        <translation>%1, à côté, diffère du tableau du modèle et a été laissé tel quel</translation>
    </message>
    <message>
        <source>the model is written out term by term; only a .mod or a .pscope keeps its sets</source>
        <translation>le modèle est écrit terme à terme&#xa0;; seul un .mod ou un .pscope garde ses ensembles</translation>
    </message>
    <message>
        <source>Demands: weighted problems by column generation over paths</source>
        <translation>Demandes&#xa0;: problèmes pondérés par génération de colonnes sur les chemins</translation>
    </message>
    <message>
        <source>Routes within a gap: nearly equal labels are merged</source>
        <translation>Chemins à un écart près&#xa0;: les étiquettes presque égales sont fusionnées</translation>
    </message>
    <message>
        <source>a dual is that of one objective; choose one, or a formula that weights several</source>
        <translation>un dual correspond à un seul objectif&#xa0;; choisissez-en un, ou une formule qui en pondère plusieurs</translation>
    </message>
    <message>
        <source>only the relaxation of a program with integer variables has a dual</source>
        <translation>seule la relaxation d’un programme à variables entières a un dual</translation>
    </message>
    <message>
        <source>there is no point %1; the frontier has %2</source>
        <translation>il n’y a pas de point %1&#xa0;; la frontière en a %2</translation>
    </message>
    <message>
        <source>%1 has a value that is not a number</source>
        <translation>%1 a une valeur qui n’est pas un nombre</translation>
    </message>
    <message>
        <source>the table “%1” lies outside the model’s folder, or in a hidden one; move it, or open it with the model</source>
        <translation>le tableau «&#xa0;%1&#xa0;» est hors du dossier du modèle, ou dans un dossier caché&#xa0;; déplacez-le ou ouvrez-le avec le modèle</translation>
    </message>
    <message>
        <source>the model reads the column “%1”, which could be any of: %2</source>
        <translation>le modèle lit la colonne «&#xa0;%1&#xa0;», qui peut être l’une de celles-ci&#xa0;: %2</translation>
    </message>
    <message>
        <source>the %1 is in %2 here, but in %3 above</source>
        <translation>%1 est ici en %2, mais en %3 plus haut</translation>
    </message>
    <message>
        <source>this row looks like a total, but the model reads it like any other</source>
        <translation>cette ligne ressemble à un total, mais le modèle la lit comme les autres</translation>
    </message>
    <message>
        <source>a .dat file of the same name lies beside it, and will be read with it</source>
        <translation>un fichier .dat du même nom se trouve à côté, et sera lu avec lui</translation>
    </message>
    <message>
        <source>a value breaks a condition of this declaration: %1</source>
        <translation>une valeur enfreint une condition de cette déclaration&#xa0;: %1</translation>
    </message>
    <message>
        <source>a file of the model has changed; reloading takes that file as it is now, and keeps your edits to the others</source>
        <translation>un fichier du modèle a changé&#xa0;; le rechargement prend ce fichier tel qu’il est, et garde vos modifications des autres</translation>
    </message>
</context>
<context>
    <name>Examples</name>
    <message>
        <source>Five towns</source>
        <translation>Cinq villes</translation>
    </message>
    <message>
        <source>The smallest case worth drawing: four routes that no other beats in both cost and time. Double-click an arc, change a number, and watch the frontier move.</source>
        <translation>Le plus petit cas qui vaille un dessin&#xa0;: quatre chemins qu’aucun autre ne bat à la fois en coût et en temps. Double-cliquez sur un arc, changez un nombre, et le front bouge.</translation>
    </message>
    <message>
        <source>European backbone</source>
        <translation>Dorsale européenne</translation>
    </message>
    <message>
        <source>Routes from Lisbon to Helsinki, cost against delay, on made-up figures. The hollow points are efficient, yet no weighting of the two would ever find them.</source>
        <translation>Chemins de Lisbon à Helsinki, coût contre latence, sur des chiffres fictifs. Les points creux sont efficaces, mais aucune pondération ne les trouverait.</translation>
    </message>
    <message>
        <source>Backbone reliability</source>
        <translation>Fiabilité de la dorsale</translation>
    </message>
    <message>
        <source>A route works only if all its links do, so their uptimes multiply. Switch off a link of the cheapest route to see what its loss would cost.</source>
        <translation>Un chemin exige toutes ses liaisons&#xa0;: leurs disponibilités se multiplient. Désactivez une liaison du chemin le moins cher pour voir ce que coûterait sa perte.</translation>
    </message>
    <message>
        <source>Telecom flow</source>
        <translation>Flot télécom</translation>
    </message>
    <message>
        <source>Supply chain</source>
        <translation>Chaîne logistique</translation>
    </message>
    <message>
        <source>Two plants serve three markets by road or rail, cost against CO2. The first tonnes of CO2 are cheap to save, and the last ones are dear.</source>
        <translation>Deux usines servent trois marchés par route ou rail, coût contre CO2. Les premières tonnes de CO2 s’évitent à bon compte, les dernières coûtent cher.</translation>
    </message>
    <message>
        <source>Workshop plan</source>
        <translation>Plan d’atelier</translation>
    </message>
    <message>
        <source>With two products, the whole feasible region can be drawn. Drag along its blue edges, and see the same plan move along the frontier.</source>
        <translation>Avec deux produits, tout le domaine réalisable se dessine. Glissez le long de ses arêtes bleues, et le même plan se déplace sur le front.</translation>
    </message>
    <message>
        <source>A day’s diet</source>
        <translation>Menu d’une journée</translation>
    </message>
    <message>
        <source>The cheapest day’s food against the least fat, on rounded figures. The shaded lines of the text are the needs that the selected diet only just meets.</source>
        <translation>Le menu le moins cher contre le moins gras, sur des chiffres arrondis. Les lignes surlignées du texte sont les besoins que le menu choisi couvre tout juste.</translation>
    </message>
    <message>
        <source>A degenerate corner</source>
        <translation>Un sommet dégénéré</translation>
    </message>
    <message>
        <source>Three constraints meet at (3, 3), where two would fix the corner. The simplex can pivot there without moving; loosen “cut” and nothing changes.</source>
        <translation>Trois contraintes se coupent en (3&#xa0;; 3), où deux suffiraient. Le simplexe peut y pivoter sans bouger&#xa0;; assouplissez «&#xa0;cut&#xa0;» et rien ne change.</translation>
    </message>
    <message>
        <source>An open-ended blend</source>
        <translation>Un mélange sans limite</translation>
    </message>
    <message>
        <source>Nothing caps this blend, so its region has no end, though its frontier does. Ask for max cost, and the frontier runs on as a ray.</source>
        <translation>Rien ne plafonne ce mélange&#xa0;: son domaine n’est pas borné, mais son front l’est. Demandez max cost, et le front se prolonge en un rayon.</translation>
    </message>
    <message>
        <source>Project portfolio</source>
        <translation>Portefeuille de projets</translation>
    </message>
    <message>
        <source>Each project is done wholly or not at all, so the frontier is a set of separate points. Hollow ones are good choices that no weighting of profit and jobs would ever find.</source>
        <translation>Chaque projet se fait en entier ou pas du tout&#xa0;: le front est fait de points isolés. Les creux sont de bons choix qu’aucune pondération du profit et des emplois ne trouverait.</translation>
    </message>
    <message>
        <source>Facility location</source>
        <translation>Localisation d’entrepôts</translation>
    </message>
    <message>
        <source>Each depot that opens costs a fixed sum and shortens the hauls. Open the Steps tab to see the search tree that proves these are all the efficient choices.</source>
        <translation>Chaque dépôt ouvert a un coût fixe et raccourcit les trajets. L’onglet Étapes montre l’arbre de recherche qui prouve que ce sont là tous les choix efficaces.</translation>
    </message>
    <message>
        <source>Network design</source>
        <translation>Conception de réseau</translation>
    </message>
    <message>
        <source>A pipe costs its building price once if it carries anything, and pumping for each unit. Pick a point to see which pipes are built.</source>
        <translation>Une conduite utilisée coûte une fois sa construction, puis le pompage de chaque unité. Choisissez un point pour voir quelles conduites sont construites.</translation>
    </message>
    <message>
        <source>Build, then run</source>
        <translation>Construire, puis exploiter</translation>
    </message>
    <message>
        <source>Benders decomposition decides what to build in a master problem, and leaves the running of the plants to a subproblem. The Blocks tab shows that split, and Steps shows the cuts.</source>
        <translation>La décomposition de Benders décide quoi construire dans un problème maître et laisse l’exploitation à un sous-problème. Blocs montre ce découpage, Étapes les coupes.</translation>
    </message>
    <message>
        <source>A third wish</source>
        <translation>Un troisième vœu</translation>
    </message>
    <message>
        <source>Three goals at once</source>
        <translation>Trois objectifs à la fois</translation>
    </message>
    <message>
        <source>With cost, time and risk the frontier is a surface. Turn it in 3D, see in the weight triangle which flow is best for which weights, or step through the efficient bases.</source>
        <translation>Avec coût, temps et risque, le front est une surface. Tournez-la en 3D, voyez dans le triangle des poids quel flot l’emporte où, ou parcourez les bases efficaces.</translation>
    </message>
    <message>
        <source>Twelve Gbit/s cross ten nodes, more than any one path carries. At each corner of the frontier a link empties, or fills up and gets an outline.</source>
        <translation>Douze Gbit/s traversent dix nœuds, plus qu’un seul chemin n’en porte. À chaque sommet du front, une liaison se vide, ou sature et se borde d’un trait.</translation>
    </message>
    <message>
        <source>Where to open warehouses</source>
        <translation>Où ouvrir des entrepôts</translation>
    </message>
    <message>
        <source>Each choice of sites has a line of plans of its own, and the frontier jumps from one to the next. The table says what opens and closes at each jump.</source>
        <translation>Chaque choix de sites a sa propre ligne de plans, et le front saute de l’une à l’autre. Le tableau dit ce qui ouvre et ferme à chaque saut.</translation>
    </message>
    <message>
        <source>A week of power</source>
        <translation>Une semaine d’électricité</translation>
    </message>
    <message>
        <source>On which days should the coal plant run? Each answer gives a stretch of the frontier. Pick a place inside a segment to see the schedule there.</source>
        <translation>Quels jours la centrale à charbon doit-elle tourner ? Chaque réponse donne un tronçon du front. Choisissez un endroit d’un segment pour y voir le planning.</translation>
    </message>
    <message>
        <source>Two phases</source>
        <translation>Deux phases</translation>
    </message>
    <message>
        <source>The origin is not feasible, so the simplex starts with artificial variables. Open the Steps tab; its Options switch to big-M or the dual simplex.</source>
        <translation>L’origine n’est pas réalisable, le simplexe part donc de variables artificielles. Dans «&#xa0;Étapes&#xa0;», les options passent au grand M ou au simplexe dual.</translation>
    </message>
    <message>
        <source>Cycling</source>
        <translation>Cyclage</translation>
    </message>
    <message>
        <source>Dantzig’s rule takes six pivots here and is back where it began. Open the Steps tab to watch that, and how Bland’s rule gets out.</source>
        <translation>Ici, la règle de Dantzig revient au départ en six pivots. Voyez-le dans «&#xa0;Étapes&#xa0;», et comment la règle de Bland en sort.</translation>
    </message>
    <message>
        <source>Transportation table</source>
        <translation>Tableau de transport</translation>
    </message>
    <message>
        <source>Three mills serve four towns, and the Steps tab has the table with u, v and the stepping-stone loop. Trade cost against time to see it in two objectives.</source>
        <translation>Trois moulins livrent quatre villes, et «&#xa0;Étapes&#xa0;» montre le tableau avec u, v et le cycle. Opposez coût et temps pour le voir à deux objectifs.</translation>
    </message>
    <message>
        <source>Which depots to open</source>
        <translation>Quels dépôts ouvrir</translation>
    </message>
    <message>
        <source>Each depot has a capacity and a cost of opening, and the plants need not run full. Move along the frontier to see depots open, fill up and close.</source>
        <translation>Chaque dépôt a une capacité et un coût d’ouverture, et les usines n’ont pas à tourner à plein. Parcourez le front pour voir les dépôts ouvrir, se remplir et fermer.</translation>
    </message>
    <message>
        <source>Backbone with demands</source>
        <translation>Dorsale avec demandes</translation>
    </message>
    <message>
        <source>Protected route</source>
        <translation>Chemin protégé</translation>
    </message>
    <message>
        <source>A leased line needs a backup that shares no node with it, and both are paid for. The legend gives each route its own rent and delay.</source>
        <translation>Une ligne louée a besoin d’un secours qui ne partage aucun nœud avec elle, et les deux sont payés. La légende donne à chaque chemin son loyer et son délai.</translation>
    </message>
    <message>
        <source>Profit and waste leave many efficient plans, and the one with the most local work lies between the ends. Under Choose, “Best by…” finds it and shows that measure along the frontier.</source>
        <translation>Le profit et les déchets laissent de nombreux plans efficaces, et celui qui a le plus de travail local se trouve entre les extrémités. Sous Choisir, «&#xa0;Meilleure selon…&#xa0;» le trouve et montre ce critère le long du front.</translation>
    </message>
    <message>
        <source>Eight demands share the links, and detours relieve the busiest one at the price of delay. Under Solutions, pick one of the Demands to see its paths.</source>
        <translation>Huit demandes se partagent les liens, et des détours soulagent le plus chargé au prix du délai. Sous Solutions, choisissez l’une des Demandes pour voir ses chemins.</translation>
    </message>
</context>
<context>
    <name>Languages</name>
    <message>
        <source>English</source>
        <comment>the name of this catalogue&apos;s language, in that language</comment>
        <translation>Français</translation>
    </message>
</context>
<context>
    <name>paretoscope::AboutDialog</name>
    <message>
        <source>About Paretoscope</source>
        <translation>À propos de Paretoscope</translation>
    </message>
    <message>
        <source>Paretoscope %1</source>
        <translation>Paretoscope %1</translation>
    </message>
    <message>
        <source>See what one goal costs in terms of another. This is free software under the GNU General Public License, version 3, and comes with no warranty.</source>
        <translation>Voyez ce que coûte un objectif au regard d’un autre. Ce logiciel est libre, sous licence publique générale GNU, version 3, et fourni sans garantie.</translation>
    </message>
    <message>
        <source>Papers</source>
        <translation>Publications</translation>
    </message>
    <message>
        <source>Libraries</source>
        <translation>Bibliothèques</translation>
    </message>
    <message>
        <source>Licence</source>
        <translation>Licence</translation>
    </message>
    <message>
        <source>The network simplex for two objectives</source>
        <translation>Le simplexe réseau à deux objectifs</translation>
    </message>
    <message>
        <source>Efficient routes, trees and fixed charges</source>
        <translation>Chemins efficaces, arbres et coûts fixes</translation>
    </message>
    <message>
        <source>Branch and cut</source>
        <translation>Branch-and-cut</translation>
    </message>
    <message>
        <source>Benders decomposition</source>
        <translation>Décomposition de Benders</translation>
    </message>
    <message>
        <source>The best efficient solution</source>
        <translation>La meilleure solution efficace</translation>
    </message>
    <message>
        <source>The window</source>
        <translation>La fenêtre</translation>
    </message>
    <message>
        <source>Axes and grids</source>
        <translation>Axes et grilles</translation>
    </message>
    <message>
        <source>Problems with one objective, and checks</source>
        <translation>Problèmes à un objectif, et vérifications</translation>
    </message>
    <message>
        <source>Exact fractions</source>
        <translation>Fractions exactes</translation>
    </message>
    <message>
        <source>Graphs</source>
        <translation>Graphes</translation>
    </message>
    <message>
        <source>Matrices</source>
        <translation>Matrices</translation>
    </message>
    <message>
        <source>JSON and XML</source>
        <translation>JSON et XML</translation>
    </message>
    <message>
        <source>Packed files and workbooks</source>
        <translation>Fichiers compressés et classeurs</translation>
    </message>
    <message>
        <source>Text and flags</source>
        <translation>Texte et options</translation>
    </message>
    <message>
        <source>Large and hard problems with one objective</source>
        <translation>Problèmes grands ou difficiles à un objectif</translation>
    </message>
    <message>
        <source>Writing workbooks</source>
        <translation>Écriture de classeurs</translation>
    </message>
    <message>
        <source>OpenStreetMap extracts</source>
        <translation>Extraits OpenStreetMap</translation>
    </message>
    <message>
        <source>Coasts and borders</source>
        <translation>Côtes et frontières</translation>
    </message>
</context>
<context>
    <name>paretoscope::ArcTable</name>
    <message>
        <source>on</source>
        <translation>actif</translation>
    </message>
    <message>
        <source>An arc that is switched off takes no part</source>
        <translation>Un arc désactivé n’est pas pris en compte</translation>
    </message>
    <message>
        <source>in use</source>
        <translation>utilisé</translation>
    </message>
    <message>
        <source>What the selected solution sends along the arc</source>
        <translation>Ce que la solution sélectionnée envoie sur l’arc</translation>
    </message>
    <message>
        <source>from</source>
        <translation>de</translation>
    </message>
    <message>
        <source>to</source>
        <translation>à</translation>
    </message>
    <message>
        <source>two-way</source>
        <translation>double sens</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>oui</translation>
    </message>
    <message>
        <source>primary</source>
        <translation>principal</translation>
    </message>
    <message>
        <source>backup</source>
        <translation>secours</translation>
    </message>
</context>
<context>
    <name>paretoscope::AttributeDialog</name>
    <message>
        <source>Change Attribute</source>
        <translation>Modification de l’attribut</translation>
    </message>
    <message>
        <source>Add Attribute</source>
        <translation>Ajout d’un attribut</translation>
    </message>
    <message>
        <source>such as € or ms</source>
        <translation>par ex. € ou ms</translation>
    </message>
    <message>
        <source>none, or such as 60 * length / speed</source>
        <translation>aucune, ou par exemple 60 * length / speed</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Nom&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Unit:</source>
        <translation>&amp;Unité&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Formula:</source>
        <translation>&amp;Formule&#xa0;:</translation>
    </message>
    <message>
        <source>The names “capacity” and “lower” limit a flow.</source>
        <translation>Les noms «&#xa0;capacity&#xa0;» et «&#xa0;lower&#xa0;» limitent un flot.</translation>
    </message>
    <message>
        <source>“capacity” limits what leaves a node. A name that the arcs have too counts for each unit that leaves.</source>
        <translation>«&#xa0;capacity&#xa0;» limite ce qui quitte un nœud. Un nom que les arcs ont aussi compte pour chaque unité sortante.</translation>
    </message>
    <message>
        <source>For %1 that is %2. It follows every edit.</source>
        <translation>Pour %1, cela donne %2. La valeur suit chaque modification.</translation>
    </message>
    <message>
        <source>For %1 it has no value.</source>
        <translation>Pour %1, il n’y a pas de valeur.</translation>
    </message>
</context>
<context>
    <name>paretoscope::Banner</name>
    <message>
        <source>Memory limit</source>
        <translation>Limite de mémoire</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Suivant</translation>
    </message>
    <message>
        <source>Solve again with another limit</source>
        <translation>Résoudre de nouveau avec une autre limite</translation>
    </message>
    <message>
        <source>Warnings stay listed under Messages</source>
        <translation>Les avertissements restent listés sous Messages</translation>
    </message>
    <message>
        <source>Warning, with %L1 more to come: %2</source>
        <translation>Avertissement, d’autres suivent (%L1)&#xa0;: %2</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Avertissement&#xa0;: %1</translation>
    </message>
    <message>
        <source>Dismiss all</source>
        <translation>Tout masquer</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Masquer</translation>
    </message>
    <message>
        <source>Make Sources</source>
        <translation>Création des sources</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Recharger</translation>
    </message>
    <message>
        <source>Use as sources</source>
        <translation>En faire des sources</translation>
    </message>
    <message>
        <source>Count them</source>
        <translation>Les compter</translation>
    </message>
    <message>
        <source>Make One-Way</source>
        <translation>la mise à sens unique</translation>
    </message>
    <message>
        <source>Leave them out</source>
        <translation>Les omettre</translation>
    </message>
    <message>
        <source>Make all one-way</source>
        <translation>Tout à sens unique</translation>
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
        <translation>%1 à %2° S</translation>
    </message>
    <message>
        <source>%1 at %2° N</source>
        <translation>%1 à %2° N</translation>
    </message>
</context>
<context>
    <name>paretoscope::BasesLesson</name>
    <message>
        <source>Graph of efficient bases</source>
        <translation>Graphe des bases efficaces</translation>
    </message>
    <message>
        <source>an efficient basis; lines are pivots</source>
        <translation>une base efficace&#xa0;; les traits sont des pivots</translation>
    </message>
    <message>
        <source>Reduced costs</source>
        <translation>Coûts réduits</translation>
    </message>
    <message>
        <source>arc</source>
        <translation>arc</translation>
    </message>
    <message>
        <source>variable</source>
        <translation>variable</translation>
    </message>
    <message>
        <source>at</source>
        <translation>borne</translation>
    </message>
    <message>
        <source>verdict</source>
        <translation>verdict</translation>
    </message>
    <message>
        <source>upper</source>
        <translation>sup.</translation>
    </message>
    <message>
        <source>zero</source>
        <translation>zéro</translation>
    </message>
    <message>
        <source>lower</source>
        <translation>inf.</translation>
    </message>
    <message>
        <source>a blend of others beats it</source>
        <translation>un mélange des autres fait mieux</translation>
    </message>
    <message>
        <source>gains nothing</source>
        <translation>ne gagne rien</translation>
    </message>
    <message>
        <source>efficient: a ray</source>
        <translation>efficace&#xa0;: un rayon</translation>
    </message>
    <message>
        <source>efficient: to basis %1</source>
        <translation>efficace&#xa0;: vers la base %1</translation>
    </message>
    <message>
        <source>efficient bases</source>
        <translation>bases efficaces</translation>
    </message>
    <message>
        <source>Every efficient pivot leads to a basis that has been visited. Efficient bases are connected, so there are no others.</source>
        <translation>Chaque pivot efficace mène à une base déjà visitée. Le graphe des bases efficaces étant connexe, il n’y en a pas d’autres.</translation>
    </message>
    <message>
        <source>The first basis is best for some positive weights, and so it is efficient. Its point is %1.</source>
        <translation>La première base est optimale pour certains poids strictement positifs, donc efficace. Son point est %1.</translation>
    </message>
    <message>
        <source>Basis %1 is one pivot from basis %2. Its point is %3.</source>
        <translation>La base %1 est à un pivot de la base %2. Son point est %3.</translation>
    </message>
    <message>
        <source>%1 passes, with the weights %2, and nothing blocks it.</source>
        <translation>%1 réussit le test, avec les poids %2, et rien ne bloque son entrée.</translation>
    </message>
    <message>
        <source>%1 passes, with the weights %2, and moves to its other bound.</source>
        <translation>%1 réussit le test, avec les poids %2, et passe à son autre borne.</translation>
    </message>
    <message>
        <source>%1 passes, with the weights %2, and %3 would leave.</source>
        <translation>%1 réussit le test, avec les poids %2, et %3 sortirait.</translation>
    </message>
    <message>
        <source>The test: are there positive weights under which no weighted reduced cost pays, and the candidate’s is zero?</source>
        <translation>Le test&#xa0;: existe-t-il des poids strictement positifs pour lesquels aucun coût réduit pondéré n’est avantageux et celui du candidat est nul&#xa0;?</translation>
    </message>
    <message>
        <source>to basis</source>
        <translation>vers la base</translation>
    </message>
    <message>
        <source>ray</source>
        <translation>rayon</translation>
    </message>
    <message>
        <source>No variable passes it.</source>
        <translation>Aucune variable ne le passe.</translation>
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
        <translation>Pour λ = %1, le maître pourrait s’améliorer indéfiniment, car il en sait trop peu sur θ, la part du sous-problème dans chaque objectif.</translation>
    </message>
    <message>
        <source>For λ = %1 the master proposes values of its own variables, and expects to reach %2.</source>
        <translation>Pour λ = %1, le maître propose des valeurs de ses propres variables et s’attend à atteindre %2.</translation>
    </message>
    <message>
        <source>The subproblem then has no solution. A dual ray gives a feasibility cut that rules this out.</source>
        <translation>Le sous-problème n’a alors pas de solution. Un rayon dual donne une coupe de réalisabilité qui exclut ce cas.</translation>
    </message>
    <message>
        <source>With those fixed, the subproblem is swept. Vertices of its own frontier: %L1.</source>
        <translation>Ces valeurs étant fixées, le sous-problème est balayé. Sommets de son propre front&#xa0;: %L1.</translation>
    </message>
    <message>
        <source>The subproblem’s duals limit θ.</source>
        <translation>Les variables duales du sous-problème limitent θ.</translation>
    </message>
    <message>
        <source>The subproblem cannot get that far. Its duals give a weighted cut, which limits both shares together.</source>
        <translation>Le sous-problème ne va pas aussi loin. Ses variables duales donnent une coupe pondérée, qui limite les deux parts ensemble.</translation>
    </message>
    <message>
        <source>The subproblem cannot get that far. Its duals give an optimality cut.</source>
        <translation>Le sous-problème ne va pas aussi loin. Ses variables duales donnent une coupe d’optimalité.</translation>
    </message>
    <message>
        <source>The point is cut off, and the master resumes from the last confirmed one.</source>
        <translation>Le point est coupé, et le maître repart du dernier point confirmé.</translation>
    </message>
    <message>
        <source>The master is solved again.</source>
        <translation>Le maître est résolu de nouveau.</translation>
    </message>
    <message>
        <source>Each share could be reached alone, but not both at once. Only a weighted cut could say so, and those are switched off: this false point is accepted.</source>
        <translation>Chaque part serait atteignable seule, mais pas les deux à la fois. Seule une coupe pondérée pourrait l’exprimer, et elles sont désactivées&#xa0;: ce faux point est accepté.</translation>
    </message>
    <message>
        <source>The subproblem can follow, so this is a true ray.</source>
        <translation>Le sous-problème peut suivre&#xa0;; c’est donc un vrai rayon.</translation>
    </message>
    <message>
        <source>It reaches the master’s point, so no cut is broken, and the point is confirmed.</source>
        <translation>Il atteint le point du maître&#xa0;: aucune coupe n’est violée, et le point est confirmé.</translation>
    </message>
    <message>
        <source>The subproblem meets the weighted sum that the master expects, so this weighting is solved.</source>
        <translation>Le sous-problème atteint la somme pondérée qu’attend le maître&#xa0;; cette pondération est donc résolue.</translation>
    </message>
    <message>
        <source>the master’s frontier</source>
        <translation>front du maître</translation>
    </message>
    <message>
        <source>the master’s, at step %1</source>
        <translation>celui du maître, à l’étape %1</translation>
    </message>
    <message>
        <source>the subproblem’s frontier</source>
        <translation>front du sous-problème</translation>
    </message>
    <message>
        <source>what it really reaches</source>
        <translation>réellement atteint</translation>
    </message>
    <message>
        <source>explored: confirmed</source>
        <translation>exploré&#xa0;: confirmé</translation>
    </message>
    <message>
        <source>explored: false</source>
        <translation>exploré&#xa0;: faux</translation>
    </message>
    <message>
        <source>explored: cut off</source>
        <translation>exploré&#xa0;: coupé</translation>
    </message>
    <message>
        <source>the end</source>
        <translation>fin</translation>
    </message>
    <message>
        <source>The master has no point left that the subproblem cannot reach, so its frontier is the true one.</source>
        <translation>Le maître n’a plus de point hors d’atteinte du sous-problème&#xa0;; son front est donc le vrai.</translation>
    </message>
    <message>
        <source>claimed without weighted cuts</source>
        <translation>annoncé sans coupes pondérées</translation>
    </message>
    <message>
        <source>the sweep</source>
        <translation>balayage</translation>
    </message>
    <message>
        <source>Benders for one weighting</source>
        <translation>Benders pour une pondération</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>Coupes</translation>
    </message>
    <message>
        <source>step</source>
        <translation>étape</translation>
    </message>
    <message>
        <source>cut</source>
        <translation>coupe</translation>
    </message>
    <message>
        <source>θ</source>
        <translation>θ</translation>
    </message>
    <message>
        <source>its limit</source>
        <translation>sa limite</translation>
    </message>
    <message>
        <source>The master’s values</source>
        <translation>Les valeurs du maître</translation>
    </message>
    <message>
        <source>master</source>
        <translation>maître</translation>
    </message>
    <message>
        <source>direction</source>
        <translation>direction</translation>
    </message>
    <message>
        <source>value</source>
        <translation>valeur</translation>
    </message>
    <message>
        <source>…</source>
        <translation>…</translation>
    </message>
    <message>
        <source>The subproblem’s duals</source>
        <translation>Les duales du sous-problème</translation>
    </message>
    <message>
        <source>row</source>
        <translation>ligne</translation>
    </message>
    <message>
        <source>dual π</source>
        <translation>duale π</translation>
    </message>
    <message>
        <source>b − B y</source>
        <translation>b − B y</translation>
    </message>
    <message>
        <source>the weighted sum</source>
        <translation>la somme pondérée</translation>
    </message>
    <message>
        <source>The master’s bound on %1 is %2, and no solution is known yet.</source>
        <translation>La borne du maître pour %1 est %2, et aucune solution n’est encore connue.</translation>
    </message>
    <message>
        <source>The master’s bound on %1 is %2, and the best solution so far has %3.</source>
        <translation>La borne du maître pour %1 est %2, et la meilleure solution connue vaut %3.</translation>
    </message>
    <message>
        <source>The master could improve without end, since it knows too little of θ, the subproblem’s share of the objective.</source>
        <translation>Le maître pourrait s’améliorer sans fin, car il en sait trop peu sur θ, la part du sous-problème dans l’objectif.</translation>
    </message>
    <message>
        <source>The master proposes values of its own variables, and of θ, the subproblem’s share of the objective.</source>
        <translation>Le maître propose des valeurs pour ses variables et pour θ, la part du sous-problème dans l’objectif.</translation>
    </message>
    <message>
        <source>Benders</source>
        <translation>Benders</translation>
    </message>
    <message>
        <source>Each dual times its b − B y, added up, gives the cut %1.</source>
        <translation>La somme de chaque duale fois son b − B y donne la coupe %1.</translation>
    </message>
</context>
<context>
    <name>paretoscope::BestPanel</name>
    <message>
        <source>Select it</source>
        <translation>Sélectionner</translation>
    </message>
    <message>
        <source>Sense of the measure</source>
        <translation>Sens du critère</translation>
    </message>
    <message>
        <source>most</source>
        <translation>maximise</translation>
    </message>
    <message>
        <source>least</source>
        <translation>minimise</translation>
    </message>
    <message>
        <source>Further measure</source>
        <translation>Critère supplémentaire</translation>
    </message>
    <message>
        <source>Of all efficient solutions, the one with the</source>
        <translation>Parmi les solutions efficaces, celle qui</translation>
    </message>
    <message>
        <source>an attribute, or a sum</source>
        <translation>un attribut ou une somme</translation>
    </message>
    <message>
        <source>such as 2 x - y</source>
        <translation>par ex. 2 x - y</translation>
    </message>
    <message>
        <source>best value</source>
        <translation>meilleure valeur</translation>
    </message>
    <message>
        <source>%1 can be %2, at %3. It is marked on the chart.</source>
        <translation>%1 peut atteindre %2, pour %3. Le point est marqué sur le graphique.</translation>
    </message>
    <message>
        <source>The objectives leave many solutions to choose from. Type or pick a further measure to choose by.</source>
        <translation>Les objectifs laissent le choix entre de nombreuses solutions. Saisissez ou choisissez un critère supplémentaire pour les départager.</translation>
    </message>
    <message>
        <source>It is known once the frontier is complete.</source>
        <translation>Elle sera connue une fois le front complet.</translation>
    </message>
    <message>
        <source>Only this solution, without the frontier</source>
        <translation>Cette solution seule, sans la frontière</translation>
    </message>
    <message>
        <source>This is much quicker where the measure is one objective less a multiple of the other.</source>
        <translation>C’est bien plus rapide quand la mesure est un objectif moins un multiple de l’autre.</translation>
    </message>
</context>
<context>
    <name>paretoscope::BlockPane</name>
    <message>
        <source>master</source>
        <translation>maître</translation>
    </message>
    <message>
        <source>subproblem</source>
        <translation>sous-problème</translation>
    </message>
    <message>
        <source>Master variables</source>
        <translation>Variables du maître</translation>
    </message>
    <message>
        <source>Names with commas between them; * stands for any text. Leave it empty for the suggestion.</source>
        <translation>Noms séparés par des virgules&#xa0;; * remplace un texte quelconque. Laissez vide pour suivre la suggestion.</translation>
    </message>
    <message>
        <source>Variables of the master</source>
        <translation>Liste des variables du maître</translation>
    </message>
    <message>
        <source>Solve by Benders</source>
        <translation>Résoudre par Benders</translation>
    </message>
    <message>
        <source>Tick at least one variable for the master.</source>
        <translation>Cochez au moins une variable pour le maître.</translation>
    </message>
    <message>
        <source>suggested: %1</source>
        <translation>suggestion&#xa0;: %1</translation>
    </message>
    <message>
        <source>clear this to see</source>
        <translation>effacez pour la voir</translation>
    </message>
    <message>
        <source>Variables in the master: %L1 of %L2. Independent blocks once they are fixed: %L3.</source>
        <translation>Variables du maître&#xa0;: %L1 sur %L2. Blocs indépendants une fois celles-ci fixées&#xa0;: %L3.</translation>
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
        <translation>Arbre de recherche</translation>
    </message>
    <message>
        <source>infeasible</source>
        <translation>irréalisable</translation>
    </message>
    <message>
        <source>pruned</source>
        <translation>élagué</translation>
    </message>
    <message>
        <source>integer</source>
        <translation>entier</translation>
    </message>
    <message>
        <source>branches</source>
        <translation>séparé</translation>
    </message>
    <message>
        <source>Relaxation and incumbents</source>
        <translation>Relaxation et meilleures solutions connues</translation>
    </message>
    <message>
        <source>relaxed</source>
        <translation>relâchée</translation>
    </message>
    <message>
        <source>incumbent</source>
        <translation>meilleure connue</translation>
    </message>
    <message>
        <source>—</source>
        <translation>—</translation>
    </message>
    <message>
        <source>incumbents</source>
        <translation>meilleures connues</translation>
    </message>
    <message>
        <source>local nadir points</source>
        <translation>points nadirs locaux</translation>
    </message>
    <message>
        <source>bound set</source>
        <translation>ensemble bornant</translation>
    </message>
    <message>
        <source>branch and bound</source>
        <translation>séparation et évaluation</translation>
    </message>
    <message>
        <source>Node 1 is the whole problem, with fractions allowed.</source>
        <translation>Le nœud 1 est le problème entier, fractions permises.</translation>
    </message>
    <message>
        <source>Node %1 adds %2 to node %3.</source>
        <translation>Le nœud %1 ajoute au nœud %3&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Its relaxation has no solution.</source>
        <translation>Sa relaxation n’a pas de solution.</translation>
    </message>
    <message>
        <source>Its relaxation gives %1, which nothing in this branch can beat.</source>
        <translation>Sa relaxation donne %1, que rien dans cette branche ne peut battre.</translation>
    </message>
    <message>
        <source>The frontier of its relaxation is its bound set, whose vertices the table lists. In each objective alone, this branch can reach %1 at best.</source>
        <translation>Le front de sa relaxation est son ensemble bornant, dont le tableau donne les sommets. Dans chaque objectif pris seul, cette branche atteint au mieux %1.</translation>
    </message>
    <message>
        <source>There is no incumbent yet.</source>
        <translation>Aucune solution n’est encore connue.</translation>
    </message>
    <message>
        <source>It is no worse than the incumbent, %1.</source>
        <translation>Il n’est pas pire que la meilleure solution connue, %1.</translation>
    </message>
    <message>
        <source>Its bound set reaches the incumbents’ best %1, %2, or goes beyond.</source>
        <translation>Son ensemble bornant atteint ou dépasse le meilleur %1 connu, %2.</translation>
    </message>
    <message>
        <source>Its bound set is better than the local nadir point %1 in both objectives.</source>
        <translation>Son ensemble bornant est meilleur que le point nadir local %1 dans les deux objectifs.</translation>
    </message>
    <message>
        <source>It is infeasible, so the branch ends.</source>
        <translation>Il est irréalisable, la branche s’arrête donc.</translation>
    </message>
    <message>
        <source>Its relaxed solution is an integer one, so it becomes an incumbent, and the branch ends.</source>
        <translation>Sa solution relâchée est entière&#xa0;: elle compte désormais parmi les meilleures connues, et la branche s’arrête.</translation>
    </message>
    <message>
        <source>Its bound, %1, is no better than the incumbent, %2, so it is pruned.</source>
        <translation>Sa borne, %1, n’est pas meilleure que la meilleure solution connue, %2&#xa0;: il est élagué.</translation>
    </message>
    <message>
        <source>Each place on its bound set is matched or beaten by an incumbent, so it is pruned.</source>
        <translation>Chaque point de son ensemble bornant est égalé ou battu par une solution connue&#xa0;: il est élagué.</translation>
    </message>
    <message>
        <source>%1 = %2 is not whole, so it branches into %3 and %4.</source>
        <translation>%1 = %2 n’est pas entier, on sépare donc en %3 et %4.</translation>
    </message>
    <message>
        <source>Its vertices are whole, but other points may lie between them, so it branches into %1 and %2.</source>
        <translation>Ses sommets sont entiers, mais d’autres points peuvent se trouver entre eux, on sépare donc en %1 et %2.</translation>
    </message>
    <message>
        <source>Other solutions may share its point, so it branches into %1 and %2.</source>
        <translation>D’autres solutions peuvent partager son point, on sépare donc en %1 et %2.</translation>
    </message>
    <message>
        <source>Every branch has ended without an integer solution, so there is none.</source>
        <translation>Toutes les branches ont fini sans solution entière, il n’y en a donc pas.</translation>
    </message>
    <message>
        <source>No node is open, so the incumbents are the frontier.</source>
        <translation>Aucun nœud n’est ouvert, les solutions connues forment donc le front.</translation>
    </message>
    <message>
        <source>No node is open, so the incumbent is optimal: %1 = %2, at %3.</source>
        <translation>Aucun nœud n’est ouvert, la meilleure solution connue est donc optimale&#xa0;: %1 = %2, en %3.</translation>
    </message>
    <message>
        <source>Its integer vertices join the incumbents: %1.</source>
        <translation>Ses sommets entiers rejoignent les solutions connues&#xa0;: %1.</translation>
    </message>
    <message>
        <source>It is infeasible</source>
        <translation>Il est irréalisable</translation>
    </message>
    <message>
        <source>Prune it by its bound</source>
        <translation>L’élaguer par sa borne</translation>
    </message>
    <message>
        <source>It is a new incumbent</source>
        <translation>Il donne une nouvelle meilleure solution</translation>
    </message>
    <message>
        <source>What becomes of this node?</source>
        <translation>Que devient ce nœud&#xa0;?</translation>
    </message>
    <message>
        <source>First compare its bound with the incumbents. If it may do better, see whether its solution is whole.</source>
        <translation>Comparez d’abord sa borne aux solutions connues. S’il peut faire mieux, voyez si sa solution est entière.</translation>
    </message>
    <message>
        <source>Branch on %1</source>
        <translation>Séparer sur %1</translation>
    </message>
    <message>
        <source>Use branch and bound: branch on the first fractional variable, upwards first, and draw the tree.</source>
        <translation>Procédez par séparation et évaluation&#xa0;: séparez sur la première variable fractionnaire, d’abord vers le haut, et dessinez l’arbre.</translation>
    </message>
    <message>
        <source>node</source>
        <translation>nœud</translation>
    </message>
    <message>
        <source>parent</source>
        <translation>parent</translation>
    </message>
    <message>
        <source>adds</source>
        <translation>ajoute</translation>
    </message>
    <message>
        <source>bound</source>
        <translation>borne</translation>
    </message>
    <message>
        <source>verdict</source>
        <translation>verdict</translation>
    </message>
</context>
<context>
    <name>paretoscope::ChartView</name>
    <message>
        <source>Frontier chart</source>
        <translation>Graphique du front</translation>
    </message>
</context>
<context>
    <name>paretoscope::ChoosePanel</name>
    <message>
        <source>No weighting of the objectives makes the selected point best, though it is efficient.</source>
        <translation>Bien qu’efficace, le point sélectionné n’est le meilleur pour aucune pondération des objectifs.</translation>
    </message>
    <message>
        <source>%1 %2 %</source>
        <translation>%1 %2&#xa0;%</translation>
    </message>
    <message>
        <source>The selected point is best for weights around %1, each objective counted against its range.</source>
        <translation>Le point sélectionné est le meilleur pour des poids voisins de %1, chaque objectif étant rapporté à son étendue.</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 à %2</translation>
    </message>
    <message>
        <source>Knee</source>
        <translation>Coude</translation>
    </message>
    <message>
        <source>The point that bulges furthest towards the ideal, each objective counted against its range</source>
        <translation>Le point le plus saillant vers l’idéal, chaque objectif étant rapporté à son étendue</translation>
    </message>
    <message>
        <source>Nearest a target…</source>
        <translation>Près d’une cible…</translation>
    </message>
    <message>
        <source>Then click on the chart where you would like to be</source>
        <translation>Cliquez ensuite sur le graphique là où vous aimeriez être</translation>
    </message>
    <message>
        <source>Show ideal and nadir</source>
        <translation>Afficher idéal et nadir</translation>
    </message>
    <message>
        <source>Select it</source>
        <translation>Sélectionner</translation>
    </message>
    <message>
        <source>Go to</source>
        <translation>Aller à</translation>
    </message>
    <message>
        <source>limit</source>
        <translation>limite</translation>
    </message>
    <message>
        <source>ideal</source>
        <translation>idéal</translation>
    </message>
    <message>
        <source>nadir</source>
        <translation>nadir</translation>
    </message>
    <message>
        <source>%1 at least</source>
        <translation>%1 au moins</translation>
    </message>
    <message>
        <source>%1 at most</source>
        <translation>%1 au plus</translation>
    </message>
    <message>
        <source>none</source>
        <translation>aucune</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nombre.</translation>
    </message>
    <message>
        <source>Go to its best</source>
        <translation>À son optimum</translation>
    </message>
    <message>
        <source>There is nothing to choose from until there is a frontier.</source>
        <translation>Il n’y a rien à choisir tant qu’il n’y a pas de front.</translation>
    </message>
    <message>
        <source>Click the target in the scatter view.</source>
        <translation>Cliquez sur la cible dans le nuage de points.</translation>
    </message>
    <message>
        <source>Click the target on the chart.</source>
        <translation>Cliquez sur la cible dans le graphique.</translation>
    </message>
    <message>
        <source>Type a limit, or drag the handle of a parallel axis.</source>
        <translation>Saisissez une limite ou faites glisser la poignée d’un axe parallèle.</translation>
    </message>
    <message>
        <source>Type a limit, or drag along an axis of the chart.</source>
        <translation>Saisissez une limite ou glissez le long d’un axe du graphique.</translation>
    </message>
    <message>
        <source>The best in %1 within the limits: %2.</source>
        <translation>Le meilleur pour %1 dans les limites&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Nothing found is within the limits.</source>
        <translation>Aucun point trouvé ne respecte les limites.</translation>
    </message>
    <message>
        <source>The frontier is incomplete, so there may be better.</source>
        <translation>Le front est incomplet&#xa0;; il peut donc y avoir mieux.</translation>
    </message>
    <message>
        <source>Further out, along a ray, there may be better.</source>
        <translation>Plus loin, le long d’un rayon, il peut y avoir mieux.</translation>
    </message>
    <message>
        <source>Looking for the best within the limits…</source>
        <translation>Recherche de la meilleure solution dans les limites…</translation>
    </message>
    <message>
        <source>Solve only there</source>
        <translation>Résoudre là seulement</translation>
    </message>
    <message>
        <source>Solve only the part within the limits, which is quicker and comes out finer</source>
        <translation>Ne résoudre que la partie dans les limites, ce qui est plus rapide et plus fin</translation>
    </message>
    <message>
        <source>The selected point is best if you would pay %1 (a weight λ of %2 on %3).</source>
        <translation>Le point sélectionné est le meilleur si vous acceptez de payer %1 (un poids λ de %2 sur %3).</translation>
    </message>
    <message>
        <source>The selected point is best if you would pay %1.</source>
        <translation>Le point sélectionné est le meilleur si vous acceptez de payer %1.</translation>
    </message>
</context>
<context>
    <name>paretoscope::Choosing</name>
    <message>
        <source>uses any of those picked</source>
        <translation>utilise un des éléments choisis</translation>
    </message>
    <message>
        <source>uses %1</source>
        <translation>utilise %1</translation>
    </message>
</context>
<context>
    <name>paretoscope::ClassActions</name>
    <message>
        <source>Exercise %1</source>
        <translation>Exercice %1</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>Document PDF (*.pdf)</translation>
    </message>
    <message>
        <source>LaTeX source (*.tex)</source>
        <translation>Source LaTeX (*.tex)</translation>
    </message>
    <message>
        <source>Markdown (*.md)</source>
        <translation>Markdown (*.md)</translation>
    </message>
    <message>
        <source>worksheet</source>
        <translation>exercice</translation>
    </message>
    <message>
        <source>steps</source>
        <translation>étapes</translation>
    </message>
    <message>
        <source>Beamer source (*.tex)</source>
        <translation>Source Beamer (*.tex)</translation>
    </message>
    <message>
        <source>Web page (*.html)</source>
        <translation>Page web (*.html)</translation>
    </message>
    <message>
        <source>slides</source>
        <translation>diapositives</translation>
    </message>
    <message>
        <source>The Folder for the Set</source>
        <translation>Le dossier de la série</translation>
    </message>
    <message>
        <source>Save Attempt</source>
        <translation>Enregistrer l’essai</translation>
    </message>
    <message>
        <source>Your name, as it is to stand in the table of marks:</source>
        <translation>Votre nom, tel qu’il doit figurer dans le tableau des notes&#xa0;:</translation>
    </message>
    <message>
        <source>Paretoscope project (*.pscope)</source>
        <translation>Projet Paretoscope (*.pscope)</translation>
    </message>
    <message>
        <source>attempt</source>
        <translation>essai</translation>
    </message>
    <message>
        <source>The Folder with the Attempts</source>
        <translation>Le dossier des essais</translation>
    </message>
    <message>
        <source>Cannot Mark</source>
        <translation>Notation impossible</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exporter…</translation>
    </message>
    <message>
        <source>CSV file (*.csv)</source>
        <translation>Fichier CSV (*.csv)</translation>
    </message>
    <message>
        <source>marks</source>
        <translation>notes</translation>
    </message>
    <message>
        <source>Click an attempt to replay it in the window.</source>
        <translation>Cliquez sur un essai pour le rejouer dans la fenêtre.</translation>
    </message>
</context>
<context>
    <name>paretoscope::CoefficientPane</name>
    <message>
        <source>Coefficients</source>
        <translation>Coefficients</translation>
    </message>
    <message>
        <source>Add variable</source>
        <translation>Nouvelle variable</translation>
    </message>
    <message>
        <source>Add constraint</source>
        <translation>Nouvelle contrainte</translation>
    </message>
    <message>
        <source>name</source>
        <translation>nom</translation>
    </message>
    <message>
        <source>The table returns once the text can be read. %1</source>
        <translation>Le tableau reviendra dès que le texte sera lisible. %1</translation>
    </message>
    <message>
        <source>The table is for programs of up to %1 variables and %2 constraints. Edit this one as text.</source>
        <translation>Le tableau convient aux programmes d’au plus %1 variables et %2 contraintes. Modifiez celui-ci sous forme de texte.</translation>
    </message>
</context>
<context>
    <name>paretoscope::CoefficientTable</name>
    <message>
        <source>Double-click to rename the variable</source>
        <translation>Double-cliquez pour renommer la variable</translation>
    </message>
    <message>
        <source>at least</source>
        <translation>au moins</translation>
    </message>
    <message>
        <source>at most</source>
        <translation>au plus</translation>
    </message>
    <message>
        <source>Change Cell</source>
        <translation>la modification de la cellule</translation>
    </message>
    <message>
        <source>Change Cells</source>
        <translation>la modification des cellules</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>la suppression</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>le changement de nom</translation>
    </message>
    <message>
        <source>Add Variable</source>
        <translation>l’ajout d’une variable</translation>
    </message>
    <message>
        <source>Add Constraint</source>
        <translation>l’ajout d’une contrainte</translation>
    </message>
</context>
<context>
    <name>paretoscope::ComparePanel</name>
    <message>
        <source>Bookmarks</source>
        <translation>Signets</translation>
    </message>
    <message>
        <source>Bookmark the selection</source>
        <translation>Ajouter un signet</translation>
    </message>
    <message>
        <source>Remove Bookmark</source>
        <translation>la suppression du signet</translation>
    </message>
    <message>
        <source>Rename Bookmark</source>
        <translation>le changement de nom du signet</translation>
    </message>
    <message>
        <source>Choice %1</source>
        <translation>Choix %1</translation>
    </message>
    <message>
        <source>Add Bookmark</source>
        <translation>l’ajout d’un signet</translation>
    </message>
    <message>
        <source>the selection</source>
        <translation>la sélection</translation>
    </message>
    <message>
        <source>Only what differs is listed. In brackets is the change from the first.</source>
        <translation>Seules les différences sont indiquées. Entre parenthèses figure l’écart par rapport à la première solution.</translation>
    </message>
    <message>
        <source>Bookmark a solution to keep it under a name. One ticked bookmark is compared with the selection, and several with each other.</source>
        <translation>Un signet conserve une solution sous un nom. Un seul signet coché est comparé à la sélection&#xa0;; plusieurs sont comparés entre eux.</translation>
    </message>
    <message>
        <source>Choice %1, by car</source>
        <translation>Choix %1, en voiture</translation>
    </message>
    <message>
        <source>Choice %1, by bike</source>
        <translation>Choix %1, à vélo</translation>
    </message>
    <message>
        <source>Choice %1, on foot</source>
        <translation>Choix %1, à pied</translation>
    </message>
</context>
<context>
    <name>paretoscope::ConstraintTable</name>
    <message>
        <source>constraint</source>
        <translation>contrainte</translation>
    </message>
    <message>
        <source>value</source>
        <translation>valeur</translation>
    </message>
    <message>
        <source>The sum of its terms in the selected solution (its activity)</source>
        <translation>La somme de ses termes dans la solution sélectionnée (son activité)</translation>
    </message>
    <message>
        <source>limits</source>
        <translation>limites</translation>
    </message>
    <message>
        <source>to spare</source>
        <translation>écart</translation>
    </message>
    <message>
        <source>The distance to its nearer limit (its slack). A binding constraint has none.</source>
        <translation>La distance à sa limite la plus proche. Une contrainte saturée a un écart nul.</translation>
    </message>
    <message>
        <source>binding</source>
        <translation>saturée</translation>
    </message>
</context>
<context>
    <name>paretoscope::CourseMenu</name>
    <message>
        <source>&amp;Objective’s Row</source>
        <translation>Ligne de l’&amp;objectif</translation>
    </message>
    <message>
        <source>As &amp;z − c·x = 0</source>
        <translation>En &amp;z − c·x = 0</translation>
    </message>
    <message>
        <source>As &amp;c − z</source>
        <translation>En &amp;c − z</translation>
    </message>
    <message>
        <source>In a &amp;Dictionary</source>
        <translation>Dans un &amp;dictionnaire</translation>
    </message>
    <message>
        <source>&amp;Slacks</source>
        <translation>&amp;Variables d’écart</translation>
    </message>
    <message>
        <source>As &amp;s1, s2</source>
        <translation>En &amp;s1, s2</translation>
    </message>
    <message>
        <source>As &amp;x3, x4</source>
        <translation>En &amp;x3, x4</translation>
    </message>
    <message>
        <source>By Their &amp;Rows’ Names</source>
        <translation>Du nom de leur &amp;ligne</translation>
    </message>
    <message>
        <source>&amp;First Basis</source>
        <translation>Ba&amp;se initiale</translation>
    </message>
    <message>
        <source>&amp;Two Phases</source>
        <translation>Deux &amp;phases</translation>
    </message>
    <message>
        <source>Big-&amp;M</source>
        <translation>Grand &amp;M</translation>
    </message>
    <message>
        <source>&amp;Dual Simplex</source>
        <translation>Simplexe &amp;dual</translation>
    </message>
    <message>
        <source>My &amp;Own Basis…</source>
        <translation>Ma propre &amp;base…</translation>
    </message>
    <message>
        <source>First &amp;Plan</source>
        <translation>&amp;Plan initial</translation>
    </message>
    <message>
        <source>&amp;North-West Corner</source>
        <translation>Coin &amp;nord-ouest</translation>
    </message>
    <message>
        <source>&amp;Vogel’s Method</source>
        <translation>Méthode de &amp;Vogel</translation>
    </message>
    <message>
        <source>Any &amp;Tree, Without the Table</source>
        <translation>Un &amp;arbre quelconque, sans le tableau</translation>
    </message>
    <message>
        <source>Next &amp;Label</source>
        <translation>Éti&amp;quette suivante</translation>
    </message>
    <message>
        <source>Da&amp;ntzig’s Rule: the Largest Gain Enters</source>
        <translation>Règle de &amp;Dantzig&#xa0;: le plus grand gain entre</translation>
    </message>
    <message>
        <source>&amp;Bland’s Rule: the First Enters</source>
        <translation>Règle de &amp;Bland&#xa0;: le premier entre</translation>
    </message>
    <message>
        <source>&amp;Row Operations</source>
        <translation>Opérations sur les &amp;lignes</translation>
    </message>
    <message>
        <source>&amp;Inverse of the Basis</source>
        <translation>&amp;Inverse de la base</translation>
    </message>
    <message>
        <source>D&amp;ecimals</source>
        <translation>Dé&amp;cimales</translation>
    </message>
    <message>
        <source>&amp;Type Each Table in Practice</source>
        <translation>Saisir chaque &amp;tableau à l’entraînement</translation>
    </message>
    <message>
        <source>First Basis</source>
        <translation>Base initiale</translation>
    </message>
    <message>
        <source>The basic variables, such as x1, s2. Slacks fill any rows that are left.</source>
        <translation>Les variables de base, comme x1, s2. Les écarts occupent les lignes restantes.</translation>
    </message>
    <message>
        <source>&amp;Least Infeasibility, No Artificial Variables</source>
        <translation>Moindre &amp;violation, sans variables artificielles</translation>
    </message>
    <message>
        <source>&amp;Lexicographically Smallest (Dijkstra, Martins)</source>
        <translation>La plus &amp;petite dans l’ordre lexicographique (Dijkstra, Martins)</translation>
    </message>
    <message>
        <source>Best &amp;Bound on a Whole Route (A*)</source>
        <translation>Meilleure &amp;borne sur le chemin entier (A*)</translation>
    </message>
</context>
<context>
    <name>paretoscope::CycleLesson</name>
    <message>
        <source>A large network starts with all supply on dear artificial arcs, and some is still there. The entering arc is the best of a block of candidates.</source>
        <translation>Dans un grand réseau, toute l’offre passe d’abord par des arcs artificiels coûteux, et il en reste. L’arc entrant est le meilleur d’un bloc de candidats.</translation>
    </message>
    <message>
        <source>artificial %1</source>
        <translation>%1 (artificiel)</translation>
    </message>
    <message>
        <source>Cycle</source>
        <translation>Cycle</translation>
    </message>
    <message>
        <source>cycle</source>
        <translation>cycle</translation>
    </message>
    <message>
        <source>way</source>
        <translation>sens</translation>
    </message>
</context>
<context>
    <name>paretoscope::DataTable</name>
    <message>
        <source>%1 %</source>
        <translation>%1&#xa0;%</translation>
    </message>
</context>
<context>
    <name>paretoscope::Decision</name>
    <message>
        <source>%1, trading %2.</source>
        <translation>%1, avec %2.</translation>
    </message>
    <message>
        <source>%1, by %2.</source>
        <translation>%1, selon %2.</translation>
    </message>
    <message>
        <source> against </source>
        <translation> contre </translation>
    </message>
    <message>
        <source>They go by car.</source>
        <translation>Le trajet se fait en voiture.</translation>
    </message>
    <message>
        <source>They go by bike.</source>
        <translation>Le trajet se fait à vélo.</translation>
    </message>
    <message>
        <source>They go on foot.</source>
        <translation>Le trajet se fait à pied.</translation>
    </message>
    <message>
        <source>All arcs work both ways.</source>
        <translation>Tous les arcs sont à double sens.</translation>
    </message>
    <message>
        <source>Nothing touches %1.</source>
        <translation>Rien ne touche %1.</translation>
    </message>
    <message>
        <source>Flows are in whole units.</source>
        <translation>Les flots sont entiers.</translation>
    </message>
    <message>
        <source>Integer variables may take fractions.</source>
        <translation>Les variables entières peuvent prendre des valeurs fractionnaires.</translation>
    </message>
    <message>
        <source>Only solutions with %1 were sought.</source>
        <translation>Seules les solutions avec %1 ont été cherchées.</translation>
    </message>
    <message>
        <source>The best in %1 is chosen, though %2</source>
        <translation>La meilleure en %1 est retenue, alors que %2</translation>
    </message>
    <message>
        <source>The chosen solution has %1</source>
        <translation>La solution retenue a %1</translation>
    </message>
    <message>
        <source>One solution is best in every way: %1</source>
        <translation>Une solution est la meilleure en tout&#xa0;: %1</translation>
    </message>
    <message>
        <source>The best solution has %1</source>
        <translation>La meilleure solution a %1</translation>
    </message>
    <message>
        <source>The chosen solution has %1.</source>
        <translation>La solution retenue a %1.</translation>
    </message>
    <message>
        <source>The alternative is point %1, with %2.</source>
        <translation>L’autre option est le point %1, avec %2.</translation>
    </message>
    <message>
        <source>It is compared with the best in %1 that was found, which has %2.</source>
        <translation>Elle est comparée à la meilleure trouvée en %1, qui a %2.</translation>
    </message>
    <message>
        <source>It is compared with the best in %1, which has %2.</source>
        <translation>Elle est comparée à la meilleure en %1, qui a %2.</translation>
    </message>
    <message>
        <source>Against the chosen solution, %1.</source>
        <translation>Par rapport à la solution retenue, %1.</translation>
    </message>
    <message>
        <source>The best by %1</source>
        <translation>La meilleure selon %1</translation>
    </message>
    <message>
        <source>Between points %1 and %2</source>
        <translation>Entre les points %1 et %2</translation>
    </message>
    <message>
        <source>A blend of several points</source>
        <translation>Un mélange de plusieurs points</translation>
    </message>
    <message>
        <source>Point %L1 of %L2</source>
        <translation>Point %L1 sur %L2</translation>
    </message>
    <message>
        <source>%1. There may be better solutions than those shown.</source>
        <translation>%1. Il peut exister de meilleures solutions que celles présentées.</translation>
    </message>
    <message>
        <source>Map data © OpenStreetMap contributors, under the Open Database License.</source>
        <translation>Données cartographiques © les contributeurs d’OpenStreetMap, sous Open Database License.</translation>
    </message>
    <message>
        <source>Each figure is that of the route and its backup together.</source>
        <translation>Chaque valeur est celle de l’itinéraire et de son secours réunis.</translation>
    </message>
    <message>
        <source>The aim is %1.</source>
        <translation>Le but est %1.</translation>
    </message>
    <message>
        <source>Open sites: %1.</source>
        <translation>Sites ouverts&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Open only in the chosen solution: %1.</source>
        <translation>Ouverts seulement dans la solution choisie&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Open only in the other: %1.</source>
        <translation>Ouverts seulement dans l’autre&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The chosen solution does not keep to %1.</source>
        <translation>La solution choisie ne respecte pas %1.</translation>
    </message>
    <message>
        <source>The chosen solution is beaten: the point beside it is as good in one objective, and better in the other.</source>
        <translation>La solution choisie est battue&#xa0;: le point voisin est aussi bon sur un objectif, et meilleur sur l’autre.</translation>
    </message>
    <message>
        <source>Taken out of use: %1.</source>
        <translation>Mis hors service&#xa0;: %1.</translation>
    </message>
</context>
<context>
    <name>paretoscope::DemandPane</name>
    <message>
        <source>Change Demands</source>
        <translation>Modification des demandes</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>la suppression</translation>
    </message>
    <message>
        <source>origin</source>
        <translation>origine</translation>
    </message>
    <message>
        <source>destination</source>
        <translation>destination</translation>
    </message>
    <message>
        <source>amount</source>
        <translation>quantité</translation>
    </message>
    <message>
        <source>paths in the selected solution</source>
        <translation>chemins dans la solution sélectionnée</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>; </source>
        <translation>&#xa0;; </translation>
    </message>
    <message>
        <source>Demands</source>
        <translation>Demandes</translation>
    </message>
    <message>
        <source>Only split</source>
        <translation>Scindées seulement</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Read…</source>
        <translation>Lire…</translation>
    </message>
    <message>
        <source>From a table, a matrix, TNTP trips or SNDlib</source>
        <translation>D’un tableau, d’une matrice, de déplacements TNTP ou de SNDlib</translation>
    </message>
</context>
<context>
    <name>paretoscope::Details</name>
    <message>
        <source>Solutions</source>
        <translation>Solutions</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>Choisir</translation>
    </message>
    <message>
        <source>What If</source>
        <translation>Scénarios</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Étapes</translation>
    </message>
    <message>
        <source>Parts of the selected solution</source>
        <translation>Parties de la solution sélectionnée</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>The selected solution in full</source>
        <translation>La solution sélectionnée en détail</translation>
    </message>
    <message>
        <source>Prices</source>
        <translation>Prix</translation>
    </message>
    <message>
        <source>Shadow prices, reduced costs and their ranges</source>
        <translation>Prix fictifs, coûts réduits et leurs intervalles</translation>
    </message>
    <message>
        <source>Demands</source>
        <translation>Demandes</translation>
    </message>
    <message>
        <source>Each demand with its paths</source>
        <translation>Chaque demande avec ses chemins</translation>
    </message>
    <message>
        <source>Export this plan…</source>
        <translation>Exporter ce plan…</translation>
    </message>
    <message>
        <source>Ways to choose</source>
        <translation>Façons de choisir</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Limites</translation>
    </message>
    <message>
        <source>Limits on the objectives, and notable points</source>
        <translation>Limites sur les objectifs et points remarquables</translation>
    </message>
    <message>
        <source>Best by…</source>
        <translation>Meilleure selon…</translation>
    </message>
    <message>
        <source>The best efficient solution by a further measure</source>
        <translation>La meilleure solution efficace selon un critère supplémentaire</translation>
    </message>
    <message>
        <source>Bookmarks</source>
        <translation>Signets</translation>
    </message>
    <message>
        <source>Keep solutions under names, and compare them</source>
        <translation>Garder des solutions sous un nom et les comparer</translation>
    </message>
    <message>
        <source>Usage</source>
        <translation>Usage</translation>
    </message>
    <message>
        <source>What is in every solution, in some and in none</source>
        <translation>Ce qui figure dans toutes les solutions, dans certaines et dans aucune</translation>
    </message>
</context>
<context>
    <name>paretoscope::Differences</name>
    <message>
        <source>Comparison</source>
        <translation>Comparaison</translation>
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
        <translation>utilisé</translation>
    </message>
    <message>
        <source>“%1” has other objectives, so it cannot be compared.</source>
        <translation>«&#xa0;%1&#xa0;» a d’autres objectifs&#xa0;; la comparaison est donc impossible.</translation>
    </message>
    <message>
        <source>Against “%1”, no efficient solution is left.</source>
        <translation>Par rapport à «&#xa0;%1&#xa0;», il ne reste aucune solution efficace.</translation>
    </message>
    <message>
        <source>the best %1 goes from %2 to %3 (%4)</source>
        <translation>l’optimum de %1 passe de %2 à %3 (%4)</translation>
    </message>
    <message>
        <source>each objective’s best is unchanged</source>
        <translation>l’optimum de chaque objectif est inchangé</translation>
    </message>
    <message>
        <source>%L1 of its %L2 corners are not matched now</source>
        <translation>plus aucun sommet n’égale %L1 de ses %L2 sommets</translation>
    </message>
    <message>
        <source>%L1 of its %L2 points can no longer be reached</source>
        <translation>on ne peut plus atteindre %L1 de ses %L2 points</translation>
    </message>
    <message>
        <source>%L1 of the present %L2 corners are not matched by it</source>
        <translation>aucun de ses sommets n’égale %L1 des %L2 sommets actuels</translation>
    </message>
    <message>
        <source>%L1 of the present %L2 points were out of its reach</source>
        <translation>on ne pouvait pas y atteindre %L1 des %L2 points actuels</translation>
    </message>
    <message>
        <source>Against “%1”, %2.</source>
        <translation>Par rapport à «&#xa0;%1&#xa0;», %2.</translation>
    </message>
    <message>
        <source>This is worse than “%1”: %2.</source>
        <translation>C’est moins bon que «&#xa0;%1&#xa0;»&#xa0;: %2.</translation>
    </message>
    <message>
        <source>This is better than “%1”: %2.</source>
        <translation>C’est meilleur que «&#xa0;%1&#xa0;»&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The points are the same as in “%1”.</source>
        <translation>Les points sont les mêmes que dans «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>; </source>
        <translation>&#xa0;; </translation>
    </message>
    <message>
        <source>%1 That goes by the points found: one of the two is incomplete.</source>
        <translation>%1 Cela vaut pour les points trouvés&#xa0;: l’un des deux fronts est incomplet.</translation>
    </message>
    <message>
        <source>primary</source>
        <translation>principal</translation>
    </message>
    <message>
        <source>backup</source>
        <translation>secours</translation>
    </message>
    <message>
        <source>open</source>
        <comment>of a site</comment>
        <translation>ouvert</translation>
    </message>
    <message>
        <source>closed</source>
        <translation>fermé</translation>
    </message>
    <message>
        <source>(no name)</source>
        <translation>(sans nom)</translation>
    </message>
    <message>
        <source>%1 km</source>
        <translation>%1 km</translation>
    </message>
    <message>
        <source>%1 (only partly on this map)</source>
        <translation>%1 (en partie seulement sur cette carte)</translation>
    </message>
</context>
<context>
    <name>paretoscope::Document</name>
    <message>
        <source>Change Question</source>
        <translation>la modification de la question</translation>
    </message>
    <message>
        <source>Before reloading at %1</source>
        <translation>Avant le rechargement de %1</translation>
    </message>
    <message>
        <source>Keep Baseline</source>
        <translation>l’ajout d’une référence</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Recharger</translation>
    </message>
    <message>
        <source>Change Traveller</source>
        <translation>le changement de mode de déplacement</translation>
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
        <translation>Sur le &amp;dessin</translation>
    </message>
    <message>
        <source>&amp;Unused Arcs</source>
        <translation>Arcs in&amp;utilisés</translation>
    </message>
    <message>
        <source>Coasts and &amp;Borders</source>
        <translation>&amp;Côtes et frontières</translation>
    </message>
    <message>
        <source>Change the Drawing</source>
        <translation>la modification du dessin</translation>
    </message>
    <message>
        <source>Arc Labels That &amp;Fit</source>
        <translation>Étiquettes d’arc selon la &amp;place</translation>
    </message>
    <message>
        <source>&amp;No Arc Labels</source>
        <translation>&amp;Sans étiquettes d’arc</translation>
    </message>
    <message>
        <source>&amp;Amounts Sent</source>
        <translation>&amp;Quantités envoyées</translation>
    </message>
    <message>
        <source>The &amp;Objectives’ Values</source>
        <translation>Les valeurs des &amp;objectifs</translation>
    </message>
    <message>
        <source>One A&amp;ttribute</source>
        <translation>Un &amp;attribut</translation>
    </message>
    <message>
        <source>A &amp;Picture Behind It…</source>
        <translation>Une &amp;image de fond…</translation>
    </message>
    <message>
        <source>&amp;Move or Resize the Picture</source>
        <translation>&amp;Déplacer ou redimensionner l’image</translation>
    </message>
    <message>
        <source>&amp;Remove the Picture</source>
        <translation>&amp;Retirer l’image</translation>
    </message>
    <message>
        <source>Remove the Picture</source>
        <translation>le retrait de l’image</translation>
    </message>
    <message>
        <source>Choose a Picture</source>
        <translation>Choisir une image</translation>
    </message>
    <message>
        <source>Pictures (%1)</source>
        <translation>Images (%1)</translation>
    </message>
    <message>
        <source>Add a Picture</source>
        <translation>l’ajout d’une image</translation>
    </message>
</context>
<context>
    <name>paretoscope::ExactLesson</name>
    <message>
        <source>not feasible</source>
        <translation>non réalisable</translation>
    </message>
    <message>
        <source>%1 = %2</source>
        <translation>%1 = %2</translation>
    </message>
    <message>
        <source>shortfall</source>
        <translation>violation</translation>
    </message>
    <message>
        <source>ratio</source>
        <translation>rapport</translation>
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
        <translation>le simplexe dual</translation>
    </message>
    <message>
        <source>phase 1</source>
        <translation>phase 1</translation>
    </message>
    <message>
        <source>big-M</source>
        <translation>grand M</translation>
    </message>
    <message>
        <source>phase 2</source>
        <translation>phase 2</translation>
    </message>
    <message>
        <source>weighted sum at λ = %1</source>
        <translation>somme pondérée pour λ = %1</translation>
    </message>
    <message>
        <source>isoprofit plane %1 = %2</source>
        <translation>plan d’isoprofit %1 = %2</translation>
    </message>
    <message>
        <source>isoprofit line %1 = %2</source>
        <translation>droite d’isoprofit %1 = %2</translation>
    </message>
    <message>
        <source>isocost plane %1 = %2</source>
        <translation>plan d’isocoût %1 = %2</translation>
    </message>
    <message>
        <source>isocost line %1 = %2</source>
        <translation>droite d’isocoût %1 = %2</translation>
    </message>
    <message>
        <source>A node’s potential is the cost of the way to it along the tree. An arc’s reduced cost is its cost, plus its tail’s potential, minus its head’s.</source>
        <translation>Le potentiel d’un nœud est le coût du trajet qui y mène dans l’arbre. Le coût réduit d’un arc est son coût, plus le potentiel de son origine, moins celui de son extrémité.</translation>
    </message>
    <message>
        <source>The basis of step %1 has come round again: the method is cycling.</source>
        <translation>La base de l’étape %1 est revenue&#xa0;: la méthode cycle.</translation>
    </message>
    <message>
        <source>Bland’s rule takes over.</source>
        <translation>La règle de Bland prend le relais.</translation>
    </message>
    <message>
        <source>gives</source>
        <translation>donne</translation>
    </message>
    <message>
        <source>Use the network simplex, from a spanning tree of your choice.</source>
        <translation>Utilisez le simplexe réseau, à partir d’un arbre couvrant de votre choix.</translation>
    </message>
    <message>
        <source>Use the simplex method, from the basis %1.</source>
        <translation>Utilisez la méthode du simplexe, à partir de la base %1.</translation>
    </message>
    <message>
        <source>Use the dual simplex method.</source>
        <translation>Utilisez la méthode du simplexe dual.</translation>
    </message>
    <message>
        <source>Use the simplex method.</source>
        <translation>Utilisez la méthode du simplexe.</translation>
    </message>
    <message>
        <source>Use the big-M method.</source>
        <translation>Utilisez la méthode du grand M.</translation>
    </message>
    <message>
        <source>Use the two-phase method.</source>
        <translation>Utilisez la méthode des deux phases.</translation>
    </message>
    <message>
        <source>Give an optimal solution and its value, or show that there is none.</source>
        <translation>Donnez une solution optimale et sa valeur, ou montrez qu’il n’y en a pas.</translation>
    </message>
    <message>
        <source>Give each efficient corner point with the weights λ for which it is best.</source>
        <translation>Donnez chaque sommet efficace avec les poids λ pour lesquels il est le meilleur.</translation>
    </message>
    <message>
        <source>tree</source>
        <translation>arbre</translation>
    </message>
    <message>
        <source>potentials</source>
        <translation>potentiels</translation>
    </message>
    <message>
        <source>enters</source>
        <translation>entre</translation>
    </message>
    <message>
        <source>amount</source>
        <translation>quantité</translation>
    </message>
    <message>
        <source>leaves</source>
        <translation>sort</translation>
    </message>
    <message>
        <source>value</source>
        <translation>valeur</translation>
    </message>
</context>
<context>
    <name>paretoscope::ExampleGallery</name>
    <message>
        <source>Examples</source>
        <translation>Exemples</translation>
    </message>
</context>
<context>
    <name>paretoscope::ExerciseDialog</name>
    <message>
        <source>New Exercises</source>
        <translation>Nouveaux exercices</translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation>&amp;Type</translation>
    </message>
    <message>
        <source>&amp;Difficulty</source>
        <translation>&amp;Difficulté</translation>
    </message>
    <message>
        <source>A number gives everyone the same problem. A set counts on from it.</source>
        <translation>Un numéro donne à tous le même problème. Une série compte à partir de lui.</translation>
    </message>
    <message>
        <source>&amp;Exercises in a set</source>
        <translation>E&amp;xercices par série</translation>
    </message>
    <message>
        <source>&amp;Worksheets and keys</source>
        <translation>&amp;Feuilles et corrigés</translation>
    </message>
    <message>
        <source>&amp;Try This One</source>
        <translation>&amp;Essayer celui-ci</translation>
    </message>
    <message>
        <source>Write the &amp;Set…</source>
        <translation>Écrire la &amp;série…</translation>
    </message>
    <message>
        <source>Exercise &amp;number</source>
        <translation>&amp;Numéro de l’exercice</translation>
    </message>
</context>
<context>
    <name>paretoscope::ExportActions</name>
    <message>
        <source>Cannot Export</source>
        <translation>Exportation impossible</translation>
    </message>
    <message>
        <source>Change Export Settings</source>
        <translation>les réglages d’exportation</translation>
    </message>
    <message>
        <source>%1 file (*.%2)</source>
        <translation>Fichier %1 (*.%2)</translation>
    </message>
    <message>
        <source>Export the Table</source>
        <translation>Exporter le tableau</translation>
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
        <translation>Avec les &amp;solutions</translation>
    </message>
    <message>
        <source>Only points within the &amp;limits</source>
        <translation>Seulement les points dans les &amp;limites</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exporter…</translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation>&amp;Format</translation>
    </message>
    <message>
        <source>table</source>
        <translation>tableau</translation>
    </message>
    <message>
        <source>Cannot Copy</source>
        <translation>Copie impossible</translation>
    </message>
    <message>
        <source>Copied the table</source>
        <translation>Tableau copié</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>Document PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Web page (*.html)</source>
        <translation>Page web (*.html)</translation>
    </message>
    <message>
        <source>report</source>
        <translation>rapport</translation>
    </message>
    <message>
        <source>Copied as an image</source>
        <translation>Image copiée</translation>
    </message>
    <message>
        <source>CSV with a row for each value</source>
        <translation>CSV avec une ligne par valeur</translation>
    </message>
    <message>
        <source>Exported in Part</source>
        <translation>Exporté en partie</translation>
    </message>
    <message>
        <source>plan</source>
        <translation>plan</translation>
    </message>
    <message>
        <source>Export the Selected Plan</source>
        <translation>Exporter le plan sélectionné</translation>
    </message>
</context>
<context>
    <name>paretoscope::FaceLesson</name>
    <message>
        <source>Efficient faces</source>
        <translation>Faces efficaces</translation>
    </message>
    <message>
        <source>λ</source>
        <translation>λ</translation>
    </message>
    <message>
        <source>its best</source>
        <translation>son optimum</translation>
    </message>
    <message>
        <source>at</source>
        <translation>borne</translation>
    </message>
    <message>
        <source>no end</source>
        <translation>non borné</translation>
    </message>
    <message>
        <source>the best efficient solution</source>
        <translation>la meilleure solution efficace</translation>
    </message>
    <message>
        <source>weighted</source>
        <translation>pondéré</translation>
    </message>
    <message>
        <source>Now for the best efficient solution by %1. Each efficient solution is optimal for some λ between 0 and 1, so it lies on one of the faces at which the sweep turned.</source>
        <translation>Passons à la meilleure solution efficace selon %1. Toute solution efficace est optimale pour un λ entre 0 et 1, et se trouve donc sur l’une des faces où le balayage a tourné.</translation>
    </message>
    <message>
        <source>At λ = %1 every weighted reduced cost is 0, so the face is the whole region.</source>
        <translation>En λ = %1 tous les coûts réduits pondérés sont nuls, la face est donc tout le domaine.</translation>
    </message>
    <message>
        <source>At λ = %1, the weighted reduced cost is not 0 for %2. Holding those where they are leaves the face.</source>
        <translation>En λ = %1, le coût réduit pondéré n’est pas nul pour %2. En les fixant, il reste la face.</translation>
    </message>
    <message>
        <source>On this face, %1 improves without end.</source>
        <translation>Sur cette face, %1 s’améliore sans fin.</translation>
    </message>
    <message>
        <source>On the face of λ = %1, the best %2 is %3, at %4.</source>
        <translation>Sur la face de λ = %1, la meilleure valeur de %2 est %3, en %4.</translation>
    </message>
    <message>
        <source>No face is left, so the best of all is %1, at the point %2.</source>
        <translation>Il ne reste aucune face, la meilleure valeur est donc %1, au point %2.</translation>
    </message>
</context>
<context>
    <name>paretoscope::FailuresPanel</name>
    <message>
        <source>without</source>
        <translation>sans</translation>
    </message>
    <message>
        <source>loss (%)</source>
        <translation>perte (%)</translation>
    </message>
    <message>
        <source>How far the worst-hit point has to give way in all objectives at once, as a share of today’s ranges</source>
        <translation>De combien le point le plus touché doit reculer dans tous les objectifs à la fois, en part des étendues actuelles</translation>
    </message>
    <message>
        <source>what happens</source>
        <translation>ce qui arrive</translation>
    </message>
    <message>
        <source>its own %1 % of the demand is lost; for the rest, %2</source>
        <translation>ses propres %1 % de la demande sont perdus&#xa0;; pour le reste, %2</translation>
    </message>
    <message>
        <source>no solution is left</source>
        <translation>il ne reste aucune solution</translation>
    </message>
    <message>
        <source>not known: its run did not end</source>
        <translation>inconnu&#xa0;: son calcul n’a pas abouti</translation>
    </message>
    <message>
        <source>nothing: other solutions are as good</source>
        <translation>rien&#xa0;: d’autres solutions sont aussi bonnes</translation>
    </message>
    <message>
        <source>nothing: no efficient solution uses it</source>
        <translation>rien&#xa0;: aucune solution efficace ne l’utilise</translation>
    </message>
    <message>
        <source>the question is about this node</source>
        <translation>la question porte sur ce nœud</translation>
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
        <translation>au pire %1</translation>
    </message>
    <message>
        <source>Failures</source>
        <translation>Pannes</translation>
    </message>
    <message>
        <source>What fails</source>
        <translation>Ce qui tombe en panne</translation>
    </message>
    <message>
        <source>of arcs</source>
        <translation>des arcs</translation>
    </message>
    <message>
        <source>of nodes</source>
        <translation>des nœuds</translation>
    </message>
    <message>
        <source>What the loss is measured on</source>
        <translation>Sur quoi la perte est mesurée</translation>
    </message>
    <message>
        <source>for the whole frontier</source>
        <translation>pour tout le front</translation>
    </message>
    <message>
        <source>for the selected solution</source>
        <translation>pour la solution choisie</translation>
    </message>
    <message>
        <source>Stop ranking</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Rank failures</source>
        <translation>Classer les pannes</translation>
    </message>
    <message>
        <source>without %1</source>
        <translation>sans %1</translation>
    </message>
    <message>
        <source>Takes away one arc or node at a time, solves again, and lists the worst first.</source>
        <translation>Retire un arc ou un nœud à la fois, résout de nouveau et place le pire en tête.</translation>
    </message>
    <message>
        <source>Solved %L1 of %L2…</source>
        <translation>%L1 sur %L2 résolus…</translation>
    </message>
    <message>
        <source>Incomplete: %L1 of %L2 are not known.</source>
        <translation>Incomplet&#xa0;: %L1 sur %L2 sont inconnus.</translation>
    </message>
    <message>
        <source>This goes by the points found, since today’s frontier is incomplete.</source>
        <translation>Cela repose sur les points trouvés, car le front actuel est incomplet.</translation>
    </message>
    <message>
        <source>Solved again: %L1. Leaving no solution: %L2. Pick a row to see its frontier.</source>
        <translation>Résolus de nouveau&#xa0;: %L1. Sans solution&#xa0;: %L2. Choisissez une ligne pour voir son front.</translation>
    </message>
</context>
<context>
    <name>paretoscope::FamilyPlot</name>
    <message>
        <source>Plot of the variable</source>
        <translation>Graphique de la variable</translation>
    </message>
    <message>
        <source>smaller ones not drawn: %L1</source>
        <translation>plus petites, non tracées&#xa0;: %L1</translation>
    </message>
</context>
<context>
    <name>paretoscope::FamilyTable</name>
    <message>
        <source>index</source>
        <translation>indice</translation>
    </message>
    <message>
        <source>index %1</source>
        <translation>indice %1</translation>
    </message>
</context>
<context>
    <name>paretoscope::FigureDialog</name>
    <message>
        <source>Export a Figure</source>
        <translation>Exporter une figure</translation>
    </message>
    <message>
        <source>PNG image</source>
        <translation>Image PNG</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>Dessin SVG</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Document PDF</translation>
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
        <translation>&amp;Exporter…</translation>
    </message>
    <message>
        <source>&amp;Copy as an Image</source>
        <translation>&amp;Copier comme image</translation>
    </message>
    <message>
        <source>none</source>
        <translation>aucun</translation>
    </message>
    <message>
        <source>the objective</source>
        <translation>l’objectif</translation>
    </message>
    <message>
        <source>&amp;Journal column</source>
        <translation>Colonne de re&amp;vue</translation>
    </message>
    <message>
        <source>&amp;Slide</source>
        <translation>&amp;Diapositive</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Préréglage</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unité</translation>
    </message>
    <message>
        <source>pixels</source>
        <translation>pixels</translation>
    </message>
    <message>
        <source>cm</source>
        <translation>cm</translation>
    </message>
    <message>
        <source>inches</source>
        <translation>pouces</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largeur</translation>
    </message>
    <message>
        <source>×</source>
        <translation>×</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Hauteur</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Taille</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Résolution</translation>
    </message>
    <message>
        <source>Font size</source>
        <translation>Taille de la police</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>&amp;Titre</translation>
    </message>
    <message>
        <source>&amp;Legend</source>
        <translation>&amp;Légende</translation>
    </message>
    <message>
        <source>&amp;Number the points</source>
        <translation>&amp;Numéroter les points</translation>
    </message>
    <message>
        <source>Print-safe &amp;grey</source>
        <translation>&amp;Gris pour l’impression</translation>
    </message>
    <message>
        <source>%1 × %2 cm</source>
        <translation>%1 × %2 cm</translation>
    </message>
    <message>
        <source>%1, %2 × %3 pixels</source>
        <translation>%1, %2 × %3 pixels</translation>
    </message>
    <message>
        <source>%1, in the document’s own font</source>
        <translation>%1, dans la police du document</translation>
    </message>
    <message>
        <source>Resolution (&amp;dpi)</source>
        <translation>Résolution (&amp;ppp)</translation>
    </message>
    <message>
        <source>&amp;x-axis label</source>
        <translation>Libellé en &amp;x</translation>
    </message>
    <message>
        <source>&amp;y-axis label</source>
        <translation>Libellé en &amp;y</translation>
    </message>
    <message>
        <source>Loga&amp;rithmic x-axis</source>
        <translation>Axe x loga&amp;rithmique</translation>
    </message>
    <message>
        <source>Logarithmic y-ax&amp;is</source>
        <translation>Axe y logarith&amp;mique</translation>
    </message>
    <message>
        <source>&amp;Mark the selection or step</source>
        <translation>Marquer la &amp;sélection ou l’étape</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Figure</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Libellés</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Points</translation>
    </message>
    <message>
        <source>Show their &amp;values</source>
        <translation>Afficher leurs &amp;valeurs</translation>
    </message>
    <message>
        <source>Drag a label in the preview to move it. There, Page Up and Page Down pick a label, the arrow keys move it, and Delete puts it back.</source>
        <translation>Faites glisser un libellé dans l’aperçu pour le déplacer. Page préc. et Page suiv. y choisissent un libellé, les flèches le déplacent et Suppr le remet en place.</translation>
    </message>
    <message>
        <source>Frontiers</source>
        <translation>Fronts</translation>
    </message>
    <message>
        <source>Font size (&amp;pt)</source>
        <translation>T&amp;aille de police (pt)</translation>
    </message>
    <message>
        <source>The program’s own</source>
        <translation>Celle du programme</translation>
    </message>
    <message>
        <source>%1 (not installed)</source>
        <translation>%1 (non installée)</translation>
    </message>
    <message>
        <source>F&amp;ont</source>
        <translation>P&amp;olice</translation>
    </message>
    <message>
        <source>Text with subscripts and Greek</source>
        <translation>Texte avec indices et grec</translation>
    </message>
    <message>
        <source>Plain text</source>
        <translation>Texte brut</translation>
    </message>
    <message>
        <source>LaTeX</source>
        <translation>LaTeX</translation>
    </message>
    <message>
        <source>Type CO_{2} for CO₂, km^2 for km², and \lambda_1 for λ₁.</source>
        <translation>Tapez CO_{2} pour CO₂, km^2 pour km² et \lambda_1 pour λ₁.</translation>
    </message>
    <message>
        <source>Every character is shown as it is typed.</source>
        <translation>Chaque caractère apparaît tel qu’il est tapé.</translation>
    </message>
    <message>
        <source>A LaTeX file gets the labels as they are typed. The other formats show what they can.</source>
        <translation>Un fichier LaTeX reçoit les libellés tels quels. Les autres formats montrent ce qu’ils peuvent.</translation>
    </message>
    <message>
        <source>Labels are</source>
        <translation>Lire comme</translation>
    </message>
    <message>
        <source>%1, in the document’s own serif font</source>
        <translation>%1, dans la police à empattements du document</translation>
    </message>
    <message>
        <source>%1, in the document’s own sans-serif font</source>
        <translation>%1, dans la police sans empattements du document</translation>
    </message>
    <message>
        <source>%1, in the document’s own typewriter font</source>
        <translation>%1, dans la police à chasse fixe du document</translation>
    </message>
</context>
<context>
    <name>paretoscope::FigureFrontierList</name>
    <message>
        <source>none</source>
        <translation>aucun</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>&amp;Ajouter…</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renommer</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>&amp;Name of this frontier in the legend</source>
        <translation>&amp;Nom de ce front dans la légende</translation>
    </message>
    <message>
        <source>&amp;Other frontiers</source>
        <translation>Autres &amp;fronts</translation>
    </message>
    <message>
        <source>The baseline “%1”</source>
        <translation>La référence «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Added from a file</source>
        <translation>Ajouté depuis un fichier</translation>
    </message>
    <message>
        <source>Solving %1…</source>
        <translation>Résolution de %1…</translation>
    </message>
    <message>
        <source>Add projects, problems or results that have the same objectives. Their points are saved with this project. Baselines are listed here too.</source>
        <translation>Ajoutez des projets, problèmes ou résultats ayant les mêmes objectifs. Leurs points sont enregistrés avec ce projet. Les références figurent aussi ici.</translation>
    </message>
    <message>
        <source>Add Frontiers to the Figure</source>
        <translation>Ajouter des fronts à la figure</translation>
    </message>
    <message>
        <source>Projects and results (%1)</source>
        <translation>Projets et résultats (%1)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
</context>
<context>
    <name>paretoscope::FigureLabelEditor</name>
    <message>
        <source>Reset</source>
        <translation>Rétablir</translation>
    </message>
    <message>
        <source>Reset All</source>
        <translation>Tout rétablir</translation>
    </message>
    <message>
        <source>pick a point</source>
        <translation>choisissez un point</translation>
    </message>
    <message>
        <source>Puts this label back beside its point</source>
        <translation>Remet ce libellé à côté de son point</translation>
    </message>
    <message>
        <source>Puts every label back beside its point</source>
        <translation>Remet chaque libellé à côté de son point</translation>
    </message>
    <message>
        <source>Label of</source>
        <translation>Libellé de</translation>
    </message>
    <message>
        <source>Own text</source>
        <translation>Texte personnel</translation>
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
        <translation>Aperçu</translation>
    </message>
</context>
<context>
    <name>paretoscope::FileActions</name>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Open a Program, or All Files of a Network</source>
        <translation>Ouvrir un programme ou tous les fichiers d’un réseau</translation>
    </message>
    <message>
        <source>Cannot Open</source>
        <translation>Ouverture impossible</translation>
    </message>
    <message>
        <source>Decimal point (1,234.5)</source>
        <translation>Point décimal (1,234.5)</translation>
    </message>
    <message>
        <source>Decimal comma (1.234,5)</source>
        <translation>Virgule décimale (1.234,5)</translation>
    </message>
    <message>
        <source>export</source>
        <translation>export</translation>
    </message>
    <message>
        <source>Exported, with Changes</source>
        <translation>Exporté avec des modifications</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>Cannot Export</source>
        <translation>Exportation impossible</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 exporté</translation>
    </message>
    <message>
        <source>Results of the command line (%1)</source>
        <translation>Résultats de la ligne de commande (%1)</translation>
    </message>
    <message>
        <source>Networks, programs and results (%1)</source>
        <translation>Réseaux, programmes et résultats (%1)</translation>
    </message>
    <message>
        <source>Cannot Reload</source>
        <translation>Rechargement impossible</translation>
    </message>
    <message>
        <source>Workbook (*.xlsx)</source>
        <translation>Classeur (*.xlsx)</translation>
    </message>
    <message>
        <source>template</source>
        <translation>modèle</translation>
    </message>
    <message>
        <source>Save the Template, to Fill It In</source>
        <translation>Enregistrer le modèle pour le remplir</translation>
    </message>
</context>
<context>
    <name>paretoscope::FreePivoting</name>
    <message>
        <source>A pivot divides its row by the entry, so that cannot be 0.</source>
        <translation>Un pivot divise sa ligne par le coefficient, qui ne peut donc être nul.</translation>
    </message>
    <message>
        <source>%1 is basic or fixed, and cannot enter.</source>
        <translation>%1 est en base ou fixée, et ne peut entrer.</translation>
    </message>
    <message>
        <source>%1 has entered for %2.</source>
        <translation>%1 est entrée à la place de %2.</translation>
    </message>
    <message>
        <source>The method would make no pivot here.</source>
        <translation>La méthode ne ferait aucun pivot ici.</translation>
    </message>
    <message>
        <source>This basis has come round again.</source>
        <translation>Cette base est revenue.</translation>
    </message>
    <message>
        <source>This basis is not feasible: it has %1.</source>
        <translation>Cette base n’est pas réalisable&#xa0;: elle a %1.</translation>
    </message>
    <message>
        <source>This basis is feasible, and gives %1.</source>
        <translation>Cette base est réalisable et donne %1.</translation>
    </message>
    <message>
        <source>Click any entry to pivot on it.</source>
        <translation>Cliquez sur un coefficient pour pivoter dessus.</translation>
    </message>
    <message>
        <source>Start Phase 2</source>
        <translation>Commencer la phase 2</translation>
    </message>
</context>
<context>
    <name>paretoscope::FrontierPanel</name>
    <message>
        <source>Frontier</source>
        <translation>Front de Pareto</translation>
    </message>
    <message>
        <source>The non-dominated points: none can be improved in one objective without losing in the other</source>
        <translation>Les points non dominés&#xa0;: aucun ne peut gagner sur un objectif sans perdre sur l’autre</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Tout voir</translation>
    </message>
    <message>
        <source>Undo the zoom. The mouse wheel zooms, and dragging pans.</source>
        <translation>Annule le zoom. La molette zoome, et glisser déplace la vue.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>Weight between the objectives</source>
        <translation>Pondération des objectifs</translation>
    </message>
    <message>
        <source>Picks the point that is best for this weighting (λ), each objective counted against its range</source>
        <translation>Choisit le meilleur point pour cette pondération (λ), chaque objectif étant rapporté à son étendue</translation>
    </message>
    <message>
        <source>The frontier will appear here</source>
        <translation>Le front apparaîtra ici</translation>
    </message>
    <message>
        <source>Draw nodes and join them with arcs. Every route that no other beats in both objectives becomes a point.</source>
        <translation>Dessinez des nœuds et reliez-les par des arcs. Chaque chemin qu’aucun autre ne bat sur les deux objectifs devient un point.</translation>
    </message>
    <message>
        <source>Leave out arcs that lack a value</source>
        <translation>Omettre les arcs sans valeur</translation>
    </message>
    <message>
        <source>Allow fractions</source>
        <translation>Autoriser les fractions</translation>
    </message>
    <message>
        <source>This cannot be solved as it stands</source>
        <translation>Impossible à résoudre en l’état</translation>
    </message>
    <message>
        <source>%1 matters</source>
        <translation>priorité à %1</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Résolution…</translation>
    </message>
    <message>
        <source>Not solved yet</source>
        <translation>Pas encore résolu</translation>
    </message>
    <message>
        <source>Points appear here as they are found.</source>
        <translation>Les points apparaissent ici au fur et à mesure.</translation>
    </message>
    <message>
        <source>Press Solve to see the frontier.</source>
        <translation>Cliquez sur Résoudre pour voir le front.</translation>
    </message>
    <message>
        <source>Stopped before the first point</source>
        <translation>Arrêté avant le premier point</translation>
    </message>
    <message>
        <source>Best: %1</source>
        <translation>Optimum&#xa0;: %1</translation>
    </message>
    <message>
        <source>One objective has one best value. Choose a second to see what one costs in terms of the other.</source>
        <translation>Un objectif seul n’a qu’une meilleure valeur. Choisissez-en un second pour voir ce que l’un coûte au regard de l’autre.</translation>
    </message>
    <message>
        <source>frontier</source>
        <translation>front</translation>
    </message>
    <message>
        <source>Between %1 and %2: %3</source>
        <translation>Entre %1 et %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>A blend: %1</source>
        <translation>Un mélange&#xa0;: %1</translation>
    </message>
    <message>
        <source>Point %1: %2</source>
        <translation>Point %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Refine here</source>
        <translation>Affiner ici</translation>
    </message>
    <message>
        <source>Solve only the part that is in view, which is quicker and comes out finer</source>
        <translation>Ne résoudre que la partie visible, ce qui est plus rapide et plus fin</translation>
    </message>
    <message>
        <source>Whole frontier</source>
        <translation>Tout le front</translation>
    </message>
    <message>
        <source>Only the part within %1 is solved now</source>
        <translation>Seule la partie dans les limites %1 est résolue à présent</translation>
    </message>
    <message>
        <source>Best so far: %1</source>
        <translation>Meilleur jusqu’ici : %1</translation>
    </message>
    <message>
        <source>That is %1 of the optimum.</source>
        <translation>C’est l’optimum %1.</translation>
    </message>
    <message>
        <source>One objective has one best value. To see what it costs in terms of something else, choose a constraint or a variable as the second, or add a line such as “min other: x + y” to the model.</source>
        <translation>Un objectif n’a qu’une meilleure valeur. Pour voir ce qu’elle coûte par ailleurs, choisissez une contrainte ou une variable comme second objectif, ou ajoutez au modèle une ligne telle que « min other: x + y ».</translation>
    </message>
    <message>
        <source>Let supplies go unused</source>
        <translation>Laisser des offres inutilisées</translation>
    </message>
    <message>
        <source>Use them as sources</source>
        <translation>En faire des sources</translation>
    </message>
    <message>
        <source>Where do the goods come from?</source>
        <translation>D’où viennent les marchandises&#xa0;?</translation>
    </message>
    <message>
        <source>There is more supply than demand</source>
        <translation>Il y a plus d’offre que de demande</translation>
    </message>
</context>
<context>
    <name>paretoscope::FrontierWording</name>
    <message>
        <source>Line %1: %2</source>
        <translation>Ligne %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, ligne %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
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
        <translation>%1 au moins %2 %3</translation>
    </message>
    <message>
        <source>%1 at most %2 %3</source>
        <translation>%1 au plus %2 %3</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1, higher is better</source>
        <translation>%1, à maximiser</translation>
    </message>
    <message>
        <source>%1, lower is better</source>
        <translation>%1, à minimiser</translation>
    </message>
    <message>
        <source>1 corner point</source>
        <translation>1 sommet</translation>
    </message>
    <message>
        <source>%1 corner points</source>
        <translation>%1 sommets</translation>
    </message>
    <message>
        <source>Complete: %1</source>
        <translation>Complet&#xa0;: %1</translation>
    </message>
    <message>
        <source>Incomplete: %1 found so far, %L2 of them proven</source>
        <translation>Incomplet&#xa0;: %1 trouvé(s) jusqu’ici, dont %L2 prouvé(s)</translation>
    </message>
    <message>
        <source>Incomplete: %1 so far</source>
        <translation>Incomplet&#xa0;: %1 jusqu’ici</translation>
    </message>
    <message>
        <source>There is no solution</source>
        <translation>Il n’y a pas de solution</translation>
    </message>
    <message>
        <source>There is no best solution</source>
        <translation>Il n’y a pas de meilleure solution</translation>
    </message>
    <message>
        <source>labels kept: %L1</source>
        <translation>étiquettes retenues&#xa0;: %L1</translation>
    </message>
    <message>
        <source>pivots: %L1</source>
        <translation>pivots&#xa0;: %L1</translation>
    </message>
    <message>
        <source>nodes: %L1</source>
        <translation>nœuds&#xa0;: %L1</translation>
    </message>
    <message>
        <source>Pareto branchings: %L1</source>
        <translation>séparations de Pareto&#xa0;: %L1</translation>
    </message>
    <message>
        <source>multi-point cuts: %L1</source>
        <translation>coupes multipoints&#xa0;: %L1</translation>
    </message>
    <message>
        <source>optimality cuts: %L1</source>
        <translation>coupes d’optimalité&#xa0;: %L1</translation>
    </message>
    <message>
        <source>feasibility cuts: %L1</source>
        <translation>coupes de réalisabilité&#xa0;: %L1</translation>
    </message>
    <message>
        <source>single-objective solves: %L1</source>
        <translation>résolutions mono-objectif&#xa0;: %L1</translation>
    </message>
    <message>
        <source>; </source>
        <translation>&#xa0;; </translation>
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
        <translation>Jusqu’au sommet suivant&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 points and 1 segment</source>
        <translation>%1 points et 1 segment</translation>
    </message>
    <message>
        <source>%1 points and %L2 segments</source>
        <translation>%1 points et %L2 segments</translation>
    </message>
    <message>
        <source>1 point</source>
        <translation>1 point</translation>
    </message>
    <message>
        <source>%1 points</source>
        <translation>%1 points</translation>
    </message>
    <message>
        <source>the best point in each objective in turn</source>
        <translation>le meilleur point pour chaque objectif tour à tour</translation>
    </message>
    <message>
        <source>%1 within the limits</source>
        <translation>%1 dans les limites</translation>
    </message>
    <message>
        <source>Approximate, %1: %2</source>
        <translation>Approché, %1 : %2</translation>
    </message>
    <message>
        <source>Incomplete, %1: %2 points so far</source>
        <translation>Incomplet, %1 : %2 points jusqu’ici</translation>
    </message>
    <message>
        <source>within %1 %</source>
        <translation>à %1 % près</translation>
    </message>
    <message>
        <source>An open end: the point beside it is as good in one objective, and better in the other</source>
        <translation>Une extrémité ouverte : le point voisin est aussi bon pour un objectif, et meilleur pour l’autre</translation>
    </message>
    <message>
        <source>approximate: %1</source>
        <translation>approché : %1</translation>
    </message>
    <message>
        <source>incomplete: %1</source>
        <translation>incomplet : %1</translation>
    </message>
    <message>
        <source>incomplete: proven so far</source>
        <translation>incomplet : prouvés jusqu’ici</translation>
    </message>
    <message>
        <source>incomplete: only those found so far</source>
        <translation>incomplet : seulement ceux trouvés jusqu’ici</translation>
    </message>
    <message>
        <source>Optimal: %1</source>
        <translation>Optimal&#xa0;: %1</translation>
    </message>
    <message>
        <source>Unbounded: there is no best solution</source>
        <translation>Non borné&#xa0;: il n’y a pas de meilleure solution</translation>
    </message>
    <message>
        <source>%1 (out of reach now)</source>
        <translation>%1 (désormais hors d’atteinte)</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>That is %1</source>
        <translation>Soit %1</translation>
    </message>
    <message>
        <source>only the best efficient solution</source>
        <translation>la meilleure solution efficace seulement</translation>
    </message>
</context>
<context>
    <name>paretoscope::Gesture</name>
    <message>
        <source>Move</source>
        <translation>le déplacement</translation>
    </message>
    <message>
        <source>Add Arc</source>
        <translation>l’ajout d’un arc</translation>
    </message>
    <message>
        <source>Move the Picture</source>
        <translation>le déplacement de l’image</translation>
    </message>
</context>
<context>
    <name>paretoscope::Handout</name>
    <message>
        <source>Arcs</source>
        <translation>Arcs</translation>
    </message>
    <message>
        <source>arc</source>
        <translation>arc</translation>
    </message>
    <message>
        <source>Supplies</source>
        <translation>Offres</translation>
    </message>
    <message>
        <source>node</source>
        <translation>nœud</translation>
    </message>
    <message>
        <source>supply</source>
        <translation>offre</translation>
    </message>
    <message>
        <source>The objective is %1.</source>
        <translation>L’objectif est %1.</translation>
    </message>
    <message>
        <source>The objectives are %1.</source>
        <translation>Les objectifs sont %1.</translation>
    </message>
    <message>
        <source> and </source>
        <translation> et </translation>
    </message>
    <message>
        <source>Send %1 from %2 to %3.</source>
        <translation>Envoyez %1 de %2 à %3.</translation>
    </message>
    <message>
        <source>Go from %1 to %2.</source>
        <translation>Allez de %1 à %2.</translation>
    </message>
    <message>
        <source>Step %1: %2</source>
        <translation>Étape %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>The answer</source>
        <translation>La réponse</translation>
    </message>
    <message>
        <source>point</source>
        <translation>point</translation>
    </message>
    <message>
        <source>Efficient points</source>
        <translation>Points efficaces</translation>
    </message>
    <message>
        <source>best for λ from</source>
        <translation>meilleur pour λ de</translation>
    </message>
    <message>
        <source>up to</source>
        <translation>à</translation>
    </message>
    <message>
        <source>—</source>
        <translation>—</translation>
    </message>
    <message>
        <source>No variable may be negative.</source>
        <translation>Aucune variable ne peut être négative.</translation>
    </message>
    <message>
        <source>Your working</source>
        <translation>Vos calculs</translation>
    </message>
    <message>
        <source>Use as much as you need, and go on overleaf if that is too little.</source>
        <translation>Prenez la place qu’il vous faut, et continuez au verso si elle manque.</translation>
    </message>
    <message>
        <source>Your answer</source>
        <translation>Votre réponse</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Nom&#xa0;:</translation>
    </message>
    <message>
        <source>%1 · page %2</source>
        <translation>%1 · page %2</translation>
    </message>
    <message>
        <source>Key to %1</source>
        <translation>Corrigé de %1</translation>
    </message>
</context>
<context>
    <name>paretoscope::History</name>
    <message>
        <source>Typing</source>
        <translation>la saisie</translation>
    </message>
</context>
<context>
    <name>paretoscope::ImportDialog</name>
    <message>
        <source>The first row holds &amp;headings</source>
        <translation>La première ligne contient les &amp;en-têtes</translation>
    </message>
    <message>
        <source>It is a &amp;matrix: the costs from each row to each column</source>
        <translation>C’est une &amp;matrice&#xa0;: les coûts de chaque ligne vers chaque colonne</translation>
    </message>
    <message>
        <source>What Do the Columns Hold?</source>
        <translation>Que contiennent les colonnes&#xa0;?</translation>
    </message>
    <message>
        <source>The first rows</source>
        <translation>Les premières lignes</translation>
    </message>
    <message>
        <source>Meaning of column %1</source>
        <translation>Signification de la colonne %1</translation>
    </message>
    <message>
        <source>an attribute</source>
        <translation>un attribut</translation>
    </message>
    <message>
        <source>from node</source>
        <translation>origine</translation>
    </message>
    <message>
        <source>to node</source>
        <translation>destination</translation>
    </message>
    <message>
        <source>capacity</source>
        <translation>capacité</translation>
    </message>
    <message>
        <source>lower bound</source>
        <translation>borne inférieure</translation>
    </message>
    <message>
        <source>%1 has no columns headed “from” and “to”. Say which columns hold the two ends of each arc.</source>
        <translation>%1 n’a pas de colonnes intitulées «&#xa0;from&#xa0;» et «&#xa0;to&#xa0;». Indiquez quelles colonnes contiennent les deux extrémités de chaque arc.</translation>
    </message>
</context>
<context>
    <name>paretoscope::ItemFields</name>
    <message>
        <source>Set Values</source>
        <translation>la saisie des valeurs</translation>
    </message>
    <message>
        <source>name</source>
        <translation>nom</translation>
    </message>
    <message>
        <source>supply (− needs)</source>
        <translation>offre (− demande)</translation>
    </message>
    <message>
        <source>Set Supply</source>
        <translation>la saisie de l’offre</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>le changement de nom</translation>
    </message>
    <message>
        <source>capacity</source>
        <translation>capacité</translation>
    </message>
    <message>
        <source>cost of opening</source>
        <translation>coût d’ouverture</translation>
    </message>
    <message>
        <source>%1 a unit</source>
        <translation>%1 par unité</translation>
    </message>
</context>
<context>
    <name>paretoscope::ItemPane</name>
    <message>
        <source>Only those in use</source>
        <translation>Utilisés seulement</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>Attributs</translation>
    </message>
    <message>
        <source>&amp;Add Attribute…</source>
        <translation>&amp;Ajouter un attribut…</translation>
    </message>
    <message>
        <source>&amp;Name, Unit and Formula…</source>
        <translation>&amp;Nom, unité et formule…</translation>
    </message>
    <message>
        <source>&amp;Remove Attribute</source>
        <translation>&amp;Supprimer l’attribut</translation>
    </message>
    <message>
        <source>Remove Attribute</source>
        <translation>la suppression de l’attribut</translation>
    </message>
</context>
<context>
    <name>paretoscope::ItemTable</name>
    <message>
        <source>Change Cell</source>
        <translation>la modification de la cellule</translation>
    </message>
    <message>
        <source>Change Cells</source>
        <translation>la modification des cellules</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>la suppression</translation>
    </message>
    <message>
        <source>Add Row</source>
        <translation>l’ajout d’une ligne</translation>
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
        <translation>le déplacement</translation>
    </message>
    <message>
        <source>Add Node</source>
        <translation>l’ajout d’un nœud</translation>
    </message>
    <message>
        <source>Add Arc</source>
        <translation>l’ajout d’un arc</translation>
    </message>
</context>
<context>
    <name>paretoscope::KindWords</name>
    <message>
        <source>1 efficient point</source>
        <translation>1 point efficace</translation>
    </message>
    <message>
        <source>%1 efficient points</source>
        <translation>%1 points efficaces</translation>
    </message>
    <message>
        <source>To the next point: %1</source>
        <translation>Jusqu’au point suivant&#xa0;: %1</translation>
    </message>
    <message>
        <source>route</source>
        <translation>chemin</translation>
    </message>
    <message>
        <source>1 efficient route</source>
        <translation>1 chemin efficace</translation>
    </message>
    <message>
        <source>%1 efficient routes</source>
        <translation>%1 chemins efficaces</translation>
    </message>
    <message>
        <source>To the next route: %1</source>
        <translation>Jusqu’au chemin suivant&#xa0;: %1</translation>
    </message>
    <message>
        <source>flow</source>
        <translation>flot</translation>
    </message>
    <message>
        <source>plan</source>
        <translation>plan</translation>
    </message>
    <message>
        <source>Routes from %1 to %2</source>
        <translation>Chemins de %1 à %2</translation>
    </message>
    <message>
        <source>Flows of the supplies</source>
        <translation>Flots des offres</translation>
    </message>
    <message>
        <source>Flows of %1 from %2 to %3</source>
        <translation>Flots de valeur %1 de %2 à %3</translation>
    </message>
    <message>
        <source>Flows from %1 to %2</source>
        <translation>Flots de %1 à %2</translation>
    </message>
    <message>
        <source>Plans</source>
        <translation>Plans</translation>
    </message>
    <message>
        <source>route ‖ backup, each with its own figures</source>
        <translation>chemin ‖ secours, chacun avec ses chiffres</translation>
    </message>
    <message>
        <source>1 efficient pair of routes</source>
        <translation>1 paire de chemins efficace</translation>
    </message>
    <message>
        <source>%1 efficient pairs of routes</source>
        <translation>%1 paires de chemins efficaces</translation>
    </message>
    <message>
        <source>To the next pair: %1</source>
        <translation>Vers la paire suivante&#xa0;: %1</translation>
    </message>
    <message>
        <source>Routes from %1 via %2 to %3</source>
        <translation>Chemins de %1 via %2 à %3</translation>
    </message>
    <message>
        <source>Pairs of routes from %1 to %2 that share no node</source>
        <translation>Paires de chemins de %1 à %2 sans nœud commun</translation>
    </message>
    <message>
        <source>Pairs of routes from %1 to %2 that share no link</source>
        <translation>Paires de chemins de %1 à %2 sans lien commun</translation>
    </message>
    <message>
        <source>Routings of the demands</source>
        <translation>Routages des demandes</translation>
    </message>
    <message>
        <source>Flows within the supplies</source>
        <translation>Flots dans la limite des offres</translation>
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
        <translation>%1 en %2</translation>
    </message>
    <message>
        <source>it could end with %1 at best, and the route %2 is no worse</source>
        <translation>elle finirait au mieux à %1, et le chemin %2 n’est pas moins bon</translation>
    </message>
    <message>
        <source>the way onwards narrows it to %1 at best, which %2 matches</source>
        <translation>la suite du chemin la réduit au mieux à %1, ce que %2 égale</translation>
    </message>
    <message>
        <source>The waiting label %1 is dropped: %2.</source>
        <translation>L’étiquette en attente %1 est écartée&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%L1 more are dropped likewise.</source>
        <translation>Autres étiquettes écartées de même&#xa0;: %L1.</translation>
    </message>
    <message>
        <source>A label is a route from the start to some node, with its values so far. The first is %1.</source>
        <translation>Une étiquette est un chemin du départ à un nœud, avec ses valeurs cumulées. La première est %1.</translation>
    </message>
    <message>
        <source>It is at the target, so %1 is an efficient route.</source>
        <translation>Elle est à l’arrivée&#xa0;; %1 est donc un chemin efficace.</translation>
    </message>
    <message>
        <source>It is at the target, so its route is efficient.</source>
        <translation>Elle est à l’arrivée&#xa0;; son chemin est donc efficace.</translation>
    </message>
    <message>
        <source>With the best way onwards for each objective on its own, it could end with %1.</source>
        <translation>Avec la meilleure suite pour chaque objectif pris à part, elle pourrait finir à %1.</translation>
    </message>
    <message>
        <source>New labels</source>
        <translation>Nouvelles étiquettes</translation>
    </message>
    <message>
        <source>onwards to</source>
        <translation>vers</translation>
    </message>
    <message>
        <source>label</source>
        <translation>étiquette</translation>
    </message>
    <message>
        <source>fate</source>
        <translation>état</translation>
    </message>
    <message>
        <source>dominated by %1</source>
        <translation>dominée par %1</translation>
    </message>
    <message>
        <source>waits</source>
        <translation>en attente</translation>
    </message>
    <message>
        <source>The new label %1 is dominated at once: %2.</source>
        <translation>La nouvelle étiquette %1 est aussitôt dominée&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Labels at each node</source>
        <translation>Étiquettes par nœud</translation>
    </message>
    <message>
        <source>node</source>
        <translation>nœud</translation>
    </message>
    <message>
        <source>kept</source>
        <translation>retenues</translation>
    </message>
    <message>
        <source>waiting</source>
        <translation>en attente</translation>
    </message>
    <message>
        <source>dominated</source>
        <translation>dominées</translation>
    </message>
    <message>
        <source>%1 +%2</source>
        <translation>%1 +%2</translation>
    </message>
    <message>
        <source>the last label kept, + others</source>
        <translation>dernière étiquette retenue, + autres</translation>
    </message>
    <message>
        <source>label setting</source>
        <translation>fixation d’étiquettes</translation>
    </message>
    <message>
        <source>at best</source>
        <translation>au mieux</translation>
    </message>
    <message>
        <source>No label is waiting, so every other route is dominated by one of those found.</source>
        <translation>Aucune étiquette n’est en attente&#xa0;; tout autre chemin est donc dominé par l’un de ceux trouvés.</translation>
    </message>
    <message>
        <source>%1, at the same node, is no worse</source>
        <translation>%1, au même nœud, n’est pas pire</translation>
    </message>
    <message>
        <source>%1 + %2 = %3</source>
        <translation>%1 + %2 = %3</translation>
    </message>
    <message>
        <source>The label %1 becomes permanent: of those that wait it is the least in the first objective, with ties settled by the next.</source>
        <translation>L’étiquette %1 devient permanente&#xa0;: parmi celles en attente, c’est la plus petite dans le premier objectif, le suivant départageant les égalités.</translation>
    </message>
    <message>
        <source>It is at the target, so its route is a best one.</source>
        <translation>Elle est à l’arrivée, son chemin est donc optimal.</translation>
    </message>
    <message>
        <source>permanent</source>
        <translation>permanente</translation>
    </message>
    <message>
        <source>the permanent label</source>
        <translation>l’étiquette permanente</translation>
    </message>
    <message>
        <source>Dijkstra’s method</source>
        <translation>la méthode de Dijkstra</translation>
    </message>
    <message>
        <source>Martins’ method</source>
        <translation>la méthode de Martins</translation>
    </message>
    <message>
        <source>Of the waiting labels, take the least in the first objective, and settle a tie by the next.</source>
        <translation>Parmi les étiquettes en attente, prenez la plus petite dans le premier objectif, et départagez par le suivant.</translation>
    </message>
    <message>
        <source>Which label becomes permanent next?</source>
        <translation>Quelle étiquette devient permanente ensuite&#xa0;?</translation>
    </message>
    <message>
        <source>Find a best route by Dijkstra’s method, and list the labels in the order in which they become permanent.</source>
        <translation>Trouvez un meilleur chemin par la méthode de Dijkstra, et notez les étiquettes dans l’ordre où elles deviennent permanentes.</translation>
    </message>
    <message>
        <source>Find all efficient routes by label setting, and list the labels in the order in which they become permanent.</source>
        <translation>Trouvez tous les chemins efficaces par étiquetage, et notez les étiquettes dans l’ordre où elles deviennent permanentes.</translation>
    </message>
    <message>
        <source>new labels</source>
        <translation>nouvelles étiquettes</translation>
    </message>
    <message>
        <source>The label %1 becomes permanent, since none that waits is less.</source>
        <translation>L’étiquette %1 devient permanente, car aucune en attente n’est plus petite.</translation>
    </message>
    <message>
        <source>The table gives each label with the node that it came from.</source>
        <translation>Le tableau donne chaque étiquette avec le nœud dont elle vient.</translation>
    </message>
    <message>
        <source>Following each label back gives the route %1, with %2 = %3.</source>
        <translation>En remontant les étiquettes, on obtient le chemin %1, avec %2 = %3.</translation>
    </message>
    <message>
        <source>The label %1 is kept: of all waiting labels, it has the best bound on %2, and nothing kept dominates it.</source>
        <translation>L’étiquette %1 est retenue&#xa0;: de toutes celles en attente, elle a la meilleure borne sur %2, et aucune étiquette retenue ne la domine.</translation>
    </message>
</context>
<context>
    <name>paretoscope::LargeLesson</name>
    <message>
        <source>and %L1 more</source>
        <translation>et %L1 de plus</translation>
    </message>
    <message>
        <source>No reduced cost promises a better %1, so %2 is the last corner.</source>
        <translation>Aucun coût réduit ne promet d’améliorer %1&#xa0;; %2 est donc le dernier sommet.</translation>
    </message>
    <message>
        <source>Nothing blocks the next move that improves %1, so the frontier runs on from %2 as a ray.</source>
        <translation>Rien ne bloque le prochain déplacement qui améliore %1&#xa0;; le front se prolonge donc en un rayon à partir de %2.</translation>
    </message>
    <message>
        <source>not feasible</source>
        <translation>non réalisable</translation>
    </message>
    <message>
        <source>%1 enters.</source>
        <translation>%1 entre en base.</translation>
    </message>
    <message>
        <source>%1 enters: each unit it moves %2.</source>
        <translation>%1 entre en base&#xa0;: chaque unité de variation %2.</translation>
    </message>
    <message>
        <source> and </source>
        <translation> et </translation>
    </message>
    <message>
        <source>It pays once the weight on %1 falls to λ = %2, and nothing pays sooner.</source>
        <translation>Son entrée devient avantageuse dès que le poids de %1 descend à λ = %2, et aucune ne l’est plus tôt.</translation>
    </message>
    <message>
        <source>It reaches its own other bound after %1: a bound flip, which keeps the basis.</source>
        <translation>Son autre borne est atteinte après un pas de %1&#xa0;: c’est un changement de borne, qui conserve la base.</translation>
    </message>
    <message>
        <source>%1 leaves at its upper bound, after a step of %2.</source>
        <translation>%1 sort à sa borne supérieure, après un pas de %2.</translation>
    </message>
    <message>
        <source>%1 leaves at its lower bound, after a step of %2.</source>
        <translation>%1 sort à sa borne inférieure, après un pas de %2.</translation>
    </message>
    <message>
        <source>This pivot is degenerate: the basis changes, but the point stays at %1.</source>
        <translation>Ce pivot est dégénéré&#xa0;: la base change, mais le point reste en %1.</translation>
    </message>
    <message>
        <source>That takes the objectives to %1.</source>
        <translation>Cela porte les objectifs à %1.</translation>
    </message>
    <message>
        <source>No reduced cost promises a better %1, so %1 = %2 is optimal.</source>
        <translation>Aucun coût réduit ne promet un meilleur %1, donc %1 = %2 est optimal.</translation>
    </message>
</context>
<context>
    <name>paretoscope::LectureView</name>
    <message>
        <source>Slide</source>
        <translation>Diapositive</translation>
    </message>
    <message>
        <source>What is the next table? Press Esc to type it in.</source>
        <translation>Quel est le tableau suivant&#xa0;? Appuyez sur Échap pour le saisir.</translation>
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
        <translation>ne change pas %1</translation>
    </message>
    <message>
        <source>lowers %1 by %2</source>
        <translation>diminue %1 de %2</translation>
    </message>
    <message>
        <source>raises %1 by %2</source>
        <translation>augmente %1 de %2</translation>
    </message>
    <message>
        <source>finding a feasible basis</source>
        <translation>recherche d’une base réalisable</translation>
    </message>
    <message>
        <source>optimising %1</source>
        <translation>optimisation de %1</translation>
    </message>
    <message>
        <source>the sweep</source>
        <translation>balayage</translation>
    </message>
    <message>
        <source>Only this many steps were recorded, which is the limit. The method went on.</source>
        <translation>Seules ces étapes ont été enregistrées, la limite étant atteinte. La méthode a continué.</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>Find the optimum, and show each step.</source>
        <translation>Trouvez l’optimum, en montrant chaque étape.</translation>
    </message>
    <message>
        <source>Find all efficient points, and show each step.</source>
        <translation>Trouvez tous les points efficaces, en montrant chaque étape.</translation>
    </message>
    <message>
        <source>reduced %1</source>
        <translation>%1 réduit</translation>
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
        <translation>&amp;Exporter</translation>
    </message>
    <message>
        <source>%1[*] — Paretoscope</source>
        <translation>%1[*] — Paretoscope</translation>
    </message>
    <message>
        <source>Paretoscope did not close properly, and kept a copy of this unsaved work:</source>
        <translation>Paretoscope ne s’est pas fermé correctement et a gardé une copie de ce travail non enregistré&#xa0;:</translation>
    </message>
    <message>
        <source>%1, as of %2</source>
        <translation>%1, état du %2</translation>
    </message>
    <message>
        <source>Restore Unsaved Work</source>
        <translation>Restaurer le travail non enregistré</translation>
    </message>
    <message>
        <source>&amp;Restore</source>
        <translation>&amp;Restaurer</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>A&amp;bandonner</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>&amp;Plus tard</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>Messages</translation>
    </message>
    <message>
        <source>Messages (%1)</source>
        <translation>Messages (%1)</translation>
    </message>
    <message>
        <source>Compare Methods</source>
        <translation>Comparer les méthodes</translation>
    </message>
    <message>
        <source>What the readers and the solver had to say</source>
        <translation>Ce qu’il y avait à dire à la lecture et à la résolution</translation>
    </message>
</context>
<context>
    <name>paretoscope::ManualWindow</name>
    <message>
        <source>Paretoscope Manual</source>
        <translation>Manuel de Paretoscope</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Chercher dans le manuel</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Pages</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Page</translation>
    </message>
    <message>
        <source>The manual is in English.</source>
        <translation>Le manuel est en anglais.</translation>
    </message>
    <message>
        <source>Paretoscope</source>
        <translation>Paretoscope</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Précédent</translation>
    </message>
    <message>
        <source>No page has these words.</source>
        <translation>Aucune page ne contient ces mots.</translation>
    </message>
</context>
<context>
    <name>paretoscope::ManyPage</name>
    <message>
        <source>View</source>
        <translation>Vue</translation>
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
        <translation>couleur</translation>
    </message>
    <message>
        <source>Scatter</source>
        <translation>Nuage de points</translation>
    </message>
    <message>
        <source>Parallel axes</source>
        <translation>Axes parallèles</translation>
    </message>
    <message>
        <source>3D</source>
        <translation>3D</translation>
    </message>
    <message>
        <source>Weight triangle</source>
        <translation>Triangle des poids</translation>
    </message>
    <message>
        <source>Weight of %1</source>
        <translation>Poids de %1</translation>
    </message>
    <message>
        <source>Picks the point that is best for these weights, each objective counted against its range</source>
        <translation>Choisit le meilleur point pour ces poids, chaque objectif étant rapporté à son étendue</translation>
    </message>
</context>
<context>
    <name>paretoscope::ManyPicture</name>
    <message>
        <source>ideal</source>
        <translation>idéal</translation>
    </message>
    <message>
        <source>nadir</source>
        <translation>nadir</translation>
    </message>
    <message>
        <source>target</source>
        <translation>cible</translation>
    </message>
    <message>
        <source>lighter: more %1</source>
        <translation>plus clair&#xa0;: plus de %1</translation>
    </message>
    <message>
        <source>Directions in which it runs on without end: %L1</source>
        <translation>Directions non bornées&#xa0;: %L1</translation>
    </message>
    <message>
        <source>dark: %1</source>
        <translation>foncé&#xa0;: %1</translation>
    </message>
    <message>
        <source>ringed: %1</source>
        <translation>cerclé&#xa0;: %1</translation>
    </message>
    <message>
        <source>dashed: best %1</source>
        <translation>tirets&#xa0;: optimum de %1</translation>
    </message>
    <message>
        <source>★ best %1</source>
        <translation>★ optimum de %1</translation>
    </message>
    <message>
        <source> · </source>
        <translation> · </translation>
    </message>
    <message>
        <source>The weights for which each point is best are shown for a complete frontier of up to 30,000 points.</source>
        <translation>Les poids pour lesquels chaque point est le meilleur s’affichent pour un front complet d’au plus 30&#xa0;000 points.</translation>
    </message>
    <message>
        <source>only %1 matters</source>
        <translation>%1 uniquement</translation>
    </message>
</context>
<context>
    <name>paretoscope::ManyView</name>
    <message>
        <source>Frontier in several objectives</source>
        <translation>Front à plusieurs objectifs</translation>
    </message>
</context>
<context>
    <name>paretoscope::Marking</name>
    <message>
        <source>not finished</source>
        <translation>inachevé</translation>
    </message>
    <message>
        <source>began at step %1</source>
        <translation>commencé à l’étape %1</translation>
    </message>
    <message>
        <source>typed the tables</source>
        <translation>tableaux saisis</translation>
    </message>
    <message>
        <source>; </source>
        <translation>&#xa0;; </translation>
    </message>
    <message>
        <source>Marks</source>
        <translation>Notes</translation>
    </message>
    <message>
        <source>file</source>
        <translation>fichier</translation>
    </message>
    <message>
        <source>student</source>
        <translation>étudiant</translation>
    </message>
    <message>
        <source>exercise</source>
        <translation>exercice</translation>
    </message>
    <message>
        <source>problem</source>
        <translation>problème</translation>
    </message>
    <message>
        <source>score (%)</source>
        <translation>score (%)</translation>
    </message>
    <message>
        <source>right at once</source>
        <translation>justes d’emblée</translation>
    </message>
    <message>
        <source>choices</source>
        <translation>choix</translation>
    </message>
    <message>
        <source>hints</source>
        <translation>indices</translation>
    </message>
    <message>
        <source>remarks</source>
        <translation>remarques</translation>
    </message>
    <message>
        <source>began from the basis %1</source>
        <translation>commencé avec la base %1</translation>
    </message>
    <message>
        <source>looked at the lesson</source>
        <translation>a regardé la leçon</translation>
    </message>
</context>
<context>
    <name>paretoscope::Mathematics</name>
    <message>
        <source>free</source>
        <translation>libre</translation>
    </message>
    <message>
        <source>subject to</source>
        <translation>sous</translation>
    </message>
    <message>
        <source>integer</source>
        <translation>entier</translation>
    </message>
</context>
<context>
    <name>paretoscope::MemoryMenu</name>
    <message>
        <source>%1 MB</source>
        <translation>%1 Mo</translation>
    </message>
    <message>
        <source>%1 GB</source>
        <translation>%1 Go</translation>
    </message>
    <message>
        <source>Memor&amp;y Limit</source>
        <translation>Limite de mémo&amp;ire</translation>
    </message>
    <message>
        <source>&amp;Automatic (now %1)</source>
        <translation>&amp;Automatique (actuellement %1)</translation>
    </message>
</context>
<context>
    <name>paretoscope::Menus</name>
    <message>
        <source>&amp;Chart…</source>
        <translation>&amp;Graphique…</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>&amp;Network…</source>
        <translation>&amp;Réseau…</translation>
    </message>
    <message>
        <source>&amp;Table…</source>
        <translation>&amp;Tableau…</translation>
    </message>
    <message>
        <source>&amp;Report…</source>
        <translation>R&amp;apport…</translation>
    </message>
    <message>
        <source>&amp;Problem in Another Format…</source>
        <translation>&amp;Problème dans un autre format…</translation>
    </message>
    <message>
        <source>Copy the Chart as an &amp;Image</source>
        <translation>Copier le graphique comme &amp;image</translation>
    </message>
    <message>
        <source>Ctrl+Shift+C</source>
        <translation>Ctrl+Shift+C</translation>
    </message>
    <message>
        <source>Copy the Table for a &amp;Spreadsheet</source>
        <translation>&amp;Copier le tableau pour un tableur</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>New &amp;Network</source>
        <translation>&amp;Nouveau réseau</translation>
    </message>
    <message>
        <source>Ctrl+Shift+N</source>
        <translation>Ctrl+Shift+N</translation>
    </message>
    <message>
        <source>New &amp;Window</source>
        <translation>Nou&amp;velle fenêtre</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
        <source>S&amp;tart Page</source>
        <translation>Page d’&amp;accueil</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>Enregis&amp;trer</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Enregistrer &amp;sous…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation>Ctrl+Shift+S</translation>
    </message>
    <message>
        <source>&amp;Close Window</source>
        <translation>&amp;Fermer la fenêtre</translation>
    </message>
    <message>
        <source>Ctrl+W</source>
        <translation>Ctrl+W</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Fichiers &amp;récents</translation>
    </message>
    <message>
        <source>Open E&amp;xample</source>
        <translation>Ouvrir un e&amp;xemple</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>Éditio&amp;n</translation>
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
        <translation>&amp;Annuler %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Rétablir %1</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Co&amp;uper</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copier</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>C&amp;oller</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Supprimer</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Tout sélectionner</translation>
    </message>
    <message>
        <source>&amp;Find a Node</source>
        <translation>Rechercher un &amp;nœud</translation>
    </message>
    <message>
        <source>Show as Linear &amp;Program</source>
        <translation>Afficher comme &amp;programme linéaire</translation>
    </message>
    <message>
        <source>%1 as a program</source>
        <translation>%1 en programme</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Affichage</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Zoom a&amp;vant</translation>
    </message>
    <message>
        <source>Ctrl+=</source>
        <translation>Ctrl+=</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Zoom a&amp;rrière</translation>
    </message>
    <message>
        <source>&amp;Fit All</source>
        <translation>&amp;Tout cadrer</translation>
    </message>
    <message>
        <source>Ctrl+0</source>
        <translation>Ctrl+0</translation>
    </message>
    <message>
        <source>Fit &amp;Solutions</source>
        <translation>Cadrer les &amp;solutions</translation>
    </message>
    <message>
        <source>Ctrl+9</source>
        <translation>Ctrl+9</translation>
    </message>
    <message>
        <source>&amp;Next Point</source>
        <translation>Point s&amp;uivant</translation>
    </message>
    <message>
        <source>Alt+Down</source>
        <translation>Alt+Down</translation>
    </message>
    <message>
        <source>&amp;Previous Point</source>
        <translation>Point &amp;précédent</translation>
    </message>
    <message>
        <source>Alt+Up</source>
        <translation>Alt+Up</translation>
    </message>
    <message>
        <source>Ne&amp;xt Solution of This Point</source>
        <translation>Solution suivante de &amp;ce point</translation>
    </message>
    <message>
        <source>Alt+Right</source>
        <translation>Alt+Right</translation>
    </message>
    <message>
        <source>Frontier of the Re&amp;laxation</source>
        <translation>Front de la rela&amp;xation</translation>
    </message>
    <message>
        <source>P&amp;resentation</source>
        <translation>Prés&amp;entation</translation>
    </message>
    <message>
        <source>F11</source>
        <translation>F11</translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <translation>Ré&amp;soudre</translation>
    </message>
    <message>
        <source>F5</source>
        <translation>F5</translation>
    </message>
    <message>
        <source>S&amp;top</source>
        <translation>&amp;Arrêter</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Solve After Each &amp;Edit</source>
        <translation>Résoudre après chaque &amp;modification</translation>
    </message>
    <message>
        <source>&amp;Check This Result</source>
        <translation>&amp;Vérifier ce résultat</translation>
    </message>
    <message>
        <source>Book&amp;mark the Selection</source>
        <translation>Ajouter un si&amp;gnet à la sélection</translation>
    </message>
    <message>
        <source>Ctrl+M</source>
        <translation>Ctrl+M</translation>
    </message>
    <message>
        <source>&amp;Keep as a Baseline</source>
        <translation>Garder comme &amp;référence</translation>
    </message>
    <message>
        <source>Ctrl+B</source>
        <translation>Ctrl+B</translation>
    </message>
    <message>
        <source>All Arcs Work &amp;Both Ways</source>
        <translation>Tous les arcs à &amp;double sens</translation>
    </message>
    <message>
        <source>&amp;Leave Out Arcs That Lack a Value</source>
        <translation>&amp;Omettre les arcs sans valeur</translation>
    </message>
    <message>
        <source>Allow &amp;Fractions for Integer Variables</source>
        <translation>Autoriser les &amp;fractions pour les variables entières</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;ide</translation>
    </message>
    <message>
        <source>&amp;About Paretoscope</source>
        <translation>À &amp;propos de Paretoscope</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>Auto</translation>
    </message>
    <message>
        <source>Solve again after each edit, as long as that takes under %1 seconds</source>
        <translation>Résoudre de nouveau après chaque modification, tant que cela prend moins de %1 secondes</translation>
    </message>
    <message>
        <source>Solve</source>
        <translation>Résoudre</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Stop, and keep the points found so far (Esc)</source>
        <translation>Arrêter et garder les points déjà trouvés (Échap)</translation>
    </message>
    <message>
        <source>Find the frontier (F5)</source>
        <translation>Calculer le front (F5)</translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <comment>the command, not the menu</comment>
        <translation>Ré&amp;soudre</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manuel</translation>
    </message>
    <message>
        <source>&amp;First Steps</source>
        <translation>P&amp;remiers pas</translation>
    </message>
    <message>
        <source>&amp;Keyboard</source>
        <translation>&amp;Clavier</translation>
    </message>
    <message>
        <source>&amp;Refine What Is in View</source>
        <translation>Affiner ce qui est visi&amp;ble</translation>
    </message>
    <message>
        <source>Solve the &amp;Whole Frontier</source>
        <translation>Résoudre &amp;tout le front</translation>
    </message>
    <message>
        <source>&amp;Feasible Region…</source>
        <translation>&amp;Domaine réalisable…</translation>
    </message>
    <message>
        <source>Re&amp;load the Data</source>
        <translation>Recharger &amp;les données</translation>
    </message>
    <message>
        <source>Ctrl+Shift+R</source>
        <translation>Ctrl+Shift+R</translation>
    </message>
    <message>
        <source>Template Workboo&amp;k…</source>
        <translation>Classeur mo&amp;dèle…</translation>
    </message>
    <message>
        <source>Selected P&amp;lan…</source>
        <translation>P&amp;lan sélectionné…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+E</source>
        <translation>Ctrl+Shift+E</translation>
    </message>
    <message>
        <source>New &amp;Model</source>
        <translation>Nouveau &amp;modèle</translation>
    </message>
    <message>
        <source>&amp;Messages…</source>
        <translation>&amp;Messages…</translation>
    </message>
    <message>
        <source>Com&amp;pare Methods…</source>
        <translation>Com&amp;parer les méthodes…</translation>
    </message>
    <message>
        <source>New Mo&amp;del with Sets</source>
        <translation>Nouveau modèle avec ensem&amp;bles</translation>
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
        <translation>Messages</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Résolution…</translation>
    </message>
    <message>
        <source>There is no current result.</source>
        <translation>Il n’y a pas de résultat à jour.</translation>
    </message>
    <message>
        <source>%1 took %2 s.%3</source>
        <translation>%1&#xa0;: %2 s.%3</translation>
    </message>
    <message>
        <source>%1 took %2 s; %3.</source>
        <translation>%1&#xa0;: %2 s&#xa0;; %3.</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Avertissement&#xa0;: %1</translation>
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
        <translation>Réglages de la question et de la méthode</translation>
    </message>
    <message>
        <source>Send &amp;whole units only</source>
        <translation>N’envoyer que des &amp;unités entières</translation>
    </message>
    <message>
        <source>Integer flows: finds the points between the corners too</source>
        <translation>Flots entiers&#xa0;: trouve aussi les points entre les sommets</translation>
    </message>
    <message>
        <source>Allow &amp;fractions</source>
        <translation>Aut&amp;oriser les fractions</translation>
    </message>
    <message>
        <source>Solves the linear relaxation</source>
        <translation>Résout la relaxation linéaire</translation>
    </message>
    <message>
        <source>List &amp;all solutions of each point</source>
        <translation>&amp;Lister toutes les solutions de chaque point</translation>
    </message>
    <message>
        <source>Every efficient solution; of a continuous problem, every efficient extreme one. A method that cannot list them gives way to one that can.</source>
        <translation>Toutes les solutions efficaces&#xa0;; pour un problème continu, toutes celles qui sont extrêmes. Une méthode qui ne sait pas les lister cède la place à une autre.</translation>
    </message>
    <message>
        <source>Add the w&amp;eighted cuts</source>
        <translation>A&amp;jouter les coupes pondérées</translation>
    </message>
    <message>
        <source>Without them Benders accepts points that no solution has. For showing just that.</source>
        <translation>Sans elles, Benders accepte des points qu’aucune solution n’atteint. Sert justement à le montrer.</translation>
    </message>
    <message>
        <source>Next &amp;node</source>
        <translation>Nœud sui&amp;vant</translation>
    </message>
    <message>
        <source>depth first</source>
        <translation>en profondeur</translation>
    </message>
    <message>
        <source>breadth first</source>
        <translation>en largeur</translation>
    </message>
    <message>
        <source>at random</source>
        <translation>au hasard</translation>
    </message>
    <message>
        <source>&amp;Pareto branching</source>
        <translation>Séparation de &amp;Pareto</translation>
    </message>
    <message>
        <source>Multi-point &amp;cover cuts</source>
        <translation>Coupes de couverture &amp;multipoints</translation>
    </message>
    <message>
        <source>Branch and cut takes these if neither kind is ticked</source>
        <translation>Le branch-and-cut les utilise si aucun des deux types n’est coché</translation>
    </message>
    <message>
        <source>all</source>
        <translation>tous</translation>
    </message>
    <message>
        <source>Below the root, bound a node by only this many weighted sums</source>
        <translation>Sous la racine, ne borner un nœud que par ce nombre de sommes pondérées</translation>
    </message>
    <message>
        <source>W&amp;eights at a node</source>
        <translation>Poi&amp;ds par nœud</translation>
    </message>
    <message>
        <source>by dichotomy</source>
        <translation>par dichotomie</translation>
    </message>
    <message>
        <source>evenly</source>
        <translation>uniformément</translation>
    </message>
    <message>
        <source>by the parent’s chords</source>
        <translation>selon les cordes du père</translation>
    </message>
    <message>
        <source> %</source>
        <translation> %</translation>
    </message>
    <message>
        <source>exact</source>
        <translation>exact</translation>
    </message>
    <message>
        <source>Stop once no solution can beat the frontier by more than this share of the range in every objective at once</source>
        <translation>S’arrêter dès qu’aucune solution ne peut battre le front de plus de cette part de l’étendue sur tous les objectifs à la fois</translation>
    </message>
    <message>
        <source>Stop wi&amp;thin</source>
        <translation>&amp;Arrêter à un écart de</translation>
    </message>
    <message>
        <source>They are chosen to stay as near the whole frontier as they can</source>
        <translation>Ils sont choisis pour rester au plus près du front entier</translation>
    </message>
    <message>
        <source>Points at &amp;most</source>
        <translation>Points au ma&amp;ximum</translation>
    </message>
    <message>
        <source>&amp;Only the best point, by priority</source>
        <translation>Seulement le meilleu&amp;r point, par priorité</translation>
    </message>
    <message>
        <source>The best in each objective in turn, or by the priorities and tolerances that the model gives</source>
        <translation>Le meilleur pour chaque objectif tour à tour, ou selon les priorités et tolérances du modèle</translation>
    </message>
    <message>
        <source>The variables that tables and exports list, such as open_*, x</source>
        <translation>Les variables que listent les tableaux et les exports, par exemple open_*, x</translation>
    </message>
    <message>
        <source>&amp;Variables listed</source>
        <translation>Varia&amp;bles listées</translation>
    </message>
    <message>
        <source>&amp;Solver</source>
        <translation>&amp;Solveur</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatique</translation>
    </message>
    <message>
        <source>The solver’s cuts and he&amp;uristics</source>
        <translation>Coupes et &amp;heuristiques du solveur</translation>
    </message>
    <message>
        <source>For some weights at each node, GLPK or HiGHS solves its own root node</source>
        <translation>Pour quelques poids à chaque nœud, GLPK ou HiGHS résout son propre nœud racine</translation>
    </message>
    <message>
        <source>Prices in exported &amp;JSON</source>
        <translation>Prix dans le &amp;JSON exporté</translation>
    </message>
    <message>
        <source>Each point’s shadow prices, reduced costs and ranges</source>
        <translation>Prix fictifs, coûts réduits et intervalles de chaque point</translation>
    </message>
    <message>
        <source>One child for each local nadir point that the node could still improve on</source>
        <translation>Un fils pour chaque point nadir local que le nœud pourrait encore améliorer</translation>
    </message>
    <message>
        <source>Weights c&amp;hosen</source>
        <translation>Poids &amp;choisis</translation>
    </message>
</context>
<context>
    <name>paretoscope::MethodsPanel</name>
    <message>
        <source>Methods</source>
        <translation>Méthodes</translation>
    </message>
    <message>
        <source>method</source>
        <translation>méthode</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>secondes</translation>
    </message>
    <message>
        <source>points</source>
        <translation>points</translation>
    </message>
    <message>
        <source>agreement</source>
        <translation>accord</translation>
    </message>
    <message>
        <source>work</source>
        <translation>effort</translation>
    </message>
    <message>
        <source>Time limit for each method</source>
        <translation>Limite de temps par méthode</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>each at most</source>
        <translation>chacune au plus</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Run those ticked</source>
        <translation>Lancer les cochées</translation>
    </message>
    <message>
        <source>waiting…</source>
        <translation>en attente…</translation>
    </message>
    <message>
        <source>did not finish</source>
        <translation>non terminée</translation>
    </message>
    <message>
        <source>the reference</source>
        <translation>l’étalon</translation>
    </message>
    <message>
        <source>agrees</source>
        <translation>concorde</translation>
    </message>
    <message>
        <source>DIFFERS from the reference</source>
        <translation>DIFFÈRE de l’étalon</translation>
    </message>
</context>
<context>
    <name>paretoscope::NamedList</name>
    <message>
        <source>Remove</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Double-click or press F2 to rename</source>
        <translation>Double-cliquez ou appuyez sur F2 pour renommer</translation>
    </message>
</context>
<context>
    <name>paretoscope::NetworkActions</name>
    <message>
        <source>&amp;Network</source>
        <translation>&amp;Réseau</translation>
    </message>
    <message>
        <source>&amp;Arrange</source>
        <translation>Dispose&amp;r</translation>
    </message>
    <message>
        <source>Snap to &amp;Grid</source>
        <translation>Aimanter à la &amp;grille</translation>
    </message>
    <message>
        <source>Ctrl+G</source>
        <translation>Ctrl+G</translation>
    </message>
    <message>
        <source>Start &amp;from Here</source>
        <translation>Partir d’&amp;ici</translation>
    </message>
    <message>
        <source>Ctrl+1</source>
        <translation>Ctrl+1</translation>
    </message>
    <message>
        <source>Go &amp;to Here</source>
        <translation>&amp;Arriver ici</translation>
    </message>
    <message>
        <source>Ctrl+2</source>
        <translation>Ctrl+2</translation>
    </message>
    <message>
        <source>Set &amp;Supply or Demand…</source>
        <translation>Définir l’&amp;offre ou la demande…</translation>
    </message>
    <message>
        <source>&amp;Edit in Place	Enter</source>
        <translation>&amp;Modifier sur place	Entrée</translation>
    </message>
    <message>
        <source>&amp;Reverse</source>
        <translation>In&amp;verser</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>l’inversion</translation>
    </message>
    <message>
        <source>Make Two-Way</source>
        <translation>la mise à double sens</translation>
    </message>
    <message>
        <source>Make One-Way</source>
        <translation>la mise à sens unique</translation>
    </message>
    <message>
        <source>Two-&amp;Way</source>
        <translation>&amp;Double sens</translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <translation>Ctrl+T</translation>
    </message>
    <message>
        <source>Switch On</source>
        <translation>l’activation</translation>
    </message>
    <message>
        <source>Switch Off</source>
        <translation>la désactivation</translation>
    </message>
    <message>
        <source>Switched &amp;Off</source>
        <translation>Désac&amp;tivé</translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation>Ctrl+D</translation>
    </message>
    <message>
        <source>&amp;Delete	Del</source>
        <translation>&amp;Supprimer	Suppr</translation>
    </message>
    <message>
        <source>A&amp;lign</source>
        <translation>A&amp;ligner</translation>
    </message>
    <message>
        <source>In a &amp;Row</source>
        <translation>En &amp;ligne</translation>
    </message>
    <message>
        <source>In a &amp;Column</source>
        <translation>En &amp;colonne</translation>
    </message>
    <message>
        <source>Spread Evenly &amp;Across</source>
        <translation>Répartir &amp;horizontalement</translation>
    </message>
    <message>
        <source>Spread Evenly &amp;Down</source>
        <translation>Répartir &amp;verticalement</translation>
    </message>
    <message>
        <source>Align</source>
        <translation>l’alignement</translation>
    </message>
    <message>
        <source>&amp;Force-Directed</source>
        <translation>Par &amp;forces</translation>
    </message>
    <message>
        <source>In &amp;Layers</source>
        <translation>En c&amp;ouches</translation>
    </message>
    <message>
        <source>In a &amp;Circle</source>
        <translation>En &amp;cercle</translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation>la disposition</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copier</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>C&amp;oller</translation>
    </message>
    <message>
        <source>&amp;Fit All</source>
        <translation>&amp;Tout cadrer</translation>
    </message>
    <message>
        <source>Fit &amp;Solutions</source>
        <translation>Cadrer les &amp;solutions</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>la suppression</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>le collage</translation>
    </message>
    <message>
        <source>Add &amp;Node</source>
        <translation>Ajouter un &amp;nœud</translation>
    </message>
    <message>
        <source>Ctrl+I</source>
        <translation>Ctrl+I</translation>
    </message>
    <message>
        <source>Add Ar&amp;c</source>
        <translation>Ajouter un ar&amp;c</translation>
    </message>
    <message>
        <source>Ctrl+J</source>
        <translation>Ctrl+J</translation>
    </message>
    <message>
        <source>Set Capacit&amp;y and Costs…</source>
        <translation>Fi&amp;xer la capacité et les coûts…</translation>
    </message>
    <message>
        <source>Go &amp;Via Here</source>
        <translation>Pass&amp;er par ici</translation>
    </message>
    <message>
        <source>Ctrl+3</source>
        <translation>Ctrl+3</translation>
    </message>
    <message>
        <source>Avoid T&amp;his Node</source>
        <translation>Éviter ce nœ&amp;ud</translation>
    </message>
    <message>
        <source>Ctrl+4</source>
        <translation>Ctrl+4</translation>
    </message>
    <message>
        <source>Add a De&amp;mand Between Nodes</source>
        <translation>A&amp;jouter une demande entre nœuds</translation>
    </message>
    <message>
        <source>Read Demands from a F&amp;ile…</source>
        <translation>Lire les demandes d’un &amp;fichier…</translation>
    </message>
    <message>
        <source>Add Demand</source>
        <translation>Ajout d’une demande</translation>
    </message>
    <message>
        <source>Read Demands</source>
        <translation>Lire des demandes</translation>
    </message>
</context>
<context>
    <name>paretoscope::NetworkCanvas</name>
    <message>
        <source>Add Node</source>
        <translation>l’ajout d’un nœud</translation>
    </message>
    <message>
        <source>Tab goes to the next field, Enter accepts, Esc cancels</source>
        <translation>Tab passe au champ suivant, Entrée valide, Échap annule</translation>
    </message>
    <message>
        <source>Click to add a node</source>
        <translation>Cliquez pour ajouter un nœud</translation>
    </message>
    <message>
        <source>Drag to add an arc</source>
        <translation>Glissez pour ajouter un arc</translation>
    </message>
    <message>
        <source>Type to rename it. Drag from its rim to add an arc.</source>
        <translation>Tapez pour le renommer. Glissez depuis son bord pour créer un arc.</translation>
    </message>
    <message>
        <source>Double-click adds a node. Drag from a node’s rim to add an arc.</source>
        <translation>Un double-clic crée un nœud&#xa0;; glisser depuis son bord crée un arc.</translation>
    </message>
    <message>
        <source>Double-click anywhere to add a node,
or paste a table of arcs from a spreadsheet.</source>
        <translation>Double-cliquez pour ajouter un nœud,
ou collez un tableau d’arcs depuis un tableur.</translation>
    </message>
    <message>
        <source>Type the arc’s values, with blanks between: %1</source>
        <translation>Saisissez les valeurs de l’arc, séparées par des espaces&#xa0;: %1</translation>
    </message>
    <message>
        <source>Type the arc’s value: %1</source>
        <translation>Saisissez la valeur de l’arc&#xa0;: %1</translation>
    </message>
    <message>
        <source>Drag the picture, or a corner to resize it. Enter finishes.</source>
        <translation>Faites glisser l’image, ou un coin pour la redimensionner. Entrée termine.</translation>
    </message>
    <message>
        <source>Drag A or B, and the frontier follows.</source>
        <translation>Faites glisser A ou B, et le front suit.</translation>
    </message>
</context>
<context>
    <name>paretoscope::NetworkPainter</name>
    <message>
        <source>the same in all</source>
        <translation>identique partout</translation>
    </message>
    <message>
        <source> | </source>
        <translation> | </translation>
    </message>
    <message>
        <source>%1 (off)</source>
        <translation>%1 (inactif)</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>de %1</translation>
    </message>
    <message>
        <source>to %1</source>
        <translation>à %1</translation>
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
        <translation>inactif</translation>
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
        <translation>chemin choisi</translation>
    </message>
    <message>
        <source>open, with its flow</source>
        <translation>ouvert, avec son flot</translation>
    </message>
    <message>
        <source>selected flow</source>
        <translation>flot choisi</translation>
    </message>
    <message>
        <source>full</source>
        <translation>saturé</translation>
    </message>
    <message>
        <source>in some efficient flow</source>
        <translation>dans un flot efficace</translation>
    </message>
    <message>
        <source>on some efficient route</source>
        <translation>sur un chemin efficace</translation>
    </message>
    <message>
        <source>the flow gets this far</source>
        <translation>le flot arrive jusqu’ici</translation>
    </message>
    <message>
        <source>can be reached</source>
        <translation>accessible</translation>
    </message>
    <message>
        <source>too narrow for the flow</source>
        <translation>trop étroit pour le flot</translation>
    </message>
    <message>
        <source>network</source>
        <translation>réseau</translation>
    </message>
    <message>
        <source>open</source>
        <translation>ouvert</translation>
    </message>
    <message>
        <source>closed</source>
        <translation>fermé</translation>
    </message>
    <message>
        <source>undecided</source>
        <translation>indécis</translation>
    </message>
    <message>
        <source>the label’s route</source>
        <translation>chemin de l’étiquette</translation>
    </message>
    <message>
        <source>tree</source>
        <translation>arbre</translation>
    </message>
    <message>
        <source>at lower</source>
        <translation>borne inf.</translation>
    </message>
    <message>
        <source>at upper</source>
        <translation>borne sup.</translation>
    </message>
    <message>
        <source>cycle</source>
        <translation>cycle</translation>
    </message>
    <message>
        <source>new</source>
        <translation>nouvelle</translation>
    </message>
    <message>
        <source>enters</source>
        <translation>entre</translation>
    </message>
    <message>
        <source>dominated</source>
        <translation>dominée</translation>
    </message>
    <message>
        <source>leaves</source>
        <translation>sort</translation>
    </message>
    <message>
        <source>! out of bounds</source>
        <translation>! hors bornes</translation>
    </message>
    <message>
        <source>by the nodes: %1</source>
        <translation>près des nœuds&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 !</source>
        <translation>%1&#xa0;!</translation>
    </message>
    <message>
        <source>labels: %1 [capacity]</source>
        <translation>valeurs&#xa0;: %1 [capacité]</translation>
    </message>
    <message>
        <source>labels: %1</source>
        <translation>valeurs&#xa0;: %1</translation>
    </message>
    <message>
        <source>load under %1 %</source>
        <translation>charge inférieure à %1 %</translation>
    </message>
    <message>
        <source>from %1 %</source>
        <translation>dès %1 %</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>avoid %1</source>
        <translation>éviter %1</translation>
    </message>
    <message>
        <source>via %1</source>
        <translation>via %1</translation>
    </message>
    <message>
        <source>primary: %1</source>
        <translation>principal&#xa0;: %1</translation>
    </message>
    <message>
        <source>primary</source>
        <translation>principal</translation>
    </message>
    <message>
        <source>backup: %1</source>
        <translation>secours&#xa0;: %1</translation>
    </message>
    <message>
        <source>backup</source>
        <translation>secours</translation>
    </message>
    <message>
        <source>every route needs it</source>
        <translation>tous les chemins en dépendent</translation>
    </message>
    <message>
        <source>the picked demands</source>
        <translation>les demandes choisies</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>de %1 à %2</translation>
    </message>
    <message>
        <source>%1 (closed)</source>
        <translation>%1 (fermé)</translation>
    </message>
    <message>
        <source>%1 (open)</source>
        <translation>%1 (ouvert)</translation>
    </message>
    <message>
        <source>site, as full as shown</source>
        <translation>site, rempli comme indiqué</translation>
    </message>
    <message>
        <source>avoid</source>
        <translation>éviter</translation>
    </message>
    <message>
        <source>via</source>
        <translation>via</translation>
    </message>
    <message>
        <source>this flow</source>
        <translation>ce flot</translation>
    </message>
    <message>
        <source>this route</source>
        <translation>ce chemin</translation>
    </message>
    <message>
        <source>in use; others hidden</source>
        <translation>utilisé&#xa0;; les autres masqués</translation>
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
        <translation>disposition automatique, pas les positions réelles</translation>
    </message>
    <message>
        <source>position guessed</source>
        <translation>position estimée</translation>
    </message>
    <message>
        <source>© OpenStreetMap contributors</source>
        <translation>© les contributeurs d’OpenStreetMap</translation>
    </message>
    <message>
        <source>A: %1, B: %2</source>
        <translation>A&#xa0;: %1, B&#xa0;: %2</translation>
    </message>
    <message>
        <source>switched off</source>
        <translation>inactif</translation>
    </message>
</context>
<context>
    <name>paretoscope::NetworkPanel</name>
    <message>
        <source>Drawing</source>
        <translation>Dessin</translation>
    </message>
    <message>
        <source>Arcs</source>
        <translation>Arcs</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Nœuds</translation>
    </message>
    <message>
        <source>Add node</source>
        <translation>Nouveau nœud</translation>
    </message>
    <message>
        <source>Find a node</source>
        <translation>Chercher</translation>
    </message>
    <message>
        <source>Fit all</source>
        <translation>Tout voir</translation>
    </message>
    <message>
        <source>Show the whole network</source>
        <translation>Afficher tout le réseau</translation>
    </message>
    <message>
        <source>Fit solutions</source>
        <translation>Solutions</translation>
    </message>
    <message>
        <source>Zoom to the arcs that efficient solutions use</source>
        <translation>Zoomer sur les arcs qu’utilisent les solutions efficaces</translation>
    </message>
    <message>
        <source>Add arc</source>
        <translation>Nouvel arc</translation>
    </message>
    <message>
        <source>Show ▾</source>
        <translation>Afficher ▾</translation>
    </message>
    <message>
        <source>Choose the labels, the unused arcs, the coasts, or a picture of your own</source>
        <translation>Choisir les étiquettes, les arcs inutilisés, les côtes ou votre propre image</translation>
    </message>
</context>
<context>
    <name>paretoscope::NetworkView</name>
    <message>
        <source>Network drawing</source>
        <translation>Dessin du réseau</translation>
    </message>
    <message>
        <source>%1
supplies %2</source>
        <translation>%1
offre %2</translation>
    </message>
    <message>
        <source>%1
needs %2</source>
        <translation>%1
demande %2</translation>
    </message>
    <message>
        <source>selected flow: %1</source>
        <translation>flot choisi&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1: %2 %3</source>
        <comment>name, number, unit</comment>
        <translation>%1&#xa0;: %2 %3</translation>
    </message>
</context>
<context>
    <name>paretoscope::NodePicker</name>
    <message>
        <source>node</source>
        <translation>nœud</translation>
    </message>
</context>
<context>
    <name>paretoscope::NodeTable</name>
    <message>
        <source>on</source>
        <translation>actif</translation>
    </message>
    <message>
        <source>A node that is switched off takes no part, and nor do its arcs</source>
        <translation>Un nœud désactivé n’est pas pris en compte, ni ses arcs</translation>
    </message>
    <message>
        <source>name</source>
        <translation>nom</translation>
    </message>
    <message>
        <source>supply</source>
        <translation>offre</translation>
    </message>
    <message>
        <source>What the node sends; negative for what it needs</source>
        <translation>Ce que le nœud envoie&#xa0;; négatif pour ce qu’il demande</translation>
    </message>
    <message>
        <source>longitude</source>
        <translation>longitude</translation>
    </message>
    <message>
        <source>x</source>
        <translation>x</translation>
    </message>
    <message>
        <source>latitude</source>
        <translation>latitude</translation>
    </message>
    <message>
        <source>y</source>
        <translation>y</translation>
    </message>
    <message>
        <source>id</source>
        <translation>id</translation>
    </message>
    <message>
        <source>What the file calls the node, if that differs from its name</source>
        <translation>Le nom du nœud dans le fichier, s’il diffère de celui affiché</translation>
    </message>
    <message>
        <source>in use</source>
        <translation>utilisé</translation>
    </message>
    <message>
        <source>What leaves the node in the selected solution</source>
        <translation>Ce qui quitte le nœud dans la solution sélectionnée</translation>
    </message>
</context>
<context>
    <name>paretoscope::ObjectiveDialog</name>
    <message>
        <source>Another Objective</source>
        <translation>Un autre objectif</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Sens</translation>
    </message>
    <message>
        <source>Minimise</source>
        <translation>Minimiser</translation>
    </message>
    <message>
        <source>Maximise</source>
        <translation>Maximiser</translation>
    </message>
    <message>
        <source>Variable, constraint or formula</source>
        <translation>Variable, contrainte ou formule</translation>
    </message>
    <message>
        <source>Type the name of a variable or a constraint, or a formula such as “total = 2 x + y”.</source>
        <translation>Tapez le nom d’une variable ou d’une contrainte, ou une formule telle que « total = 2 x + y ».</translation>
    </message>
    <message>
        <source>Type a formula such as “minutes = 60 * length / speed” or “cost + fixed(opening)”. There are min, max, abs, if and worst.</source>
        <translation>Saisissez une formule comme «&#xa0;minutes = 60 * length / speed&#xa0;» ou «&#xa0;cost + fixed(opening)&#xa0;». Il y a min, max, abs, if et worst.</translation>
    </message>
</context>
<context>
    <name>paretoscope::Opening</name>
    <message>
        <source>New network</source>
        <translation>Nouveau réseau</translation>
    </message>
    <message>
        <source>cost</source>
        <translation>coût</translation>
    </message>
    <message>
        <source>time</source>
        <translation>temps</translation>
    </message>
    <message>
        <source>Change anything: the frontier follows.</source>
        <translation>Modifiez ce que vous voulez&#xa0;: le front suit.</translation>
    </message>
    <message>
        <source>New model</source>
        <translation>Nouveau modèle</translation>
    </message>
</context>
<context>
    <name>paretoscope::ParameterSlider</name>
    <message>
        <source>Parameter</source>
        <translation>Paramètre</translation>
    </message>
    <message>
        <source>The parameters that the model gives as one number</source>
        <translation>Les paramètres que le modèle donne par un simple nombre</translation>
    </message>
    <message>
        <source>Slider for the parameter</source>
        <translation>Curseur du paramètre</translation>
    </message>
    <message>
        <source>Drag it, and the frontier follows</source>
        <translation>Faites-le glisser, et la frontière suit</translation>
    </message>
    <message>
        <source>Value of the parameter</source>
        <translation>Valeur du paramètre</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>Modifier %1</translation>
    </message>
</context>
<context>
    <name>paretoscope::PivotPractice</name>
    <message>
        <source>Not yet: a variable still misses its bound.</source>
        <translation>Pas encore&#xa0;: une variable viole toujours sa borne.</translation>
    </message>
    <message>
        <source>Not %1: it is within its bounds. The dual simplex takes out one that is not.</source>
        <translation>Pas %1&#xa0;: elle respecte ses bornes. Le simplexe dual en fait sortir une qui ne les respecte pas.</translation>
    </message>
    <message>
        <source>Right: the basis has %1.</source>
        <translation>Exact&#xa0;: la base a %1.</translation>
    </message>
    <message>
        <source>Right: nothing enters.</source>
        <translation>Exact&#xa0;: rien n’entre.</translation>
    </message>
    <message>
        <source>Some column can mend that row.</source>
        <translation>Une colonne peut corriger cette ligne.</translation>
    </message>
    <message>
        <source>Not %1: moving it does not bring %2 nearer to its bound.</source>
        <translation>Pas %1&#xa0;: la déplacer ne rapproche pas %2 de sa borne.</translation>
    </message>
    <message>
        <source>Not %1: its ratio is %2, but that of %3 is only %4.</source>
        <translation>Pas %1&#xa0;: son rapport vaut %2, mais celui de %3 ne vaut que %4.</translation>
    </message>
    <message>
        <source>Right.</source>
        <translation>Exact.</translation>
    </message>
    <message>
        <source>The one to leave is %1.</source>
        <translation>Il faut faire sortir %1.</translation>
    </message>
    <message>
        <source>Look for a basic variable that misses its bound.</source>
        <translation>Cherchez une variable de base qui viole sa borne.</translation>
    </message>
    <message>
        <source>Of the columns that can mend the row, look for the least ratio of reduced cost to entry.</source>
        <translation>Parmi les colonnes qui peuvent corriger la ligne, cherchez le plus petit rapport du coût réduit au coefficient.</translation>
    </message>
    <message>
        <source>Nothing enters.</source>
        <translation>Rien n’entre.</translation>
    </message>
    <message>
        <source>The one to enter is %1.</source>
        <translation>Il faut faire entrer %1.</translation>
    </message>
    <message>
        <source>Nothing Enters</source>
        <translation>Rien n’entre</translation>
    </message>
    <message>
        <source>Nothing Leaves</source>
        <translation>Rien ne sort</translation>
    </message>
    <message>
        <source>Nothing Blocks</source>
        <translation>Rien ne bloque</translation>
    </message>
    <message>
        <source>Not %1: it leaves %2 as it is.</source>
        <translation>Pas %1&#xa0;: %2 n’en change pas.</translation>
    </message>
    <message>
        <source>Not %1: each unit it moves raises %2 by %3.</source>
        <translation>Pas %1&#xa0;: chaque unité augmente %2 de %3.</translation>
    </message>
    <message>
        <source>Not %1: %2.</source>
        <translation>Pas %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Not %1: %2. This stage has to improve %3.</source>
        <translation>Pas %1&#xa0;: %2. Cette phase doit améliorer %3.</translation>
    </message>
    <message>
        <source>Not yet %1: it pays only from λ = %2, and %3 already from λ = %4.</source>
        <translation>Pas encore %1&#xa0;: son entrée n’est avantageuse qu’à partir de λ = %2, contre λ = %4 pour %3.</translation>
    </message>
    <message>
        <source>The basis would no longer be optimal for the present λ.</source>
        <translation>La base ne serait plus optimale pour le λ actuel.</translation>
    </message>
    <message>
        <source>It skips a vertex.</source>
        <translation>Cela saute un sommet.</translation>
    </message>
    <message>
        <source>Not %1: it changes neither objective, and only gives another solution for the same point.</source>
        <translation>Pas %1&#xa0;: cela ne change aucun objectif et ne donne qu’une autre solution pour le même point.</translation>
    </message>
    <message>
        <source>Not %1: %2. That goes back the way the sweep came.</source>
        <translation>Pas %1&#xa0;: %2. Le balayage reviendrait sur ses pas.</translation>
    </message>
    <message>
        <source>Not %1: %2. Nothing gets better, so the new point would be dominated.</source>
        <translation>Pas %1&#xa0;: %2. Rien ne s’améliore&#xa0;; le nouveau point serait donc dominé.</translation>
    </message>
    <message numerus="yes">
        <source>Not yet: %n of the reduced costs would still help.</source>
        <translation>
            <numerusform>Pas encore&#xa0;: %n coût réduit permet toujours de progresser.</numerusform>
            <numerusform>Pas encore&#xa0;: %n coûts réduits permettent toujours de progresser.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is in the basis already.</source>
        <translation>%1 est déjà en base.</translation>
    </message>
    <message>
        <source>%1 is fixed, and cannot move.</source>
        <translation>%1 a une valeur fixée et ne peut pas varier.</translation>
    </message>
    <message>
        <source>Right: each unit that %1 moves lowers %2 by %3.</source>
        <translation>Exact&#xa0;: chaque unité de %1 diminue %2 de %3.</translation>
    </message>
    <message>
        <source>Right, %1: %2.</source>
        <translation>Exact, %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Its λ = %1 ties for the largest.</source>
        <translation>Son λ = %1 est le plus grand, ex æquo.</translation>
    </message>
    <message>
        <source>Its λ = %1 is the largest.</source>
        <translation>Son λ = %1 est le plus grand.</translation>
    </message>
    <message>
        <source>The rule in use would take %1, but any that helps will do at this stage.</source>
        <translation>La règle en vigueur prendrait %1, mais dans cette phase tout choix améliorant convient.</translation>
    </message>
    <message>
        <source>Something does block: after a step of %1, a variable is on its bound.</source>
        <translation>Si, quelque chose bloque&#xa0;: après un pas de %1, une variable est à sa borne.</translation>
    </message>
    <message>
        <source>True, nothing blocks it, but this ray leads the wrong way. Undo, and let another enter.</source>
        <translation>En effet, rien ne bloque, mais ce rayon part dans le mauvais sens. Annulez et faites un autre choix d’entrée.</translation>
    </message>
    <message>
        <source>That is the right one to leave.</source>
        <translation>C’est le bon choix de sortie.</translation>
    </message>
    <message>
        <source>Not %1: it has room for %2, but %3 for only %4.</source>
        <translation>Pas %1&#xa0;: sa marge est de %2, mais celle de %3 n’est que de %4.</translation>
    </message>
    <message>
        <source>%1 would go negative, to %2.</source>
        <translation>%1 prendrait une valeur négative, %2.</translation>
    </message>
    <message>
        <source>It would put %1.</source>
        <translation>Conséquence&#xa0;: %1.</translation>
    </message>
    <message>
        <source>%1 cannot leave: it is not a basic cell of the loop.</source>
        <translation>%1 ne peut sortir&#xa0;: ce n’est pas une case de base du cycle.</translation>
    </message>
    <message>
        <source>%1 cannot leave: it is not a tree arc of the cycle.</source>
        <translation>%1 ne peut pas sortir&#xa0;: ce n’est pas un arc de l’arbre situé sur le cycle.</translation>
    </message>
    <message>
        <source>%1 cannot leave: its entry in this column is 0.</source>
        <translation>%1 ne peut pas sortir&#xa0;: son coefficient dans cette colonne est 0.</translation>
    </message>
    <message>
        <source>Not %1: it rises by %2 a unit, with no bound ahead. To make it leave, %3 would have to move the wrong way.</source>
        <translation>Pas %1&#xa0;: sa valeur augmente de %2 par unité, sans rencontrer de borne. Pour qu’elle sorte, %3 devrait varier dans le mauvais sens.</translation>
    </message>
    <message>
        <source>Not %1: it falls by %2 a unit, with no bound ahead. To make it leave, %3 would have to move the wrong way.</source>
        <translation>Pas %1&#xa0;: sa valeur diminue de %2 par unité, sans rencontrer de borne. Pour qu’elle sorte, %3 devrait varier dans le mauvais sens.</translation>
    </message>
    <message>
        <source>The first to reach a bound leaves: the one with the least room for its rate. Those figures are now filled in.</source>
        <translation>Ce qui atteint une borne en premier sort&#xa0;: cherchez la plus petite marge rapportée au taux de variation. Ces valeurs sont maintenant affichées.</translation>
    </message>
    <message>
        <source>Nothing blocks it.</source>
        <translation>Rien ne bloque.</translation>
    </message>
    <message>
        <source>Nothing improves %1 any more. Look for one that leaves it as it is, and improves %2.</source>
        <translation>Plus rien n’améliore %1. Cherchez un choix qui n’y change rien et améliore %2.</translation>
    </message>
    <message>
        <source>Among those that improve %1, look for the largest λ = gain / (price + gain). Those figures are now filled in.</source>
        <translation>Parmi les choix qui améliorent %1, cherchez le plus grand λ = gain / (prix + gain). Ces valeurs sont maintenant affichées.</translation>
    </message>
    <message>
        <source>Look for a reduced cost that improves %1.</source>
        <translation>Cherchez un coût réduit qui améliore %1.</translation>
    </message>
    <message>
        <source>That lands at %1, which is not feasible: it has %2.</source>
        <translation>On arrive en %1, qui n’est pas réalisable&#xa0;: %2.</translation>
    </message>
    <message>
        <source>That lands at %1, which is dominated.</source>
        <translation>Cela mène à %1, qui est dominé.</translation>
    </message>
    <message>
        <source>That lands at %1.</source>
        <translation>On arrive en %1.</translation>
    </message>
    <message>
        <source>This basis has come round again.</source>
        <translation>Cette base est revenue.</translation>
    </message>
    <message>
        <source>“Undo Choice” goes back.</source>
        <translation>«&#xa0;Annuler le choix&#xa0;» revient en arrière.</translation>
    </message>
    <message>
        <source>That is the end of the method.</source>
        <translation>La méthode est terminée.</translation>
    </message>
    <message>
        <source>Click the cell that leaves.</source>
        <translation>Cliquez sur la case qui sort.</translation>
    </message>
    <message>
        <source>Click the arc that leaves.</source>
        <translation>Cliquez sur l’arc qui sort.</translation>
    </message>
    <message>
        <source>Click the row that leaves.</source>
        <translation>Cliquez sur la ligne qui sort.</translation>
    </message>
    <message>
        <source>Click the cell that enters.</source>
        <translation>Cliquez sur la case qui entre.</translation>
    </message>
    <message>
        <source>Click the arc that enters, in the list or on the drawing.</source>
        <translation>Cliquez sur l’arc entrant, dans la liste ou sur le dessin.</translation>
    </message>
    <message>
        <source>Next table</source>
        <translation>Tableau suivant</translation>
    </message>
    <message>
        <source>Now fill in the next table. Type a fraction or a decimal into each framed cell, and press Enter.</source>
        <translation>Remplissez maintenant le tableau suivant. Saisissez une fraction ou un décimal dans chaque case encadrée, puis appuyez sur Entrée.</translation>
    </message>
    <message>
        <source>Right: the table is complete.</source>
        <translation>Exact&#xa0;: le tableau est complet.</translation>
    </message>
    <message>
        <source>“%1” is no number. Write it as 7/2, 3.5 or 2M − 1.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nombre. Écrivez par exemple 7/2, 3,5 ou 2M − 1.</translation>
    </message>
    <message>
        <source>%1 is not right for that cell.</source>
        <translation>%1 n’est pas juste pour cette case.</translation>
    </message>
    <message>
        <source>Shift the amount round the cycle, and price the new basis as you did the last.</source>
        <translation>Déplacez la quantité le long du cycle, et évaluez la nouvelle base comme la précédente.</translation>
    </message>
    <message>
        <source>Divide the pivot’s row by the pivot. From each other row, take that new row times its entry in the pivot’s column.</source>
        <translation>Divisez la ligne du pivot par le pivot. De chaque autre ligne, retranchez cette nouvelle ligne fois son coefficient dans la colonne du pivot.</translation>
    </message>
    <message>
        <source>One cell is now filled in.</source>
        <translation>Une case est maintenant remplie.</translation>
    </message>
    <message>
        <source>Not %1.</source>
        <translation>Pas %1.</translation>
    </message>
    <message>
        <source>Click the column that enters, or say that nothing enters.</source>
        <translation>Cliquez sur la colonne qui entre, ou indiquez que rien n’entre.</translation>
    </message>
</context>
<context>
    <name>paretoscope::PivotWords</name>
    <message>
        <source>the slack of %1</source>
        <translation>la variable d’écart de %1</translation>
    </message>
    <message>
        <source>%1, the made-up arc that carries back the amount sent,</source>
        <translation>%1, l’arc fictif qui ramène la quantité envoyée,</translation>
    </message>
    <message>
        <source>The slack of %1</source>
        <translation>La variable d’écart de %1</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 et %2</translation>
    </message>
    <message>
        <source>each unit sent round its cycle %1</source>
        <translation>chaque unité envoyée sur son cycle %1</translation>
    </message>
    <message>
        <source>each unit taken off it, round its cycle, %1</source>
        <translation>chaque unité retirée le long de son cycle %1</translation>
    </message>
    <message>
        <source>each unit %1</source>
        <translation>chaque unité %1</translation>
    </message>
    <message>
        <source>each unit less of it %1</source>
        <translation>chaque unité en moins %1</translation>
    </message>
    <message>
        <source>%1 at %2, below its bound %3</source>
        <translation>%1 vaut %2, en dessous de sa borne %3</translation>
    </message>
    <message>
        <source>%1 at %2, above its bound %3</source>
        <translation>%1 vaut %2, au-dessus de sa borne %3</translation>
    </message>
    <message>
        <source>and more</source>
        <translation>entre autres</translation>
    </message>
    <message>
        <source>; </source>
        <translation>&#xa0;; </translation>
    </message>
    <message>
        <source>the weighted sum at λ = %1</source>
        <translation>la somme pondérée pour λ = %1</translation>
    </message>
    <message>
        <source>Nothing else would help.</source>
        <translation>Rien d’autre n’aiderait.</translation>
    </message>
    <message>
        <source>Of the %1 that would help, Bland’s rule takes the first.</source>
        <translation>Des %1 candidats, la règle de Bland prend le premier.</translation>
    </message>
    <message>
        <source>Dantzig’s rule takes the largest gain per unit. There is a tie with %1; any would do, and the first is taken.</source>
        <translation>La règle de Dantzig prend le plus grand gain par unité. Il y a égalité avec %1&#xa0;; tout choix conviendrait, et le premier est retenu.</translation>
    </message>
    <message>
        <source>Of the %1 that would help, Dantzig’s rule takes the largest gain per unit.</source>
        <translation>Parmi les %1 candidats, la règle de Dantzig prend le plus grand gain par unité.</translation>
    </message>
    <message>
        <source>This basis is not feasible: it has %1. In all, that is a shortfall of %2.</source>
        <translation>Cette base n’est pas réalisable&#xa0;: %1. Au total, la violation est de %2.</translation>
    </message>
    <message>
        <source>%1 enters: %2.</source>
        <translation>%1 entre en base&#xa0;: %2.</translation>
    </message>
    <message>
        <source>That improves %1 by %2 a unit.</source>
        <translation>Cela améliore %1 de %2 par unité.</translation>
    </message>
    <message>
        <source>The basis is optimal for %1 already. Among those optima the best %2 comes first, or the sweep would begin at a point that is no corner of the frontier.</source>
        <translation>La base est déjà optimale pour %1. Parmi ces optimums, on cherche d’abord la meilleure valeur de %2, sinon le balayage partirait d’un point qui n’est pas un sommet du front.</translation>
    </message>
    <message>
        <source>It pays once the weight on %1 falls to λ = %2 / (%3 + %4) = %5.</source>
        <translation>Son entrée devient avantageuse dès que le poids de %1 descend à λ = %2 / (%3 + %4) = %5.</translation>
    </message>
    <message>
        <source>Nothing else improves %1.</source>
        <translation>Rien d’autre n’améliore %1.</translation>
    </message>
    <message>
        <source>There is a tie with %1 at that λ: they lead the same way on the chart, so any would do, and the first is taken.</source>
        <translation>Pour ce λ, il y a égalité avec %1&#xa0;: la direction est la même sur le graphique&#xa0;; tout choix conviendrait donc, et le premier est retenu.</translation>
    </message>
    <message>
        <source>That is the largest such λ; next would be %1, at %2.</source>
        <translation>C’est le plus grand de ces λ&#xa0;; viendrait ensuite %1, à %2.</translation>
    </message>
    <message>
        <source>So %1 has no best value. But the ray costs %2, and stops paying at λ = %3. The frontier begins with a ray, and the method goes on at that λ.</source>
        <translation>Ainsi, %1 n’a pas de meilleure valeur. Mais le rayon dégrade %2 et cesse d’être avantageux à λ = %3. Le front commence par un rayon, et la méthode reprend à ce λ.</translation>
    </message>
    <message>
        <source>The frontier runs on from %1 without end, in the direction %2.</source>
        <translation>Le front se prolonge indéfiniment à partir de %1, dans la direction %2.</translation>
    </message>
    <message>
        <source>Every solution can be improved without end, so none is efficient.</source>
        <translation>Toute solution peut être améliorée indéfiniment&#xa0;; aucune n’est donc efficace.</translation>
    </message>
    <message>
        <source>No arc of the cycle ever fills or empties: this is a ray.</source>
        <translation>Aucun arc du cycle ne se sature ni ne se vide jamais&#xa0;: c’est un rayon.</translation>
    </message>
    <message>
        <source>No variable ever reaches a bound as it moves: this is a ray.</source>
        <translation>Aucune variable n’atteint jamais de borne pendant ce déplacement&#xa0;: c’est un rayon.</translation>
    </message>
    <message>
        <source>It reaches its own other bound, %1, after a step of %2, and nothing stops it sooner. This is a bound flip: the basis stays the same.</source>
        <translation>Son autre borne, %1, est atteinte après un pas de %2, et rien ne l’arrête plus tôt. C’est un changement de borne&#xa0;: la base reste la même.</translation>
    </message>
    <message>
        <source>%1 leaves the tree: it is the first of the cycle to reach a bound, %2, once %3 has been pushed round.</source>
        <translation>%1 sort de l’arbre&#xa0;: c’est le premier arc du cycle à atteindre une borne, %2, après l’envoi de %3 sur le cycle.</translation>
    </message>
    <message>
        <source>%1 leaves: it reaches %2 first, after a step of %3 / %4 = %5.</source>
        <translation>%1 sort de la base&#xa0;: elle atteint %2 la première, après un pas de %3 / %4 = %5.</translation>
    </message>
    <message>
        <source>This pivot is degenerate: the basis changes, but the point stays at %1.</source>
        <translation>Ce pivot est dégénéré&#xa0;: la base change, mais le point reste en %1.</translation>
    </message>
    <message>
        <source>That leaves a shortfall of %1.</source>
        <translation>Il reste une violation de %1.</translation>
    </message>
    <message>
        <source>That takes %1 to %2.</source>
        <translation>Cela amène %1 à %2.</translation>
    </message>
    <message>
        <source>This basis still has %1, and no variable can move in a way that lowers the shortfall of %2.</source>
        <translation>Dans cette base, %1, et aucune variable ne peut varier de façon à réduire la violation, qui vaut %2.</translation>
    </message>
    <message>
        <source>So every solution of the equations misses some bound. That proves that none is feasible.</source>
        <translation>Toute solution des équations viole donc une borne. Cela prouve qu’aucune n’est réalisable.</translation>
    </message>
    <message>
        <source>The last step found a ray.</source>
        <translation>La dernière étape a trouvé un rayon.</translation>
    </message>
    <message>
        <source>No reduced cost promises a better %1, and the basis is optimal at λ = %2.</source>
        <translation>Aucun coût réduit ne promet d’améliorer %1, et la base est optimale pour λ = %2.</translation>
    </message>
    <message>
        <source>That proves that %1 stays best all the way down to λ = 0, so no corner is left.</source>
        <translation>Cela prouve que %1 reste optimal jusqu’à λ = 0&#xa0;; il ne reste donc aucun sommet.</translation>
    </message>
    <message>
        <source>The ratio test has a tie with %1, which could leave as well. What does not leave stays in the basis on its bound, so the next basis is degenerate.</source>
        <translation>Le test du rapport donne une égalité avec %1, dont la sortie serait aussi possible. Ce qui ne sort pas reste en base à sa borne&#xa0;; la base suivante est donc dégénérée.</translation>
    </message>
    <message>
        <source>That takes the objectives to %1.</source>
        <translation>Cela porte les objectifs à %1.</translation>
    </message>
    <message>
        <source>That takes the objectives to %1: a gain of %2 in %3, at a price of %4 in %5.</source>
        <translation>Cela porte les objectifs à %1&#xa0;: un gain de %2 sur %3, au prix de %4 sur %5.</translation>
    </message>
    <message>
        <source>the shortfall</source>
        <translation>la violation</translation>
    </message>
    <message>
        <source>%1 leaves, since it misses its bound. %2 enters, with the least ratio, %3.</source>
        <translation>%1 sort, car elle viole sa borne. %2 entre, avec le plus petit rapport, %3.</translation>
    </message>
    <message>
        <source>%1 enters: each unit it moves lowers %2 by %3.</source>
        <translation>%1 entre&#xa0;: chaque unité diminue %2 de %3.</translation>
    </message>
    <message>
        <source>%1 enters, with the largest λ, %2.</source>
        <translation>%1 entre, avec le plus grand λ, %2.</translation>
    </message>
    <message>
        <source>Nothing blocks it.</source>
        <translation>Rien ne bloque.</translation>
    </message>
    <message>
        <source>It reaches its own other bound first.</source>
        <translation>Elle atteint d’abord son autre borne.</translation>
    </message>
    <message>
        <source>%1 leaves, with the least room, %2.</source>
        <translation>%1 sort, avec la plus petite marge, %2.</translation>
    </message>
    <message>
        <source>%1 leaves, with the least ratio, %2.</source>
        <translation>%1 sort, avec le plus petit rapport, %2.</translation>
    </message>
    <message>
        <source>The reduced costs are optimal, but the basis is not feasible.</source>
        <translation>Les coûts réduits sont optimaux, mais la base n’est pas réalisable.</translation>
    </message>
    <message>
        <source>By Bland’s rule, the first variable that misses a bound leaves: %1.</source>
        <translation>Selon la règle de Bland, la première variable qui viole une borne sort&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The variable that misses its bound by most leaves: %1.</source>
        <translation>La variable qui viole le plus sa borne sort&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Of the columns that can mend its row, %1 has the least ratio of reduced cost to entry, %2 / %3 = %4. It enters, and the reduced costs stay optimal.</source>
        <translation>Parmi les colonnes qui peuvent corriger sa ligne, %1 a le plus petit rapport du coût réduit au coefficient, %2 / %3 = %4. Elle entre, et les coûts réduits restent optimaux.</translation>
    </message>
    <message>
        <source>Dantzig’s rule has stalled at this corner, so Bland’s takes over until the point moves: of the %1 that would help, the first enters.</source>
        <translation>La règle de Dantzig piétine en ce sommet, celle de Bland la remplace donc jusqu’à ce que le point bouge&#xa0;: des %1 qui aideraient, la première entre.</translation>
    </message>
    <message>
        <source>%1 improves along it without end, so the problem is unbounded.</source>
        <translation>%1 s’y améliore sans fin, le problème n’est donc pas borné.</translation>
    </message>
    <message>
        <source>Round its loop, the cells gain and lose in turn. Of those that lose, %1 has the least, %2. That much is shifted, and it leaves.</source>
        <translation>Le long de son cycle, les cases gagnent et perdent tour à tour. De celles qui perdent, %1 a le moins, %2. On déplace cette quantité, et elle sort.</translation>
    </message>
    <message>
        <source>This pivot is degenerate: the basis changes, but the solution does not.</source>
        <translation>Ce pivot est dégénéré&#xa0;: la base change, mais pas la solution.</translation>
    </message>
    <message>
        <source>No reduced cost promises a better %1, so %1 = %2 is optimal.</source>
        <translation>Aucun coût réduit ne promet un meilleur %1, donc %1 = %2 est optimal.</translation>
    </message>
    <message>
        <source>No reduced cost promises a better %1, so %1 = %2 is optimal, at %3.</source>
        <translation>Aucun coût réduit ne promet un meilleur %1, donc %1 = %2 est optimal, en %3.</translation>
    </message>
    <message>
        <source>It is not the only optimum: %1 has the reduced cost 0, and can enter at no loss.</source>
        <translation>Ce n’est pas le seul optimum&#xa0;: %1 a un coût réduit nul et peut entrer sans perte.</translation>
    </message>
    <message>
        <source>The optimal solutions run on without end.</source>
        <translation>Les solutions optimales se prolongent sans fin.</translation>
    </message>
    <message>
        <source>That leads to %1, and all between the two is optimal as well.</source>
        <translation>Cela mène à %1, et tout ce qui est entre les deux est optimal aussi.</translation>
    </message>
    <message>
        <source>It is the only optimum.</source>
        <translation>C’est le seul optimum.</translation>
    </message>
    <message>
        <source>No column can mend the row that has %1. That proves that the problem is infeasible.</source>
        <translation>Aucune colonne ne peut corriger la ligne qui a %1. Cela prouve que le problème est irréalisable.</translation>
    </message>
    <message>
        <source>The artificial variables still add up to %1, and no column can lower that. That proves that the problem is infeasible.</source>
        <translation>Les variables artificielles totalisent encore %1, et aucune colonne ne peut le diminuer. Cela prouve que le problème est irréalisable.</translation>
    </message>
    <message>
        <source>the sum that M penalises</source>
        <translation>la somme que M pénalise</translation>
    </message>
</context>
<context>
    <name>paretoscope::PlanFile</name>
    <message>
        <source>Workbook (*.xlsx)</source>
        <translation>Classeur (*.xlsx)</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>Tableau CSV (*.csv)</translation>
    </message>
    <message>
        <source>GeoJSON for maps (*.geojson)</source>
        <translation>GeoJSON pour les cartes (*.geojson)</translation>
    </message>
    <message>
        <source>GPX track (*.gpx)</source>
        <translation>Trace GPX (*.gpx)</translation>
    </message>
    <message>
        <source>Paths</source>
        <translation>Chemins</translation>
    </message>
    <message>
        <source>origin</source>
        <translation>origine</translation>
    </message>
    <message>
        <source>destination</source>
        <translation>destination</translation>
    </message>
    <message>
        <source>amount</source>
        <translation>quantité</translation>
    </message>
    <message>
        <source>path</source>
        <translation>chemin</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>Contraintes</translation>
    </message>
    <message>
        <source>constraint</source>
        <translation>contrainte</translation>
    </message>
    <message>
        <source>value</source>
        <translation>valeur</translation>
    </message>
    <message>
        <source>at least</source>
        <translation>au moins</translation>
    </message>
    <message>
        <source>at most</source>
        <translation>au plus</translation>
    </message>
    <message>
        <source>to spare</source>
        <translation>écart</translation>
    </message>
    <message>
        <source>share used</source>
        <translation>part utilisée</translation>
    </message>
    <message>
        <source>Frontier</source>
        <translation>Front de Pareto</translation>
    </message>
    <message>
        <source>point</source>
        <translation>point</translation>
    </message>
    <message>
        <source>remark</source>
        <translation>remarque</translation>
    </message>
    <message>
        <source>change from the row above</source>
        <translation>changement par rapport à la ligne précédente</translation>
    </message>
    <message>
        <source>chosen</source>
        <translation>retenu</translation>
    </message>
    <message>
        <source>blends with the row above</source>
        <translation>se mélange avec la ligne précédente</translation>
    </message>
    <message>
        <source>open end</source>
        <translation>extrémité ouverte</translation>
    </message>
    <message>
        <source>may be beaten</source>
        <translation>peut être battu</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>Bookmarks</source>
        <translation>Signets</translation>
    </message>
    <message>
        <source>kind</source>
        <translation>type</translation>
    </message>
    <message>
        <source>name</source>
        <translation>nom</translation>
    </message>
    <message>
        <source>objective</source>
        <translation>objectif</translation>
    </message>
    <message>
        <source>open site</source>
        <translation>site ouvert</translation>
    </message>
    <message>
        <source>arc</source>
        <translation>arc</translation>
    </message>
    <message>
        <source>variable</source>
        <translation>variable</translation>
    </message>
    <message>
        <source>About</source>
        <translation>À propos</translation>
    </message>
    <message>
        <source>km on street</source>
        <translation>km sur la voie</translation>
    </message>
</context>
<context>
    <name>paretoscope::PlanPage</name>
    <message>
        <source>Variable by its indices</source>
        <translation>Variable selon ses indices</translation>
    </message>
    <message>
        <source>Only non-zero</source>
        <translation>Non nulles</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Variables</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>Contraintes</translation>
    </message>
    <message>
        <source>Only binding</source>
        <translation>Saturées</translation>
    </message>
    <message>
        <source>Part of the plan</source>
        <translation>Partie du plan</translation>
    </message>
    <message>
        <source>Index to plot over</source>
        <translation>Indice du graphique</translation>
    </message>
    <message>
        <source>All variables and constraints</source>
        <translation>Toutes les variables et contraintes</translation>
    </message>
    <message>
        <source>No plot</source>
        <translation>Pas de graphique</translation>
    </message>
    <message>
        <source>Plot over %1</source>
        <translation>Graphique selon %1</translation>
    </message>
</context>
<context>
    <name>paretoscope::PlanPane</name>
    <message>
        <source>Selected plan</source>
        <translation>Plan sélectionné</translation>
    </message>
    <message>
        <source>This result has only its points.</source>
        <translation>Ce résultat n’a que ses points.</translation>
    </message>
    <message>
        <source>The selected plan is shown here in full.</source>
        <translation>Le plan sélectionné s’affiche ici en détail.</translation>
    </message>
</context>
<context>
    <name>paretoscope::PlanRows</name>
    <message>
        <source>kind</source>
        <translation>type</translation>
    </message>
    <message>
        <source>variable</source>
        <translation>variable</translation>
    </message>
    <message>
        <source>lane or site</source>
        <translation>liaison ou site</translation>
    </message>
    <message>
        <source>from</source>
        <translation>de</translation>
    </message>
    <message>
        <source>to</source>
        <translation>à</translation>
    </message>
    <message>
        <source>other</source>
        <translation>autre</translation>
    </message>
    <message>
        <source>constant</source>
        <translation>constante</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>(no name)</source>
        <translation>(sans nom)</translation>
    </message>
    <message>
        <source>%1 → %2</source>
        <translation>%1 → %2</translation>
    </message>
    <message>
        <source>site</source>
        <translation>site</translation>
    </message>
    <message>
        <source>open site</source>
        <translation>site ouvert</translation>
    </message>
    <message>
        <source>closed site</source>
        <translation>site fermé</translation>
    </message>
    <message>
        <source>backup</source>
        <translation>secours</translation>
    </message>
    <message>
        <source>primary</source>
        <translation>principal</translation>
    </message>
    <message>
        <source>street</source>
        <translation>rue</translation>
    </message>
    <message>
        <source>lane</source>
        <translation>liaison</translation>
    </message>
    <message>
        <source>link</source>
        <translation>lien</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>amount</source>
        <translation>quantité</translation>
    </message>
    <message>
        <source>value</source>
        <translation>valeur</translation>
    </message>
    <message>
        <source>capacity</source>
        <translation>capacité</translation>
    </message>
    <message>
        <source>upper bound</source>
        <translation>borne supérieure</translation>
    </message>
    <message>
        <source>used</source>
        <translation>utilisé</translation>
    </message>
    <message>
        <source>share used</source>
        <translation>part utilisée</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
</context>
<context>
    <name>paretoscope::Plot</name>
    <message>
        <source>may yet be beaten</source>
        <translation>peut encore être battu</translation>
    </message>
    <message>
        <source>out of date</source>
        <translation>périmé</translation>
    </message>
    <message>
        <source>points may hide here</source>
        <translation>autres points possibles ici</translation>
    </message>
    <message>
        <source>best for some weighting</source>
        <translation>optimal pour une pondération</translation>
    </message>
    <message>
        <source>efficient, but no weighting finds it</source>
        <translation>efficace, introuvable par pondération</translation>
    </message>
    <message>
        <source>plans with fractions</source>
        <translation>plans fractionnaires</translation>
    </message>
    <message>
        <source>feasible plans</source>
        <translation>plans réalisables</translation>
    </message>
    <message>
        <source>claimed without weighted cuts</source>
        <translation>annoncé sans coupes pondérées</translation>
    </message>
    <message>
        <source>false: no solution has this</source>
        <translation>faux&#xa0;: aucune solution ici</translation>
    </message>
    <message>
        <source>false</source>
        <translation>faux</translation>
    </message>
    <message>
        <source>with fractions allowed</source>
        <translation>fractions autorisées</translation>
    </message>
    <message>
        <source>best %1</source>
        <translation>optimum de %1</translation>
    </message>
    <message>
        <source>ideal</source>
        <translation>idéal</translation>
    </message>
    <message>
        <source>nadir</source>
        <translation>nadir</translation>
    </message>
    <message>
        <source>target</source>
        <translation>cible</translation>
    </message>
    <message>
        <source>supported</source>
        <translation>supporté</translation>
    </message>
    <message>
        <source>unsupported</source>
        <translation>non supporté</translation>
    </message>
    <message>
        <source>solved only within limits</source>
        <translation>résolu seulement dans des limites</translation>
    </message>
    <message>
        <source>an end that another point beats</source>
        <translation>une extrémité battue par un autre point</translation>
    </message>
    <message>
        <source>beaten end</source>
        <translation>extrémité battue</translation>
    </message>
    <message>
        <source>this frontier</source>
        <translation>ce front</translation>
    </message>
    <message>
        <source>approximate</source>
        <translation>approché</translation>
    </message>
    <message>
        <source>incomplete</source>
        <translation>incomplet</translation>
    </message>
    <message>
        <source>only a part</source>
        <translation>une partie seulement</translation>
    </message>
    <message>
        <source>Point %1</source>
        <translation>Point %1</translation>
    </message>
    <message>
        <source>the shade changes with the open sites</source>
        <translation>la teinte change avec les sites ouverts</translation>
    </message>
    <message>
        <source>shade: open sites</source>
        <translation>teinte&#xa0;: sites ouverts</translation>
    </message>
    <message>
        <source>the shade changes with the integer plan</source>
        <translation>la teinte change avec le plan entier</translation>
    </message>
    <message>
        <source>shade: integer plan</source>
        <translation>teinte&#xa0;: plan entier</translation>
    </message>
</context>
<context>
    <name>paretoscope::PolytopePainter</name>
    <message>
        <source>(%1, %2, %3)</source>
        <translation>(%1&#xa0;; %2&#xa0;; %3)</translation>
    </message>
    <message>
        <source>the region has no end</source>
        <translation>le domaine n’est pas borné</translation>
    </message>
</context>
<context>
    <name>paretoscope::Practice</name>
    <message>
        <source>Your score is %1 %: %2 of %3 choices were right at once. Hints taken: %4.</source>
        <translation>Votre score est de %1 %&#xa0;: %2 choix sur %3 étaient justes d’emblée. Indices pris&#xa0;: %4.</translation>
    </message>
    <message>
        <source>Right.</source>
        <translation>Exact.</translation>
    </message>
    <message>
        <source>Right, though the lesson goes on with another that is as good.</source>
        <translation>Exact, bien que la leçon continue avec un autre choix aussi bon.</translation>
    </message>
</context>
<context>
    <name>paretoscope::Preferences</name>
    <message>
        <source>Language</source>
        <translation>Langue</translation>
    </message>
    <message>
        <source>The language changes when Paretoscope is started again.</source>
        <translation>La langue changera au prochain démarrage de Paretoscope.</translation>
    </message>
    <message>
        <source>&amp;Restart Now</source>
        <translation>&amp;Redémarrer maintenant</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>&amp;Plus tard</translation>
    </message>
    <message>
        <source>&amp;Appearance</source>
        <translation>&amp;Apparence</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>Comme le &amp;système</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Claire</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>S&amp;ombre</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>&amp;Langue</translation>
    </message>
    <message>
        <source>All but English are model-translated</source>
        <translation>Traductions faites par un modèle de langage</translation>
    </message>
</context>
<context>
    <name>paretoscope::PriceTable</name>
    <message>
        <source>%1 to %2</source>
        <translation>%1 à %2</translation>
    </message>
    <message>
        <source>node</source>
        <translation>nœud</translation>
    </message>
    <message>
        <source>arc</source>
        <translation>arc</translation>
    </message>
    <message>
        <source>constraint</source>
        <translation>contrainte</translation>
    </message>
    <message>
        <source>variable</source>
        <translation>variable</translation>
    </message>
    <message>
        <source>value</source>
        <translation>valeur</translation>
    </message>
    <message>
        <source>supply</source>
        <translation>offre</translation>
    </message>
    <message>
        <source>flow</source>
        <translation>flot</translation>
    </message>
    <message>
        <source>reduced cost</source>
        <translation>coût réduit</translation>
    </message>
    <message>
        <source>potential</source>
        <translation>potentiel</translation>
    </message>
    <message>
        <source>shadow price</source>
        <translation>prix fictif</translation>
    </message>
    <message>
        <source>reduced %1</source>
        <translation>%1 réduit</translation>
    </message>
    <message>
        <source>potential in %1</source>
        <translation>potentiel en %1</translation>
    </message>
    <message>
        <source>price in %1</source>
        <translation>prix en %1</translation>
    </message>
    <message>
        <source>weighted</source>
        <translation>pondéré</translation>
    </message>
    <message>
        <source>The same for the weighted sum of the objectives</source>
        <translation>De même pour la somme pondérée des objectifs</translation>
    </message>
    <message>
        <source>Within this range the basis stays optimal, if nothing else changes</source>
        <translation>Dans cet intervalle, la base reste optimale si rien d’autre ne change</translation>
    </message>
    <message>
        <source>limit’s range</source>
        <translation>intervalle de la limite</translation>
    </message>
    <message>
        <source>if full, capacity’s range</source>
        <translation>si saturé, intervalle de capacité</translation>
    </message>
    <message>
        <source>cost’s range</source>
        <translation>intervalle du coût</translation>
    </message>
    <message>
        <source>range in %1</source>
        <translation>intervalle en %1</translation>
    </message>
    <message>
        <source>weighted range</source>
        <translation>intervalle pondéré</translation>
    </message>
    <message>
        <source>%1, one-sided</source>
        <translation>%1, unilatéral</translation>
    </message>
    <message>
        <source>%1 by %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source> and </source>
        <translation> et </translation>
    </message>
    <message>
        <source>The limit of %1 has no price anywhere from %2.</source>
        <translation>La limite de %1 n’a pas de prix dans l’intervalle %2.</translation>
    </message>
    <message>
        <source>%1 is full. For capacities from %3, each unit more changes %2.</source>
        <translation>%1 est saturé. Pour des capacités dans l’intervalle %3, chaque unité de plus change %2.</translation>
    </message>
    <message>
        <source>For limits of %1 from %3, each unit more changes %2.</source>
        <translation>Pour des limites de %1 dans l’intervalle %3, chaque unité de plus change %2.</translation>
    </message>
    <message>
        <source>It stands at an end of that range, so beyond it another price holds.</source>
        <translation>Elle est à un bout de cet intervalle&#xa0;; au-delà, un autre prix s’applique.</translation>
    </message>
    <message>
        <source>Sending %1 one more unit from the largest supplier changes %2.</source>
        <translation>Envoyer à %1 une unité de plus depuis le plus grand fournisseur change %2.</translation>
    </message>
    <message>
        <source>%1 has no reduced cost. The solution stays optimal while its cost stays in its range.</source>
        <translation>%1 n’a pas de coût réduit. La solution reste optimale tant que son coût reste dans son intervalle.</translation>
    </message>
    <message>
        <source>Forcing one unit more of %1 changes %2.</source>
        <translation>Imposer une unité de plus de %1 change %2.</translation>
    </message>
</context>
<context>
    <name>paretoscope::PriceWording</name>
    <message>
        <source>time</source>
        <translation>temps</translation>
    </message>
    <message>
        <source>distance</source>
        <translation>distance</translation>
    </message>
    <message>
        <source>distance on main roads</source>
        <translation>distance sur les grands axes</translation>
    </message>
    <message>
        <source>%1 percentage points</source>
        <translation>%1 points de pourcentage</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>%1 more %2</source>
        <translation>%1 de %2 en plus</translation>
    </message>
    <message>
        <source>%1 less %2</source>
        <translation>%1 de %2 en moins</translation>
    </message>
    <message>
        <source>minute</source>
        <translation>minute</translation>
    </message>
    <message>
        <source>hour</source>
        <translation>heure</translation>
    </message>
    <message>
        <source>hop</source>
        <translation>saut</translation>
    </message>
    <message>
        <source>percentage point</source>
        <translation>point de pourcentage</translation>
    </message>
    <message>
        <source>unit</source>
        <translation>unité</translation>
    </message>
    <message>
        <source>%1 units</source>
        <translation>%1 unités</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <comment>unit of time</comment>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>percentage points</source>
        <translation>points de pourcentage</translation>
    </message>
    <message>
        <source>%1 per %2 saved</source>
        <translation>%1 par %2 en moins</translation>
    </message>
    <message>
        <source>%1 per %2 gained</source>
        <translation>%1 par %2 en plus</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>au moins %1</translation>
    </message>
    <message>
        <source>up to %1</source>
        <translation>jusqu’à %1</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 à %2</translation>
    </message>
    <message>
        <source>%1 percentage points of %2</source>
        <translation>%1 points de pourcentage de %2</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <comment>2 in cost</comment>
        <translation>%1 en %2</translation>
    </message>
    <message>
        <source>%1 for each %2 saved</source>
        <translation>%1 par %2 en moins</translation>
    </message>
    <message>
        <source>%1 for each %2 gained</source>
        <translation>%1 par %2 en plus</translation>
    </message>
    <message>
        <source>%1 buys %2</source>
        <translation>%1 permet %2</translation>
    </message>
    <message>
        <source>%1 buy %2</source>
        <translation>%1 permettent %2</translation>
    </message>
    <message>
        <source> and </source>
        <translation> et </translation>
    </message>
    <message>
        <source>km of main road</source>
        <translation>km de route principale</translation>
    </message>
</context>
<context>
    <name>paretoscope::PricesPanel</name>
    <message>
        <source>Prices of the flow</source>
        <translation>Prix du flot</translation>
    </message>
    <message>
        <source>Prices</source>
        <translation>Prix</translation>
    </message>
    <message>
        <source>Only priced</source>
        <translation>Avec prix</translation>
    </message>
    <message>
        <source>Vary It</source>
        <translation>Varier</translation>
    </message>
    <message>
        <source>Show the Dual</source>
        <translation>Voir le dual</translation>
    </message>
    <message>
        <source>What the table lists</source>
        <translation>Ce que liste le tableau</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Nœuds</translation>
    </message>
    <message>
        <source>Arcs</source>
        <translation>Arcs</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>Contraintes</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Variables</translation>
    </message>
    <message>
        <source>Plot the best value as this limit or cost varies</source>
        <translation>Tracer la meilleure valeur quand cette limite ou ce coût varie</translation>
    </message>
    <message>
        <source>Prices appear once a solution is selected.</source>
        <translation>Les prix apparaissent dès qu’une solution est sélectionnée.</translation>
    </message>
    <message>
        <source>Working out the prices…</source>
        <translation>Calcul des prix…</translation>
    </message>
    <message>
        <source>This point has no prices: no weights were found for which it is optimal.</source>
        <translation>Ce point n’a pas de prix&#xa0;: aucun poids pour lequel il est optimal n’a été trouvé.</translation>
    </message>
    <message>
        <source>The weighted sum is %1, for which this point is best.</source>
        <translation>La somme pondérée est %1, pour laquelle ce point est le meilleur.</translation>
    </message>
    <message>
        <source>These prices hold with the integer choices fixed as they are.</source>
        <translation>Ces prix valent avec les choix entiers fixés tels quels.</translation>
    </message>
    <message>
        <source>The point is degenerate, so some prices hold on one side only, and others would be as valid.</source>
        <translation>Le point est dégénéré&#xa0;: certains prix ne valent que d’un côté, et d’autres seraient tout aussi valables.</translation>
    </message>
    <message>
        <source>Dual of the relaxation of %1</source>
        <translation>Dual de la relaxation de %1</translation>
    </message>
    <message>
        <source>Dual of %1</source>
        <translation>Dual de %1</translation>
    </message>
    <message>
        <source>The point lies inside an edge or a face. These figures are those of one of its corners.</source>
        <translation>Le point est à l’intérieur d’une arête ou d’une face. Ces chiffres sont ceux de l’un de ses sommets.</translation>
    </message>
</context>
<context>
    <name>paretoscope::ProbeLesson</name>
    <message>
        <source>weight space</source>
        <translation>espace des poids</translation>
    </message>
    <message>
        <source>search zones</source>
        <translation>zones de recherche</translation>
    </message>
    <message>
        <source>No corner of any region gives a better point, so no weights do.</source>
        <translation>Aucun sommet d’aucune région ne donne de meilleur point&#xa0;; aucune pondération n’en donne donc.</translation>
    </message>
    <message>
        <source>No zone is left in which a point could hide.</source>
        <translation>Il ne reste aucune zone où un point pourrait se cacher.</translation>
    </message>
    <message>
        <source>This problem</source>
        <translation>Ce problème</translation>
    </message>
    <message>
        <source>objective</source>
        <translation>objectif</translation>
    </message>
    <message>
        <source>weight</source>
        <translation>poids</translation>
    </message>
    <message>
        <source>at worst</source>
        <translation>au pire</translation>
    </message>
    <message>
        <source>found</source>
        <translation>trouvé</translation>
    </message>
    <message>
        <source>No known point dominates anything within these limits. The best %1 is sought there.</source>
        <translation>Aucun point connu ne domine quoi que ce soit dans ces limites. On y cherche la meilleure valeur de %1.</translation>
    </message>
    <message>
        <source>Equal weights give a first solution.</source>
        <translation>Des poids égaux donnent une première solution.</translation>
    </message>
    <message>
        <source>The weights %1 are a corner of the regions in which the known points are best.</source>
        <translation>Les poids %1 sont un sommet des régions où les points connus sont les meilleurs.</translation>
    </message>
    <message>
        <source>%1 is better there than any of them, and gets a region of its own.</source>
        <translation>%1 y est meilleur que chacun d’eux et reçoit sa propre région.</translation>
    </message>
    <message>
        <source>%1 is new. Each zone that holds it is split, one part for each objective.</source>
        <translation>%1 est nouveau. Chaque zone qui le contient est divisée, à raison d’une partie par objectif.</translation>
    </message>
    <message>
        <source>Their sum improves without end in the direction %1, which rules out all such weights.</source>
        <translation>Leur somme s’améliore indéfiniment dans la direction %1, ce qui exclut tous les poids de ce type.</translation>
    </message>
    <message>
        <source>Nothing is better there, so this corner stands.</source>
        <translation>Rien n’y est meilleur&#xa0;; ce sommet est donc confirmé.</translation>
    </message>
    <message>
        <source>There is none, so this zone is empty.</source>
        <translation>Il n’y en a pas&#xa0;; cette zone est donc vide.</translation>
    </message>
</context>
<context>
    <name>paretoscope::ProfileChart</name>
    <message>
        <source>Values along the frontier</source>
        <translation>Valeurs le long du front</translation>
    </message>
</context>
<context>
    <name>paretoscope::ProgramEditor</name>
    <message>
        <source>Text of the program</source>
        <translation>Texte du programme</translation>
    </message>
    <message>
        <source>Loading the text…</source>
        <translation>Chargement du texte…</translation>
    </message>
    <message>
        <source>This is only the beginning. The text is too large to edit here: the limit is %1 MB, and %L2 characters a line.</source>
        <translation>Ce n’est que le début. Le texte est trop long pour être modifié ici&#xa0;: la limite est de %1 Mo et de %L2 caractères par ligne.</translation>
    </message>
    <message>
        <source>Files of the model</source>
        <translation>Fichiers du modèle</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modèle</translation>
    </message>
</context>
<context>
    <name>paretoscope::ProgramPanel</name>
    <message>
        <source>Model</source>
        <translation>Modèle</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tableau</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blocs</translation>
    </message>
    <message>
        <source>The split for Benders decomposition</source>
        <translation>Le découpage pour la décomposition de Benders</translation>
    </message>
</context>
<context>
    <name>paretoscope::Purposes</name>
    <message>
        <source>Choose a route</source>
        <translation>Choisir un chemin</translation>
    </message>
    <message>
        <source>Plan a supply chain or a backbone</source>
        <translation>Planifier une chaîne logistique ou une dorsale</translation>
    </message>
    <message>
        <source>Solve a model</source>
        <translation>Résoudre un modèle</translation>
    </message>
    <message>
        <source>Teach and learn the simplex</source>
        <translation>Enseigner et apprendre le simplexe</translation>
    </message>
</context>
<context>
    <name>paretoscope::QuestionBar</name>
    <message>
        <source>Kind of question</source>
        <translation>Type de question</translation>
    </message>
    <message>
        <source>First objective</source>
        <translation>Premier objectif</translation>
    </message>
    <message>
        <source>Second objective</source>
        <translation>Deuxième objectif</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>Further objectives</source>
        <translation>Autres objectifs</translation>
    </message>
    <message>
        <source>Trade three or more objectives</source>
        <translation>Arbitrer entre trois objectifs ou plus</translation>
    </message>
    <message>
        <source>Amount to send</source>
        <translation>Quantité à envoyer</translation>
    </message>
    <message>
        <source>any</source>
        <translation>libre</translation>
    </message>
    <message>
        <source>The amount to send. Leave it empty to trade the amount itself.</source>
        <translation>La quantité à envoyer. Laissez vide pour faire de la quantité un objectif.</translation>
    </message>
    <message>
        <source>From node</source>
        <translation>Nœud de départ</translation>
    </message>
    <message>
        <source>To node</source>
        <translation>Nœud d’arrivée</translation>
    </message>
    <message>
        <source>Type any part of a name, or right-click a node in the drawing</source>
        <translation>Tapez une partie d’un nom, ou faites un clic droit sur un nœud du dessin</translation>
    </message>
    <message>
        <source>of</source>
        <translation>de valeur</translation>
    </message>
    <message>
        <source>from</source>
        <translation>de</translation>
    </message>
    <message>
        <source>to</source>
        <translation>à</translation>
    </message>
    <message>
        <source>trading</source>
        <translation>opposant</translation>
    </message>
    <message>
        <source>against</source>
        <translation>à</translation>
    </message>
    <message>
        <source>method</source>
        <translation>méthode</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>Chemins</translation>
    </message>
    <message>
        <source>Single paths between two nodes (bi-objective shortest paths)</source>
        <translation>Chemins uniques entre deux nœuds (plus courts chemins biobjectifs)</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Flot</translation>
    </message>
    <message>
        <source>An amount between two nodes, split as needed within the capacities</source>
        <translation>Une quantité entre deux nœuds, répartie au besoin dans la limite des capacités</translation>
    </message>
    <message>
        <source>Flow of the supplies</source>
        <translation>Flot des offres</translation>
    </message>
    <message>
        <source>From the nodes’ supplies to their demands (minimum-cost flow)</source>
        <translation>Des offres des nœuds vers leurs demandes (flot de coût minimum)</translation>
    </message>
    <message>
        <source>Integer program</source>
        <translation>Programme entier</translation>
    </message>
    <message>
        <source>Linear program</source>
        <translation>Programme linéaire</translation>
    </message>
    <message>
        <source>Plans that meet all constraints</source>
        <translation>Plans qui satisfont toutes les contraintes</translation>
    </message>
    <message>
        <source>+</source>
        <translation>+</translation>
    </message>
    <message>
        <source>and %1</source>
        <translation>et %1</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>et %1 autres</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>rien</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>Mixed program</source>
        <translation>Programme mixte</translation>
    </message>
    <message>
        <source>Variable, constraint or formula…</source>
        <translation>Variable, contrainte ou formule…</translation>
    </message>
    <message>
        <source>via…</source>
        <translation>via…</translation>
    </message>
    <message>
        <source>Nodes to pass through or to avoid</source>
        <translation>Nœuds à traverser ou à éviter</translation>
    </message>
    <message>
        <source>Route + backup (links)</source>
        <translation>Chemin + secours (liens)</translation>
    </message>
    <message>
        <source>A route and a backup that share no link</source>
        <translation>Un chemin et un secours sans lien commun</translation>
    </message>
    <message>
        <source>Route + backup (nodes)</source>
        <translation>Chemin + secours (nœuds)</translation>
    </message>
    <message>
        <source>A route and a backup that share no node but their ends</source>
        <translation>Un chemin et un secours qui ne partagent que leurs extrémités</translation>
    </message>
    <message>
        <source>Demands</source>
        <translation>Demandes</translation>
    </message>
    <message>
        <source>Many origins and destinations that share the capacities (multi-commodity flow)</source>
        <translation>De nombreuses origines et destinations qui se partagent les capacités (multiflot)</translation>
    </message>
    <message>
        <source>Flow within the supplies</source>
        <translation>Flot limité aux offres</translation>
    </message>
    <message>
        <source>The same, with each supply as an upper limit</source>
        <translation>De même, chaque offre étant une limite supérieure</translation>
    </message>
    <message>
        <source>Formula…</source>
        <translation>Formule…</translation>
    </message>
    <message>
        <source>New attribute…</source>
        <translation>Nouvel attribut…</translation>
    </message>
    <message>
        <source>Way of travelling</source>
        <translation>Mode de déplacement</translation>
    </message>
    <message>
        <source>by car</source>
        <translation>en voiture</translation>
    </message>
    <message>
        <source>by bike</source>
        <translation>à vélo</translation>
    </message>
    <message>
        <source>on foot</source>
        <translation>à pied</translation>
    </message>
</context>
<context>
    <name>paretoscope::QuizPractice</name>
    <message>
        <source>Choices</source>
        <translation>Choix</translation>
    </message>
    <message>
        <source>click your choice</source>
        <translation>cliquez sur votre choix</translation>
    </message>
    <message>
        <source>Not “%1”.</source>
        <translation>Pas «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The answer is “%1”.</source>
        <translation>La réponse est «&#xa0;%1&#xa0;».</translation>
    </message>
</context>
<context>
    <name>paretoscope::Recovery</name>
    <message>
        <source>Recovered work</source>
        <translation>Travail récupéré</translation>
    </message>
    <message>
        <source>No recovery copy could be kept, so save soon. %1</source>
        <translation>Aucune copie de secours n’a pu être gardée&#xa0;; enregistrez sans tarder. %1</translation>
    </message>
</context>
<context>
    <name>paretoscope::RegionPainter</name>
    <message>
        <source>no plan meets them all</source>
        <translation>aucun plan ne les satisfait toutes</translation>
    </message>
    <message>
        <source>the region has no end</source>
        <translation>le domaine n’est pas borné</translation>
    </message>
    <message>
        <source>(%1, %2)</source>
        <translation>(%1&#xa0;; %2)</translation>
    </message>
    <message>
        <source>incumbent</source>
        <translation>meilleure connue</translation>
    </message>
</context>
<context>
    <name>paretoscope::RegionView</name>
    <message>
        <source>Feasible region</source>
        <translation>Domaine réalisable</translation>
    </message>
    <message>
        <source>Drag to turn it</source>
        <translation>Glissez pour le faire tourner</translation>
    </message>
    <message>
        <source>region</source>
        <translation>domaine</translation>
    </message>
</context>
<context>
    <name>paretoscope::Report</name>
    <message>
        <source>The best efficient solution has %1 = %2, at %3.</source>
        <translation>La meilleure solution efficace donne %1 = %2, pour %3.</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Avertissement&#xa0;: %1</translation>
    </message>
    <message>
        <source>%L1 warnings bear on this; they are listed at the end.</source>
        <translation>%L1 avertissements s’y rapportent&#xa0;; ils figurent à la fin.</translation>
    </message>
    <message>
        <source>and %L1 more</source>
        <translation>et %L1 de plus</translation>
    </message>
    <message>
        <source>Bookmark: %1</source>
        <translation>Signet&#xa0;: %1</translation>
    </message>
    <message>
        <source>It has %1.</source>
        <translation>Il a %1.</translation>
    </message>
    <message>
        <source>Where the bookmarks differ</source>
        <translation>Ce qui distingue les signets</translation>
    </message>
    <message>
        <source>Against the baselines</source>
        <translation>Par rapport aux références</translation>
    </message>
    <message>
        <source>How this was worked out</source>
        <translation>Comment ceci a été calculé</translation>
    </message>
    <message>
        <source>A solution is efficient if no other is better in one objective without being worse in another. The chart shows those.</source>
        <translation>Une solution est efficace si aucune autre n’est meilleure sur un objectif sans être moins bonne sur un autre. Ce sont celles que montre le graphique.</translation>
    </message>
    <message>
        <source>The chosen solution</source>
        <translation>La solution retenue</translation>
    </message>
    <message>
        <source>All efficient solutions</source>
        <translation>Toutes les solutions efficaces</translation>
    </message>
    <message>
        <source>%1. The method was “%2”, and it took %3 s.</source>
        <translation>%1. Méthode&#xa0;: «&#xa0;%2&#xa0;», en %3 s.</translation>
    </message>
</context>
<context>
    <name>paretoscope::ReportPage</name>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>This is the chosen solution.</source>
        <translation>C’est la solution retenue.</translation>
    </message>
    <message>
        <source>en</source>
        <comment>the code of this language</comment>
        <translation>fr</translation>
    </message>
    <message>
        <source>Click the chart or move the slider to see another solution. This page holds %L1 of the %L2.</source>
        <translation>Cliquez sur le graphique ou déplacez le curseur pour voir une autre solution. Cette page en contient %L1 sur %L2.</translation>
    </message>
    <message>
        <source>Click the chart or move the slider to see another solution.</source>
        <translation>Cliquez sur le graphique ou déplacez le curseur pour voir une autre solution.</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Solution</translation>
    </message>
    <message>
        <source>Back to the chosen one</source>
        <translation>Revenir à celle retenue</translation>
    </message>
</context>
<context>
    <name>paretoscope::ResultCheck</name>
    <message>
        <source>Check This Result</source>
        <translation>Vérifier ce résultat</translation>
    </message>
    <message>
        <source>Checking the result without the method that made it…</source>
        <translation>Vérification du résultat sans la méthode qui l’a produit…</translation>
    </message>
    <message>
        <source>The result is wrong:</source>
        <translation>Le résultat est faux&#xa0;:</translation>
    </message>
    <message>
        <source>Proved:</source>
        <translation>Prouvé&#xa0;:</translation>
    </message>
    <message>
        <source>Not proved:</source>
        <translation>Non prouvé&#xa0;:</translation>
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
        <translation>%1&#xa0;?</translation>
    </message>
    <message>
        <source>all 0</source>
        <translation>tout à 0</translation>
    </message>
    <message>
        <source>integer plan</source>
        <translation>plan entier</translation>
    </message>
    <message>
        <source>%1°</source>
        <translation>%1°</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1 : %2</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>not kept</source>
        <translation>non conservée</translation>
    </message>
    <message>
        <source>plan: open sites</source>
        <translation>plan&#xa0;: sites ouverts</translation>
    </message>
    <message>
        <source>plan</source>
        <translation>plan</translation>
    </message>
    <message>
        <source>open: %1; %2</source>
        <translation>ouverts&#xa0;: %1&#xa0;; %2</translation>
    </message>
    <message>
        <source>open: %1</source>
        <translation>ouverts&#xa0;: %1</translation>
    </message>
    <message>
        <source>arcs in use: %L1</source>
        <translation>arcs utilisés&#xa0;: %L1</translation>
    </message>
    <message>
        <source>; </source>
        <translation>&#xa0;; </translation>
    </message>
    <message>
        <source>opens %1</source>
        <translation>ouvre %1</translation>
    </message>
    <message>
        <source>closes %1</source>
        <translation>ferme %1</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>an arc, and the change of its flow</comment>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>and %L1 more</source>
        <translation>et %L1 de plus</translation>
    </message>
    <message>
        <source>the same flows</source>
        <translation>les mêmes flots</translation>
    </message>
</context>
<context>
    <name>paretoscope::ResultTable</name>
    <message>
        <source>Efficient points</source>
        <translation>Points efficaces</translation>
    </message>
    <message>
        <source>point</source>
        <translation>point</translation>
    </message>
    <message>
        <source>solution</source>
        <translation>solution</translation>
    </message>
    <message>
        <source>incomplete</source>
        <translation>incomplet</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>only within limits</source>
        <translation>seulement dans des limites</translation>
    </message>
    <message>
        <source>chosen by priority</source>
        <translation>choisi par priorité</translation>
    </message>
    <message>
        <source>° open end</source>
        <translation>° extrémité ouverte</translation>
    </message>
    <message>
        <source>only the best solution</source>
        <translation>la meilleure solution seulement</translation>
    </message>
</context>
<context>
    <name>paretoscope::RevisedLesson</name>
    <message>
        <source>A large program is made feasible by the dual simplex. It first picks a variable that is out of bounds to leave, and then from that one’s row the variable that mends it at the least cost.</source>
        <translation>Un grand programme est rendu réalisable par le simplexe dual. Celui-ci choisit d’abord une variable hors bornes à faire sortir, puis, dans sa ligne, la variable qui y remédie au moindre coût.</translation>
    </message>
    <message>
        <source>Column of %1</source>
        <translation>Colonne de %1</translation>
    </message>
    <message>
        <source>row</source>
        <translation>ligne</translation>
    </message>
    <message>
        <source>value</source>
        <translation>valeur</translation>
    </message>
    <message>
        <source>ratio</source>
        <translation>rapport</translation>
    </message>
    <message>
        <source>—</source>
        <translation>—</translation>
    </message>
    <message>
        <source>Row of %1</source>
        <translation>Ligne de %1</translation>
    </message>
    <message>
        <source>column</source>
        <translation>colonne</translation>
    </message>
</context>
<context>
    <name>paretoscope::RunStatus</name>
    <message>
        <source>Progress</source>
        <translation>Progression</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Ouverture…</translation>
    </message>
    <message>
        <source>Solving… points so far: %L1</source>
        <translation>Résolution… points trouvés&#xa0;: %L1</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Résolution…</translation>
    </message>
    <message>
        <source>Not solved</source>
        <translation>Non résolu</translation>
    </message>
    <message>
        <source>Out of date: this problem is too slow to follow each edit, so press Solve</source>
        <translation>Périmé&#xa0;: ce problème est trop lent pour suivre chaque modification&#xa0;; cliquez sur Résoudre</translation>
    </message>
    <message>
        <source>Out of date: press Solve</source>
        <translation>Périmé&#xa0;: cliquez sur Résoudre</translation>
    </message>
    <message>
        <source>Solving… %1, points so far: %L2</source>
        <translation>Résolution… %1, points jusqu’ici : %L2</translation>
    </message>
    <message>
        <source>Practice: the answer stays hidden until you finish</source>
        <translation>Entraînement&#xa0;: la réponse reste cachée jusqu’à la fin</translation>
    </message>
    <message>
        <source>Translating the model…</source>
        <translation>Traduction du modèle…</translation>
    </message>
</context>
<context>
    <name>paretoscope::Saving</name>
    <message>
        <source>%1 has been changed by another window or program since this one read it.</source>
        <translation>%1 a été modifié par une autre fenêtre ou un autre programme depuis sa lecture.</translation>
    </message>
    <message>
        <source>Save the Project</source>
        <translation>Enregistrer le projet</translation>
    </message>
    <message>
        <source>Paretoscope project (*.pscope)</source>
        <translation>Projet Paretoscope (*.pscope)</translation>
    </message>
    <message>
        <source>%1 already exists.</source>
        <translation>%1 existe déjà.</translation>
    </message>
    <message>
        <source>Save &amp;Elsewhere…</source>
        <translation>&amp;Enregistrer ailleurs…</translation>
    </message>
    <message>
        <source>&amp;Replace It</source>
        <translation>&amp;Remplacer</translation>
    </message>
    <message>
        <source>Cannot Save</source>
        <translation>Enregistrement impossible</translation>
    </message>
    <message>
        <source>%1

Your work is still here, and any earlier file is unchanged.</source>
        <translation>%1

Votre travail est toujours là, et tout fichier antérieur est intact.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 enregistré</translation>
    </message>
    <message>
        <source>Unsaved Work</source>
        <translation>Travail non enregistré</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>Enregistrer les modifications de %1&#xa0;?</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>A&amp;bandonner</translation>
    </message>
</context>
<context>
    <name>paretoscope::SlideDeck</name>
    <message>
        <source>Step %1 of %2 · %3</source>
        <translation>Étape %1 sur %2 · %3</translation>
    </message>
</context>
<context>
    <name>paretoscope::SolutionPager</name>
    <message>
        <source>These solutions have the same values in every objective</source>
        <translation>Ces solutions ont les mêmes valeurs pour chaque objectif</translation>
    </message>
    <message>
        <source>Previous solution of this point</source>
        <translation>Solution précédente de ce point</translation>
    </message>
    <message>
        <source>Next solution of this point</source>
        <translation>Solution suivante de ce point</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 sur %L2</translation>
    </message>
</context>
<context>
    <name>paretoscope::SolutionsTable</name>
    <message>
        <source>#</source>
        <translation>n°</translation>
    </message>
    <message>
        <source>This point may yet be beaten</source>
        <translation>Ce point peut encore être battu</translation>
    </message>
    <message>
        <source>(%L1 of %L2) %3</source>
        <translation>(%L1 sur %L2) %3</translation>
    </message>
    <message>
        <source>Solutions</source>
        <translation>Solutions</translation>
    </message>
    <message>
        <source>The efficient solutions are listed here once there are some.</source>
        <translation>Les solutions efficaces s’afficheront ici dès qu’il y en aura.</translation>
    </message>
    <message>
        <source>The price of the step from the row above</source>
        <translation>Le prix du pas depuis la ligne précédente</translation>
    </message>
    <message>
        <source>change from the row above</source>
        <translation>changement par rapport à la ligne précédente</translation>
    </message>
    <message>
        <source>Each runs at least %1 % of its way apart from another of them</source>
        <translation>Chacun s’écarte d’un autre sur au moins %1 % de son parcours</translation>
    </message>
    <message>
        <source>Only routes that really differ (%L1 of %L2)</source>
        <translation>Seulement les chemins vraiment différents (%L1 sur %L2)</translation>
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
        <translation>Voyez ce que coûte un objectif au regard d’un autre.</translation>
    </message>
    <message>
        <source>Draw a network</source>
        <translation>Dessiner un réseau</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Ouvrir…</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Récents</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Fichiers récents</translation>
    </message>
    <message>
        <source>Back to %1</source>
        <translation>Revenir à %1</translation>
    </message>
    <message>
        <source>None yet. Drop files here.</source>
        <translation>Aucun. Déposez des fichiers ici.</translation>
    </message>
    <message>
        <source>Template workbook…</source>
        <translation>Modèle de classeur…</translation>
    </message>
    <message>
        <source>Write a model</source>
        <translation>Écrire un modèle</translation>
    </message>
</context>
<context>
    <name>paretoscope::StartWords</name>
    <message>
        <source>%1 for %2</source>
        <translation>%1 pour %2</translation>
    </message>
    <message>
        <source>Substituting for the basic variables gives the line of %1.</source>
        <translation>En substituant les variables de base, on obtient la ligne de %1.</translation>
    </message>
    <message>
        <source>The row of %1 is first written from its costs; %2 then clears it under the basic variables.</source>
        <translation>La ligne de %1 s’écrit d’abord avec ses coûts&#xa0;; %2 l’annule ensuite sous les variables de base.</translation>
    </message>
    <message>
        <source>Slack and surplus variables make equations: %1.</source>
        <translation>Les variables d’écart et d’excédent donnent des équations&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The equations are solved for the first basis that was asked for.</source>
        <translation>Les équations sont résolues pour la base initiale demandée.</translation>
    </message>
    <message>
        <source>Artificial variables complete the basis: %1. Each unit of them worsens the objective by a huge M.</source>
        <translation>Des variables artificielles complètent la base&#xa0;: %1. Chacune de leurs unités dégrade l’objectif d’un M énorme.</translation>
    </message>
    <message>
        <source>Artificial variables complete the basis: %1. Phase 1 minimises their sum, %2.</source>
        <translation>Des variables artificielles complètent la base&#xa0;: %1. La phase 1 minimise leur somme, %2.</translation>
    </message>
    <message>
        <source>The dual simplex needs reduced costs that are optimal. So until the basis is feasible it works on %1, in which the costs that would pay count as 0.</source>
        <translation>Le simplexe dual exige des coûts réduits optimaux. Tant que la base n’est pas réalisable, il travaille donc sur %1, où les coûts avantageux comptent pour 0.</translation>
    </message>
    <message>
        <source>This basis is feasible already, which leaves the dual simplex nothing to do.</source>
        <translation>Cette base est déjà réalisable, le simplexe dual n’a donc rien à faire.</translation>
    </message>
    <message>
        <source>Every variable is within its bounds, so the basis is feasible, and phase 1 ends.</source>
        <translation>Chaque variable respecte ses bornes&#xa0;: la base est réalisable, et la phase 1 se termine.</translation>
    </message>
    <message>
        <source>%1 is 0, so no artificial variable is in use. The basis is feasible, and phase 1 ends.</source>
        <translation>%1 vaut 0, aucune variable artificielle ne sert donc. La base est réalisable, et la phase 1 se termine.</translation>
    </message>
    <message>
        <source>Phase 2 brings the true costs back.</source>
        <translation>La phase 2 rétablit les vrais coûts.</translation>
    </message>
    <message>
        <source>Phase 2 drops the artificial columns, and brings the true costs back.</source>
        <translation>La phase 2 supprime les colonnes artificielles et rétablit les vrais coûts.</translation>
    </message>
    <message>
        <source>An artificial variable that is still basic has to stay 0, so it leaves as soon as a pivot would change it.</source>
        <translation>Une variable artificielle encore en base doit rester nulle, elle sort donc dès qu’un pivot la changerait.</translation>
    </message>
</context>
<context>
    <name>paretoscope::StepActions</name>
    <message>
        <source>S&amp;teps</source>
        <translation>É&amp;tapes</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>F&amp;irst Step</source>
        <translation>&amp;Première étape</translation>
    </message>
    <message>
        <source>Shift+F7</source>
        <translation>Shift+F7</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Reculer</translation>
    </message>
    <message>
        <source>F7</source>
        <translation>F7</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Lecture</translation>
    </message>
    <message>
        <source>&amp;Forward</source>
        <translation>&amp;Avancer</translation>
    </message>
    <message>
        <source>F8</source>
        <translation>F8</translation>
    </message>
    <message>
        <source>&amp;Next Vertex</source>
        <translation>&amp;Sommet suivant</translation>
    </message>
    <message>
        <source>F9</source>
        <translation>F9</translation>
    </message>
    <message>
        <source>Previous &amp;Vertex</source>
        <translation>So&amp;mmet précédent</translation>
    </message>
    <message>
        <source>Shift+F9</source>
        <translation>Shift+F9</translation>
    </message>
    <message>
        <source>&amp;Last Step</source>
        <translation>&amp;Dernière étape</translation>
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
        <translation>&amp;Indice</translation>
    </message>
    <message>
        <source>Ctrl+H</source>
        <translation>Ctrl+H</translation>
    </message>
    <message>
        <source>Take It &amp;Anyway</source>
        <translation>&amp;Forcer</translation>
    </message>
    <message>
        <source>Alt+Return</source>
        <translation>Alt+Return</translation>
    </message>
    <message>
        <source>&amp;Undo Choice</source>
        <translation>A&amp;nnuler le choix</translation>
    </message>
    <message>
        <source>Alt+Left</source>
        <translation>Alt+Left</translation>
    </message>
    <message>
        <source>Nothing Enters</source>
        <translation>Rien n’entre</translation>
    </message>
    <message>
        <source>Option&amp;s</source>
        <translation>&amp;Options</translation>
    </message>
    <message>
        <source>Hand&amp;out</source>
        <translation>Pol&amp;ycopié</translation>
    </message>
    <message>
        <source>All Steps &amp;with Answers…</source>
        <translation>Toutes les étapes &amp;avec le corrigé…</translation>
    </message>
    <message>
        <source>&amp;Copy This Table for a Spreadsheet</source>
        <translation>&amp;Copier ce tableau pour un tableur</translation>
    </message>
    <message>
        <source>Copy This Table as &amp;LaTeX</source>
        <translation>Copier ce tableau en &amp;LaTeX</translation>
    </message>
    <message>
        <source>Copy This Table as &amp;Markdown</source>
        <translation>Copier ce tableau en &amp;Markdown</translation>
    </message>
    <message>
        <source>F4</source>
        <translation>F4</translation>
    </message>
    <message>
        <source>Let &amp;Me Try</source>
        <translation>À moi d’&amp;essayer</translation>
    </message>
    <message>
        <source>Take the steps yourself, with the answer hidden (Ctrl+L). For problems of teaching size.</source>
        <translation>Faites les étapes vous-même, la réponse cachée (Ctrl+L). Pour les problèmes de taille scolaire.</translation>
    </message>
    <message>
        <source>Pivot on Any &amp;Cell</source>
        <translation>Pivoter sur toute &amp;case</translation>
    </message>
    <message>
        <source>Ctrl+Shift+L</source>
        <translation>Ctrl+Shift+L</translation>
    </message>
    <message>
        <source>Save Attemp&amp;t…</source>
        <translation>Enre&amp;gistrer l’essai…</translation>
    </message>
    <message>
        <source>&amp;Replay Attempt</source>
        <translation>Re&amp;jouer l’essai</translation>
    </message>
    <message>
        <source>New &amp;Exercises…</source>
        <translation>Nouveaux e&amp;xercices…</translation>
    </message>
    <message>
        <source>Mar&amp;k Attempts…</source>
        <translation>No&amp;ter des essais…</translation>
    </message>
    <message>
        <source>W&amp;orksheet…</source>
        <translation>&amp;Feuille d’exercice…</translation>
    </message>
    <message>
        <source>&amp;Slides…</source>
        <translation>&amp;Diapositives…</translation>
    </message>
</context>
<context>
    <name>paretoscope::StepsPanel</name>
    <message>
        <source>Explanation</source>
        <translation>Explication</translation>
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
        <translation>Vitesse</translation>
    </message>
    <message>
        <source>Steps a second while playing</source>
        <translation>Étapes par seconde pendant la lecture</translation>
    </message>
    <message>
        <source>%1/s</source>
        <translation>%1/s</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Étape</translation>
    </message>
    <message>
        <source>Solving… The steps appear when the run ends or is stopped.</source>
        <translation>Résolution… Les étapes apparaîtront à la fin ou à l’arrêt du calcul.</translation>
    </message>
    <message>
        <source>There are no steps until the problem can be solved.</source>
        <translation>Il n’y a pas d’étapes tant que le problème ne peut pas être résolu.</translation>
    </message>
    <message>
        <source>%1 solves whole problems at a time, and has no pivots to show. Choose the method Automatic.</source>
        <translation>La méthode %1 résout les problèmes d’un bloc et n’a pas de pivots à montrer. Choisissez la méthode Automatique.</translation>
    </message>
    <message>
        <source>No step was needed to see this. %1</source>
        <translation>Aucune étape n’a été nécessaire pour le constater. %1</translation>
    </message>
    <message>
        <source>Press Solve to run the method and record its steps.</source>
        <translation>Cliquez sur Résoudre pour exécuter la méthode et enregistrer ses étapes.</translation>
    </message>
    <message>
        <source>Your turn · %1</source>
        <translation>À vous · %1</translation>
    </message>
    <message>
        <source>Step %1 of %2 · %3</source>
        <translation>Étape %1 sur %2 · %3</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Étapes</translation>
    </message>
    <message>
        <source>Move %1 of %2 · %3</source>
        <translation>Coup %1 sur %2 · %3</translation>
    </message>
</context>
<context>
    <name>paretoscope::TablePane</name>
    <message>
        <source>Filter</source>
        <translation>Filtrer</translation>
    </message>
    <message>
        <source>Filter for %1</source>
        <translation>Filtre pour %1</translation>
    </message>
</context>
<context>
    <name>paretoscope::TablePasting</name>
    <message>
        <source>Paste</source>
        <translation>le collage</translation>
    </message>
    <message>
        <source>Update the Matching Rows?</source>
        <translation>Mettre à jour les lignes correspondantes&#xa0;?</translation>
    </message>
    <message>
        <source>The network already has %L1 of these %L2 rows. Updating gives those the new values, and adds the others.</source>
        <translation>Le réseau a déjà %L1 de ces %L2 lignes. La mise à jour leur donne les nouvelles valeurs et ajoute les autres.</translation>
    </message>
    <message>
        <source>&amp;Update Them</source>
        <translation>Les &amp;mettre à jour</translation>
    </message>
    <message>
        <source>&amp;Add All as New</source>
        <translation>&amp;Tout ajouter</translation>
    </message>
</context>
<context>
    <name>paretoscope::TableauSheet</name>
    <message>
        <source>basis</source>
        <translation>base</translation>
    </message>
    <message>
        <source>RHS</source>
        <translation>b</translation>
    </message>
    <message>
        <source>Dictionary</source>
        <translation>Dictionnaire</translation>
    </message>
    <message>
        <source>Tableau</source>
        <translation>Tableau</translation>
    </message>
    <message>
        <source>its cost</source>
        <translation>son coût</translation>
    </message>
    <message>
        <source>value</source>
        <translation>valeur</translation>
    </message>
    <message>
        <source>ratio</source>
        <translation>rapport</translation>
    </message>
    <message>
        <source>row operation</source>
        <translation>opération</translation>
    </message>
    <message>
        <source>stands at</source>
        <translation>vaut</translation>
    </message>
    <message>
        <source>c</source>
        <translation>c</translation>
    </message>
    <message>
        <source>%1 (free)</source>
        <translation>%1 (libre)</translation>
    </message>
    <message>
        <source>%1 (fixed)</source>
        <translation>%1 (fixée)</translation>
    </message>
    <message>
        <source>%1 (upper)</source>
        <translation>%1 (sup.)</translation>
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
        <translation>sa borne</translation>
    </message>
    <message>
        <source>Inverse of the basis</source>
        <translation>Inverse de la base</translation>
    </message>
</context>
<context>
    <name>paretoscope::ToolStrip</name>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Pick</source>
        <translation>Choisir</translation>
    </message>
    <message>
        <source>click or drag round items, and drag nodes to move them. Shift picks more.</source>
        <translation>cliquez sur des éléments ou entourez-les, et faites glisser les nœuds pour les déplacer. Maj étend la sélection.</translation>
    </message>
    <message>
        <source>Node</source>
        <translation>Nœud</translation>
    </message>
    <message>
        <source>each click adds one</source>
        <translation>chaque clic en ajoute un</translation>
    </message>
    <message>
        <source>Arc</source>
        <translation>Arc</translation>
    </message>
    <message>
        <source>each drag adds one, and any node it lacks</source>
        <translation>chaque glissement en ajoute un, avec les nœuds qui lui manquent</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Main</translation>
    </message>
    <message>
        <source>drag to move the view. The middle button does that with any tool.</source>
        <translation>glissez pour déplacer la vue. Le bouton du milieu le fait avec tous les outils.</translation>
    </message>
    <message>
        <source>Snap</source>
        <translation>Grille</translation>
    </message>
    <message>
        <source>nodes land on a grid</source>
        <translation>les nœuds se placent sur une grille</translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation>Disposer</translation>
    </message>
    <message>
        <source>lay the whole network out anew</source>
        <translation>refaire la disposition de tout le réseau</translation>
    </message>
</context>
<context>
    <name>paretoscope::TransportLesson</name>
    <message>
        <source>Transportation table</source>
        <translation>Tableau de transport</translation>
    </message>
    <message>
        <source>demand</source>
        <translation>demande</translation>
    </message>
    <message>
        <source>supply</source>
        <translation>offre</translation>
    </message>
    <message>
        <source>Cells that improve %1</source>
        <translation>Cases qui améliorent %1</translation>
    </message>
    <message>
        <source>cell</source>
        <translation>case</translation>
    </message>
    <message>
        <source>λ</source>
        <translation>λ</translation>
    </message>
    <message>
        <source>The first plan comes to %1. Its shipments are bold.</source>
        <translation>Le plan initial revient à %1. Ses envois sont en gras.</translation>
    </message>
    <message>
        <source>Starting from u = 0 in the first row, u + v equals the cost in each of their cells. Every other cell shows its reduced cost, cost − u − v, in brackets.</source>
        <translation>En partant de u = 0 sur la première ligne, u + v égale le coût dans chacune de leurs cases. Les autres montrent entre parenthèses leur coût réduit, coût − u − v.</translation>
    </message>
    <message>
        <source>%1 is the north-west corner of what is still open.</source>
        <translation>%1 est le coin nord-ouest de ce qui reste ouvert.</translation>
    </message>
    <message>
        <source>Only one line is still open, and %1 is its best cell.</source>
        <translation>Une seule rangée reste ouverte, et %1 est sa meilleure case.</translation>
    </message>
    <message>
        <source>%1 has the largest penalty, %2, and its best open cell is %3.</source>
        <translation>%1 a la plus grande pénalité, %2, et sa meilleure case ouverte est %3.</translation>
    </message>
    <message>
        <source>Vogel’s method</source>
        <translation>la méthode de Vogel</translation>
    </message>
    <message>
        <source>the north-west corner rule</source>
        <translation>la règle du coin nord-ouest</translation>
    </message>
    <message>
        <source>penalty</source>
        <translation>pénalité</translation>
    </message>
    <message>
        <source>—</source>
        <translation>—</translation>
    </message>
    <message>
        <source>Each cell has its cost in the corner. A line’s penalty is the gap between its two best open cells in %1.</source>
        <translation>Chaque case porte son coût dans le coin. La pénalité d’une rangée est l’écart entre ses deux meilleures cases ouvertes en %1.</translation>
    </message>
    <message>
        <source>Each cell has its cost in the corner. The margins show what is still to be sent and received.</source>
        <translation>Chaque case porte son coût dans le coin. Les marges montrent ce qui reste à envoyer et à recevoir.</translation>
    </message>
    <message>
        <source>It gets %1, the lesser of the supply %2 and the demand %3, which closes %4.</source>
        <translation>Elle reçoit %1, le minimum de l’offre %2 et de la demande %3, ce qui ferme %4.</translation>
    </message>
    <message>
        <source>Both are used up, but only one is closed. The other gets a basic cell with 0, so that the basis stays complete.</source>
        <translation>Les deux sont épuisées, mais une seule est fermée. L’autre reçoit une case de base à 0, pour que la base reste complète.</translation>
    </message>
    <message>
        <source>Find a first plan by Vogel’s method.</source>
        <translation>Trouvez un plan initial par la méthode de Vogel.</translation>
    </message>
    <message>
        <source>Find a first plan by the north-west corner rule.</source>
        <translation>Trouvez un plan initial par la règle du coin nord-ouest.</translation>
    </message>
    <message>
        <source>Improve it with u, v and the stepping-stone loop.</source>
        <translation>Améliorez-le avec u, v et le cycle du stepping-stone.</translation>
    </message>
    <message>
        <source>Take the best open cell of the line with the largest penalty.</source>
        <translation>Prenez la meilleure case ouverte de la rangée à la plus grande pénalité.</translation>
    </message>
    <message>
        <source>Take the open cell that is furthest up and to the left.</source>
        <translation>Prenez la case ouverte la plus en haut à gauche.</translation>
    </message>
    <message>
        <source>Click the cell that gets the next shipment.</source>
        <translation>Cliquez sur la case qui reçoit l’envoi suivant.</translation>
    </message>
</context>
<context>
    <name>paretoscope::TreeLesson</name>
    <message>
        <source>Search tree</source>
        <translation>Arbre de recherche</translation>
    </message>
    <message>
        <source>split</source>
        <translation>séparé</translation>
    </message>
    <message>
        <source>split by objectives</source>
        <translation>séparé par objectifs</translation>
    </message>
    <message>
        <source>infeasible</source>
        <translation>irréalisable</translation>
    </message>
    <message>
        <source>solved</source>
        <translation>résolu</translation>
    </message>
    <message>
        <source>%1 open</source>
        <translation>%1 ouvert</translation>
    </message>
    <message>
        <source>%1 closed</source>
        <translation>%1 fermé</translation>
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
        <translation> et </translation>
    </message>
    <message>
        <source>No solution meets this, so the frontier ends here.</source>
        <translation>Aucune solution n’y satisfait&#xa0;; le front s’arrête donc ici.</translation>
    </message>
    <message>
        <source>Pruned: not even fractions meet all this.</source>
        <translation>Élagué&#xa0;: même des valeurs fractionnaires ne satisfont pas à tout cela.</translation>
    </message>
    <message>
        <source>Every integer variable is fixed, so this is a single solution, and the branch ends.</source>
        <translation>Toutes les variables entières sont fixées&#xa0;; c’est donc une solution unique, et la branche s’arrête.</translation>
    </message>
    <message>
        <source>The best %1 within that limit gives the point %2. The next limit lies one step beyond it.</source>
        <translation>La meilleure valeur de %1 dans cette limite donne le point %2. La limite suivante se situe un pas au-delà.</translation>
    </message>
    <message>
        <source>Each child minimises one objective under a limit on the other.</source>
        <translation>Chaque fils minimise un objectif sous une limite portant sur l’autre.</translation>
    </message>
    <message>
        <source>It may still hold a new point.</source>
        <translation>Il peut encore contenir un nouveau point.</translation>
    </message>
    <message>
        <source>It branches on the arc %1: open in one child, closed in the other.</source>
        <translation>On sépare sur l’arc %1&#xa0;: ouvert dans un fils, fermé dans l’autre.</translation>
    </message>
    <message>
        <source>No variable is fractional, so it branches on %1, which is not fixed yet.</source>
        <translation>Aucune variable n’est fractionnaire&#xa0;; on sépare donc sur %1, qui n’est pas encore fixée.</translation>
    </message>
    <message>
        <source>It branches on %1, above and below the %2 that the relaxation suggests.</source>
        <translation>On sépare sur %1, de part et d’autre de la valeur %2 que suggère la relaxation.</translation>
    </message>
    <message>
        <source>Fixings</source>
        <translation>Fixations</translation>
    </message>
    <message>
        <source>node</source>
        <translation>nœud</translation>
    </message>
    <message>
        <source>fixes</source>
        <translation>fixe</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>rien</translation>
    </message>
    <message>
        <source>upper bound set</source>
        <translation>ensemble bornant sup.</translation>
    </message>
    <message>
        <source>New points found here: %L1. The upper bound set now has %L2.</source>
        <translation>Nouveaux points trouvés ici&#xa0;: %L1. L’ensemble bornant supérieur en compte désormais %L2.</translation>
    </message>
    <message>
        <source>the search tree</source>
        <translation>arbre de recherche</translation>
    </message>
    <message>
        <source>No node is open, so the upper bound set is the frontier.</source>
        <translation>Aucun nœud n’est ouvert&#xa0;; l’ensemble bornant supérieur est donc le front.</translation>
    </message>
    <message>
        <source>The bound sets are named as for minimising: “lower” means better.</source>
        <translation>Les ensembles bornants sont nommés comme en minimisation&#xa0;: «&#xa0;inférieur&#xa0;» signifie meilleur.</translation>
    </message>
    <message>
        <source>Node %1 adds %2 to node %3.</source>
        <translation>Le nœud %1 ajoute au nœud %3&#xa0;: %2.</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>aucune limite</translation>
    </message>
    <message>
        <source>Only solutions with %1 could be new here.</source>
        <translation>Seules des solutions avec %1 pourraient être nouvelles ici.</translation>
    </message>
    <message>
        <source>Cover cuts added: %L1.</source>
        <translation>Coupes de couverture ajoutées&#xa0;: %L1.</translation>
    </message>
    <message>
        <source>before cuts</source>
        <translation>avant les coupes</translation>
    </message>
    <message>
        <source>point found</source>
        <translation>point trouvé</translation>
    </message>
    <message>
        <source>lower bound set</source>
        <translation>ensemble bornant inf.</translation>
    </message>
    <message>
        <source>the node’s limits</source>
        <translation>limites du nœud</translation>
    </message>
    <message>
        <source>Pruned: its lower bound set is nowhere better than the upper bound set, so all it could hold is dominated by the points and segments found.</source>
        <translation>Élagué : son ensemble bornant inférieur n’est nulle part meilleur que l’ensemble bornant supérieur ; tout ce qu’il pourrait contenir est donc dominé par les points et segments trouvés.</translation>
    </message>
    <message>
        <source>Every integer variable is fixed, so this is a single integer plan, and the branch ends.</source>
        <translation>Toutes les variables entières sont fixées ; c’est donc un seul plan entier, et la branche s’arrête.</translation>
    </message>
    <message>
        <source>Its lower bound set is better than the upper bound set in %L1 separate places. Each becomes a child of its own.</source>
        <translation>Son ensemble bornant inférieur est meilleur que l’ensemble bornant supérieur en %L1 endroits distincts. Chacun devient un fils à part.</translation>
    </message>
    <message>
        <source>a new plan’s own frontier</source>
        <translation>front propre d’un nouveau plan</translation>
    </message>
    <message>
        <source>The relaxation has whole numbers here. With those fixed, the simplex sweeps the plan’s own frontier, and its better parts join the upper bound set. Plans in that set: %L1.</source>
        <translation>La relaxation a ici des valeurs entières. Celles-ci fixées, le simplexe balaie le front propre du plan, dont les meilleures parties rejoignent l’ensemble bornant supérieur. Plans dans cet ensemble : %L1.</translation>
    </message>
    <message>
        <source>Weights for which the solver tightened the bound: %L1.</source>
        <translation>Poids pour lesquels le solveur a resserré la borne : %L1.</translation>
    </message>
    <message>
        <source>pruned</source>
        <translation>élagué</translation>
    </message>
    <message>
        <source>limits</source>
        <translation>limites</translation>
    </message>
    <message>
        <source>%1 in steps of %2</source>
        <translation>%1 par pas de %2</translation>
    </message>
    <message>
        <source>Whole numbers move %1, so only a gain of a full step counts.</source>
        <translation>Les entiers font varier %1, seul un gain d’un pas entier compte donc.</translation>
    </message>
    <message>
        <source>Pruned: it holds nothing better than the incumbent, %1.</source>
        <translation>Élagué&#xa0;: il ne contient rien de mieux que la meilleure solution connue, %1.</translation>
    </message>
    <message>
        <source>Pruned: its lower bound set reaches none of the places where a new point could lie.</source>
        <translation>Élagué&#xa0;: son ensemble bornant inférieur n’atteint aucun endroit où pourrait se trouver un nouveau point.</translation>
    </message>
    <message>
        <source>Its lower bound set reaches %L1 of the places where a new point could lie. Pareto branching makes a child for each.</source>
        <translation>Son ensemble bornant inférieur atteint %L1 des endroits où pourrait se trouver un nouveau point. La séparation de Pareto crée un fils pour chacun.</translation>
    </message>
    <message>
        <source>worst for a new point</source>
        <translation>au pire pour un nouveau point</translation>
    </message>
    <message>
        <source>Rounding its solution gives the new incumbent, %1.</source>
        <translation>L’arrondi de sa solution donne la nouvelle meilleure solution, %1.</translation>
    </message>
    <message>
        <source>No node is open, so nothing can beat the incumbent.</source>
        <translation>Aucun nœud n’est ouvert, rien ne peut donc battre la meilleure solution connue.</translation>
    </message>
    <message>
        <source>The root stands for the whole problem, with fractions allowed and its rows tightened as far as whole numbers permit.</source>
        <translation>La racine représente tout le problème, fractions permises et lignes resserrées autant que les entiers le permettent.</translation>
    </message>
    <message>
        <source>Its bound is %1.</source>
        <translation>Sa borne est %1.</translation>
    </message>
    <message>
        <source>The relaxation has no end, and there is a solution in whole numbers.</source>
        <translation>La relaxation n’est pas bornée, et il existe une solution entière.</translation>
    </message>
</context>
<context>
    <name>paretoscope::TreeSheets</name>
    <message>
        <source>Reduced costs</source>
        <translation>Coûts réduits</translation>
    </message>
    <message>
        <source>arc</source>
        <translation>arc</translation>
    </message>
    <message>
        <source>at</source>
        <translation>borne</translation>
    </message>
    <message>
        <source>shortfall</source>
        <translation>violation</translation>
    </message>
    <message>
        <source>λ</source>
        <translation>λ</translation>
    </message>
    <message>
        <source>lower</source>
        <translation>inf.</translation>
    </message>
    <message>
        <source>upper</source>
        <translation>sup.</translation>
    </message>
    <message>
        <source>Cycle</source>
        <translation>Cycle</translation>
    </message>
    <message>
        <source>cycle</source>
        <translation>cycle</translation>
    </message>
    <message>
        <source>way</source>
        <translation>sens</translation>
    </message>
    <message>
        <source>carries</source>
        <translation>flot</translation>
    </message>
    <message>
        <source>bounds</source>
        <translation>bornes</translation>
    </message>
    <message>
        <source>room</source>
        <translation>marge</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 à %2</translation>
    </message>
    <message>
        <source>—</source>
        <translation>—</translation>
    </message>
    <message>
        <source>Tree</source>
        <translation>Arbre</translation>
    </message>
    <message>
        <source>tree arc</source>
        <translation>arc de l’arbre</translation>
    </message>
    <message>
        <source>Potentials</source>
        <translation>Potentiels</translation>
    </message>
    <message>
        <source>node</source>
        <translation>nœud</translation>
    </message>
    <message>
        <source>potentials</source>
        <translation>potentiels</translation>
    </message>
</context>
<context>
    <name>paretoscope::UsagePanel</name>
    <message>
        <source>arc</source>
        <translation>arc</translation>
    </message>
    <message>
        <source>variable</source>
        <translation>variable</translation>
    </message>
    <message>
        <source>is in</source>
        <translation>figure dans</translation>
    </message>
    <message>
        <source>solutions</source>
        <translation>solutions</translation>
    </message>
    <message>
        <source>Unless all solutions are listed, there is one for each point</source>
        <translation>Si toutes les solutions ne sont pas listées, il y en a une par point</translation>
    </message>
    <message>
        <source>every</source>
        <translation>toutes</translation>
    </message>
    <message>
        <source>some</source>
        <translation>certaines</translation>
    </message>
    <message>
        <source>none</source>
        <translation>aucune</translation>
    </message>
    <message>
        <source>Usage</source>
        <translation>Usage</translation>
    </message>
    <message>
        <source>Only in the selection</source>
        <translation>Dans la sélection</translation>
    </message>
    <message>
        <source>This is known once there is a frontier.</source>
        <translation>Ce sera connu dès qu’il y aura un front.</translation>
    </message>
    <message>
        <source>In every efficient solution: %L1. In some: %L2. In none: %L3. Pick a row to mark the points that use it.</source>
        <translation>Dans toutes les solutions efficaces&#xa0;: %L1. Dans certaines&#xa0;: %L2. Dans aucune&#xa0;: %L3. Choisissez une ligne pour marquer les points qui l’utilisent.</translation>
    </message>
    <message>
        <source>In every solution listed: %L1. In some: %L2. In none: %L3. Pick a row to mark the points that use it.</source>
        <translation>Dans toutes les solutions listées&#xa0;: %L1. Dans certaines&#xa0;: %L2. Dans aucune&#xa0;: %L3. Choisissez une ligne pour marquer les points qui l’utilisent.</translation>
    </message>
    <message>
        <source>flow</source>
        <translation>flot</translation>
    </message>
    <message>
        <source>value</source>
        <translation>valeur</translation>
    </message>
    <message>
        <source>This result has only its points.</source>
        <translation>Ce résultat n’a que ses points.</translation>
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
        <translation>aucune</translation>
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
        <translation>%1 à %2</translation>
    </message>
    <message>
        <source>variable</source>
        <translation>variable</translation>
    </message>
    <message>
        <source>value</source>
        <translation>valeur</translation>
    </message>
    <message>
        <source>limits</source>
        <translation>limites</translation>
    </message>
</context>
<context>
    <name>paretoscope::VariationLesson</name>
    <message>
        <source>infeasible</source>
        <translation>irréalisable</translation>
    </message>
    <message>
        <source>unbounded</source>
        <translation>non borné</translation>
    </message>
    <message>
        <source>%1 = %2</source>
        <translation>%1 = %2</translation>
    </message>
    <message>
        <source>That is the end of the range.</source>
        <translation>C’est la fin de l’intervalle.</translation>
    </message>
    <message>
        <source>At %1, %2 reaches its bound, and no column can mend its row. Beyond that the problem is infeasible.</source>
        <translation>En %1, %2 atteint sa borne, et aucune colonne ne peut corriger sa ligne. Au-delà, le problème est irréalisable.</translation>
    </message>
    <message>
        <source>At %1, %2 reaches its bound and leaves. By the dual ratio test, %3 enters.</source>
        <translation>En %1, %2 atteint sa borne et sort. D’après le test du rapport dual, %3 entre.</translation>
    </message>
    <message>
        <source>At %1, the reduced cost of %2 reaches 0, and it enters.</source>
        <translation>En %1, le coût réduit de %2 s’annule, et elle entre.</translation>
    </message>
    <message>
        <source>Nothing blocks it, so beyond that the problem is unbounded.</source>
        <translation>Rien ne la bloque&#xa0;: au-delà, le problème n’est pas borné.</translation>
    </message>
    <message>
        <source>It reaches its own other bound first.</source>
        <translation>Elle atteint d’abord son autre borne.</translation>
    </message>
    <message>
        <source>By the ratio test, %1 leaves.</source>
        <translation>D’après le test du rapport, %1 sort.</translation>
    </message>
    <message>
        <source>varying %1</source>
        <translation>variation de %1</translation>
    </message>
    <message>
        <source>Now %1 stands for the limit of %2, and rises from %3.</source>
        <translation>%1 désigne maintenant la limite de %2, et croît à partir de %3.</translation>
    </message>
    <message>
        <source>Now %1 stands for the cost of %2, and rises from %3.</source>
        <translation>%1 désigne maintenant le coût de %2, et croît à partir de %3.</translation>
    </message>
    <message>
        <source>This basis is optimal for %1 ≤ %2 ≤ %3, with %4 = %5.</source>
        <translation>Cette base est optimale pour %1 ≤ %2 ≤ %3, avec %4 = %5.</translation>
    </message>
    <message>
        <source>This basis is optimal only at %1 = %2.</source>
        <translation>Cette base n’est optimale qu’en %1 = %2.</translation>
    </message>
</context>
<context>
    <name>paretoscope::VariationPanel</name>
    <message>
        <source>limit of %1</source>
        <translation>limite de %1</translation>
    </message>
    <message>
        <source>cost of %1</source>
        <translation>coût de %1</translation>
    </message>
    <message>
        <source>unbounded</source>
        <translation>non borné</translation>
    </message>
    <message>
        <source>infeasible</source>
        <translation>irréalisable</translation>
    </message>
    <message>
        <source>now</source>
        <translation>actuel</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Show the Pivots</source>
        <translation>Voir les pivots</translation>
    </message>
    <message>
        <source>The least value</source>
        <translation>La plus petite valeur</translation>
    </message>
    <message>
        <source>The greatest value</source>
        <translation>La plus grande valeur</translation>
    </message>
    <message>
        <source>The best value over the range</source>
        <translation>La meilleure valeur sur l’intervalle</translation>
    </message>
    <message>
        <source>to</source>
        <translation>à</translation>
    </message>
    <message>
        <source>Vary</source>
        <translation>Varier</translation>
    </message>
    <message>
        <source>from</source>
        <translation>de</translation>
    </message>
    <message>
        <source>for the best</source>
        <translation>pour le meilleur</translation>
    </message>
    <message>
        <source>The range needs two numbers, the smaller first.</source>
        <translation>L’intervalle demande deux nombres, le plus petit d’abord.</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>rien</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Résolution…</translation>
    </message>
    <message>
        <source>Choose a limit or a cost, and see the best value over its range.</source>
        <translation>Choisissez une limite ou un coût, et voyez la meilleure valeur sur son intervalle.</translation>
    </message>
    <message>
        <source>There is no best value anywhere in this range.</source>
        <translation>Il n’y a de meilleure valeur nulle part dans cet intervalle.</translation>
    </message>
</context>
<context>
    <name>paretoscope::WaypointBar</name>
    <message>
        <source>via</source>
        <translation>via</translation>
    </message>
    <message>
        <source>Add a node to pass through</source>
        <translation>Ajouter un nœud à traverser</translation>
    </message>
    <message>
        <source>avoiding</source>
        <translation>en évitant</translation>
    </message>
    <message>
        <source>Add a node to avoid</source>
        <translation>Ajouter un nœud à éviter</translation>
    </message>
    <message>
        <source>add a node</source>
        <translation>ajouter un nœud</translation>
    </message>
    <message>
        <source>%1 ×</source>
        <translation>%1 ×</translation>
    </message>
    <message>
        <source>Take out %1</source>
        <translation>Retirer %1</translation>
    </message>
</context>
<context>
    <name>paretoscope::WeightStrip</name>
    <message>
        <source>Which point is best for which weight</source>
        <translation>Quel point est le meilleur pour quel poids</translation>
    </message>
    <message>
        <source>The point that is best for λ × the first objective + (1 − λ) × the second. Where some range would be too narrow to see, all are drawn equally wide.</source>
        <translation>Le meilleur point pour λ × le premier objectif + (1 − λ) × le second. Si un intervalle est trop étroit pour être vu, tous sont dessinés de même largeur.</translation>
    </message>
    <message>
        <source>λ = 1</source>
        <translation>λ = 1</translation>
    </message>
    <message>
        <source>still to come</source>
        <translation>à venir</translation>
    </message>
    <message>
        <source>…</source>
        <translation>…</translation>
    </message>
    <message>
        <source>(%1, %2)</source>
        <translation>(%1&#xa0;; %2)</translation>
    </message>
    <message>
        <source>#%1</source>
        <translation>n°&#xa0;%1</translation>
    </message>
    <message>
        <source>λ = %1</source>
        <translation>λ = %1</translation>
    </message>
    <message>
        <source>not to scale</source>
        <translation>pas à l’échelle</translation>
    </message>
</context>
<context>
    <name>paretoscope::WhatIfPanel</name>
    <message>
        <source>Baselines</source>
        <translation>Références</translation>
    </message>
    <message>
        <source>Keep as a baseline</source>
        <translation>Garder comme référence</translation>
    </message>
    <message>
        <source>Differences from the baselines</source>
        <translation>Différences avec les références</translation>
    </message>
    <message>
        <source>Keep the frontier as a baseline, then edit the problem or switch off a link. The chart shows both, and the difference is summed up here.</source>
        <translation>Gardez le front comme référence, puis modifiez le problème ou désactivez un arc. Le graphique montre les deux, et la différence est résumée ici.</translation>
    </message>
    <message>
        <source>Remove Baseline</source>
        <translation>la suppression de la référence</translation>
    </message>
    <message>
        <source>Change Baseline</source>
        <translation>la modification de la référence</translation>
    </message>
    <message>
        <source>Baseline %1</source>
        <translation>Référence %1</translation>
    </message>
    <message>
        <source>Keep Baseline</source>
        <translation>l’ajout d’une référence</translation>
    </message>
    <message>
        <source>“%1” is compared once there is a result.</source>
        <translation>La comparaison avec «&#xa0;%1&#xa0;» se fera dès qu’il y aura un résultat.</translation>
    </message>
</context>
<context>
    <name>paretoscope::WorkbookDialog</name>
    <message>
        <source>arcs (lanes or links)</source>
        <translation>arcs (liaisons ou liens)</translation>
    </message>
    <message>
        <source>nodes (sites or places)</source>
        <translation>nœuds (sites ou lieux)</translation>
    </message>
    <message>
        <source>demands between nodes</source>
        <translation>demandes entre nœuds</translation>
    </message>
    <message>
        <source>a matrix of costs</source>
        <translation>une matrice de coûts</translation>
    </message>
    <message>
        <source>nothing to read</source>
        <translation>rien à lire</translation>
    </message>
    <message>
        <source>origin</source>
        <translation>origine</translation>
    </message>
    <message>
        <source>destination</source>
        <translation>destination</translation>
    </message>
    <message>
        <source>amount</source>
        <translation>quantité</translation>
    </message>
    <message>
        <source>not read</source>
        <translation>non lue</translation>
    </message>
    <message>
        <source>from node</source>
        <translation>origine</translation>
    </message>
    <message>
        <source>to node</source>
        <translation>destination</translation>
    </message>
    <message>
        <source>lower bound</source>
        <translation>borne inférieure</translation>
    </message>
    <message>
        <source>node</source>
        <translation>nœud</translation>
    </message>
    <message>
        <source>label</source>
        <translation>étiquette</translation>
    </message>
    <message>
        <source>supply</source>
        <translation>offre</translation>
    </message>
    <message>
        <source>demand</source>
        <translation>demande</translation>
    </message>
    <message>
        <source>latitude</source>
        <translation>latitude</translation>
    </message>
    <message>
        <source>longitude</source>
        <translation>longitude</translation>
    </message>
    <message>
        <source>zone</source>
        <translation>zone</translation>
    </message>
    <message>
        <source>capacity</source>
        <translation>capacité</translation>
    </message>
    <message>
        <source>attribute</source>
        <translation>attribut</translation>
    </message>
    <message>
        <source>What the Sheets Hold</source>
        <translation>Ce que contiennent les feuilles</translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation>Feuilles</translation>
    </message>
    <message>
        <source>The first rows</source>
        <translation>Les premières lignes</translation>
    </message>
    <message>
        <source>This sheet &amp;holds</source>
        <translation>Cette &amp;feuille contient</translation>
    </message>
    <message>
        <source>%1 will be read like this. Change whatever is not as you meant it.</source>
        <translation>%1 sera lu ainsi. Modifiez ce qui ne correspond pas à votre intention.</translation>
    </message>
    <message>
        <source>Meaning of column %1</source>
        <translation>Signification de la colonne %1</translation>
    </message>
    <message>
        <source>%1, rows: %L2
    %3</source>
        <translation>%1, lignes&#xa0;: %L2
    %3</translation>
    </message>
    <message>
        <source>A capacity limits what leaves the node. An attribute can go into an objective, such as a fixed cost of opening.</source>
        <translation>Une capacité limite ce qui quitte le nœud. Un attribut peut entrer dans un objectif, comme un coût fixe d’ouverture.</translation>
    </message>
    <message>
        <source>An attribute with numbers can be an objective. One with words tells arcs between the same nodes apart.</source>
        <translation>Un attribut numérique peut être un objectif. Un attribut textuel distingue les arcs entre les mêmes nœuds.</translation>
    </message>
    <message>
        <source>Each amount goes from its origin to its destination, and all share the capacities.</source>
        <translation>Chaque quantité va de son origine à sa destination, et toutes se partagent les capacités.</translation>
    </message>
    <message>
        <source>Each cell is an arc from its row to its column.</source>
        <translation>Chaque cellule est un arc de sa ligne vers sa colonne.</translation>
    </message>
    <message>
        <source>If this sheet is part of the network, say above what it holds.</source>
        <translation>Si cette feuille fait partie du réseau, indiquez ci-dessus ce qu’elle contient.</translation>
    </message>
</context>
</TS>
