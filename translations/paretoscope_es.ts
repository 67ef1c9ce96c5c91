<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>Core</name>
    <message>
        <source>no master variables were chosen, so they are %1</source>
        <translation>no se eligieron variables del maestro, así que son %1</translation>
    </message>
    <message>
        <source>the measure for the best solution must begin with max: or min:, as in “max: 2 x - y”</source>
        <translation>el criterio de la mejor solución debe empezar por max: o min:, como en «max: 2 x - y»</translation>
    </message>
    <message>
        <source>+ or -</source>
        <translation>+ o -</translation>
    </message>
    <message>
        <source>the measure “%1” is not a sum of terms such as 2 x - y</source>
        <translation>el criterio «%1» no es una suma de términos como 2 x - y</translation>
    </message>
    <message>
        <source>the measure names “%1”, which is neither a variable nor an objective</source>
        <translation>el criterio menciona «%1», que no es una variable ni un objetivo</translation>
    </message>
    <message>
        <source>%1 is not linear; choose a measure that adds up along the arcs</source>
        <translation>%1 no es lineal; elija un criterio que se sume a lo largo de los arcos</translation>
    </message>
    <message>
        <source>some arcs that take part have no %1; fill those in</source>
        <translation>algunos arcos que intervienen no tienen valor de %1; complételos</translation>
    </message>
    <message>
        <source>no efficient solution is best: %1 improves among them without end</source>
        <translation>ninguna solución eficiente es la mejor: %1 mejora indefinidamente entre ellas</translation>
    </message>
    <message>
        <source>%1 is not linear; choose objectives that add up along the arcs</source>
        <translation>%1 no es lineal; elija objetivos que se sumen a lo largo de los arcos</translation>
    </message>
    <message>
        <source>%1 measures a single route, not a flow</source>
        <translation>%1 mide una sola ruta, no un flujo</translation>
    </message>
    <message>
        <source>a flow needs two different ends</source>
        <translation>un flujo necesita dos extremos distintos</translation>
    </message>
    <message>
        <source>the amount is %1; it must be from 0 up to the limit of 1e20</source>
        <translation>la cantidad es %1; debe estar entre 0 y el límite de 1e20</translation>
    </message>
    <message>
        <source>%1 works both ways, so it cannot have a lower bound or a value that rewards flow; make it two one-way arcs</source>
        <translation>%1 es de doble sentido, así que no puede tener cota inferior ni un valor que premie el flujo; conviértalo en dos arcos de sentido único</translation>
    </message>
    <message>
        <source>the capacity of %1 is negative; leave it empty for no limit</source>
        <translation>la capacidad de %1 es negativa; déjela vacía si es ilimitada</translation>
    </message>
    <message>
        <source>supplies add up to %1 but demands to %2; no flow exists until they are equal</source>
        <translation>las ofertas suman %1, pero las demandas %2; no existe ningún flujo mientras no sean iguales</translation>
    </message>
    <message>
        <source>%1 must carry at least %2 but its capacity is %3</source>
        <translation>%1 debe llevar al menos %2, pero su capacidad es %3</translation>
    </message>
    <message>
        <source>no flow exists: a flow of %1 must leave %2, but no arc leads out; add one, or check the directions</source>
        <translation>no existe ningún flujo: de %2 debe salir un flujo de %1, pero no sale ningún arco; añada uno o revise los sentidos</translation>
    </message>
    <message>
        <source>no flow exists: a flow of %1 must leave %2, but the arcs that lead out carry at most %3; raise the capacity of %4</source>
        <translation>no existe ningún flujo: de %2 debe salir un flujo de %1, pero los arcos salientes llevan como máximo %3; aumente la capacidad de %4</translation>
    </message>
    <message>
        <source>only the first %1 steps were recorded, which is the limit</source>
        <translation>solo se registraron los primeros %1 pasos, que es el límite</translation>
    </message>
    <message>
        <source>no flow is efficient: sending ever more along arcs without a capacity keeps improving it; give those arcs a capacity, or check the signs of their costs</source>
        <translation>ningún flujo es eficiente: enviar cada vez más por arcos de capacidad ilimitada lo sigue mejorando; asigne una capacidad a esos arcos o revise los signos de sus costes</translation>
    </message>
    <message>
        <source>no solution is efficient: every one can be improved without end; check each objective’s sense, or add the missing bound</source>
        <translation>ninguna solución es eficiente: todas pueden mejorarse indefinidamente; revise el sentido de cada objetivo o añada la cota que falta</translation>
    </message>
    <message>
        <source>there are more solutions to list than the limit of %1</source>
        <translation>el número de soluciones por enumerar supera el límite de %1</translation>
    </message>
    <message>
        <source>only branch-and-cut uses the cuts that were asked for</source>
        <translation>solo el método de ramificar y cortar usa los cortes solicitados</translation>
    </message>
    <message>
        <source>no solution has whole numbers where it must, though some with fractions exist; loosen a constraint, or allow fractions</source>
        <translation>ninguna solución es entera donde debe serlo, aunque las hay fraccionarias; relaje una restricción o permita fracciones</translation>
    </message>
    <message>
        <source>the frontier runs on without end, so it has infinitely many integer points if it has any; give the variables bounds</source>
        <translation>la frontera no está acotada, así que, si tiene puntos enteros, tiene infinitos; acote las variables</translation>
    </message>
    <message>
        <source>the search went deeper than the limit of %1 levels; give the integer variables bounds</source>
        <translation>la búsqueda superó el límite de %1 niveles; acote las variables enteras</translation>
    </message>
    <message>
        <source>no flow in whole units exists: a supply is not whole, or an arc’s bounds have no whole number between them</source>
        <translation>no existe ningún flujo entero: una oferta no es entera, o no hay ningún entero entre las cotas de un arco</translation>
    </message>
    <message>
        <source>with all arcs open, ever more flow keeps improving it; give the arcs a capacity, or check the signs of their costs</source>
        <translation>con todos los arcos abiertos, aumentar el flujo lo mejora sin fin; asigne una capacidad a los arcos o revise los signos de sus costes</translation>
    </message>
    <message>
        <source>%1 has the probability 0; switch it off, or give it a small one</source>
        <translation>%1 tiene probabilidad 0; desactívelo o asígnele una pequeña</translation>
    </message>
    <message>
        <source>the charge of %1 is negative, so a trickle of flow would earn it</source>
        <translation>el coste fijo de %1 es negativo, así que un flujo ínfimo bastaría para cobrarlo</translation>
    </message>
    <message>
        <source>cannot write the file, so nothing on the disk was changed: %1</source>
        <translation>no se puede escribir el archivo, así que no se cambió nada en el disco: %1</translation>
    </message>
    <message>
        <source>“%1” and “%2” are two nodes; if they are one, spell them alike</source>
        <translation>«%1» y «%2» son dos nodos; si son el mismo, escríbalos igual</translation>
    </message>
    <message>
        <source>reading was stopped</source>
        <translation>se detuvo la lectura</translation>
    </message>
    <message>
        <source>this row has %1 cells but there are %2 headings; put quotes round a cell that holds “%3”</source>
        <translation>esta fila tiene %1 celdas, pero hay %2 encabezados; ponga entre comillas las celdas que contengan «%3»</translation>
    </message>
    <message>
        <source>the cell under “%1” is empty; name a node there, or remove the row</source>
        <translation>la celda bajo «%1» está vacía; indique un nodo o elimine la fila</translation>
    </message>
    <message>
        <source>two columns are headed “%1”; rename one</source>
        <translation>dos columnas se titulan «%1»; cambie el nombre de una</translation>
    </message>
    <message>
        <source>the %1 of %2 is %3, beyond the limit of %4</source>
        <translation>el valor %1 de %2 es %3, más allá del límite de %4</translation>
    </message>
    <message>
        <source>node %1 already has the supply %2</source>
        <translation>el nodo %1 ya tiene la oferta %2</translation>
    </message>
    <message>
        <source>the %1 of %2 is “%3”, which is not a number</source>
        <translation>el valor %1 de %2 es «%3», que no es un número</translation>
    </message>
    <message>
        <source>found no row of headings; a table of arcs needs the columns from and to, a table of nodes the column node</source>
        <translation>no se encontró una fila de encabezados; una tabla de arcos necesita las columnas from y to, y una de nodos, la columna node</translation>
    </message>
    <message>
        <source>there is no problem line, such as “p sp NODES ARCS”</source>
        <translation>falta una línea de problema, como «p sp NODES ARCS»</translation>
    </message>
    <message>
        <source>the header declares %1 arcs but the file has %2; is it cut short?</source>
        <translation>la cabecera declara %1 arcos, pero el archivo tiene %2; ¿está truncado?</translation>
    </message>
    <message>
        <source>expected a problem line such as “p sp NODES ARCS” before “%1”</source>
        <translation>se esperaba una línea de problema como «p sp NODES ARCS» antes de «%1»</translation>
    </message>
    <message>
        <source>“%1” does not belong in this kind of DIMACS file</source>
        <translation>«%1» no corresponde a este tipo de archivo DIMACS</translation>
    </message>
    <message>
        <source>DIMACS problems of the kind “%1” are not supported, only sp and min</source>
        <translation>no se admiten problemas DIMACS de tipo «%1», solo sp y min</translation>
    </message>
    <message>
        <source>this file has %1 arcs but the one before has %2; cost files must list the same arcs</source>
        <translation>este archivo tiene %1 arcos, pero el anterior tiene %2; los archivos de costes deben enumerar los mismos arcos</translation>
    </message>
    <message>
        <source>more objectives than the limit of %1</source>
        <translation>el número de objetivos supera el límite de %1</translation>
    </message>
    <message>
        <source>this arc has %1 numbers after its ends but the first arc has %2</source>
        <translation>este arco tiene %1 números tras sus extremos, pero el primero tiene %2</translation>
    </message>
    <message>
        <source>arc %1 is %2 in the file before; cost files must list the same arcs in the same order</source>
        <translation>el arco %1 es %2 en el archivo anterior; los archivos de costes deben enumerar los mismos arcos en el mismo orden</translation>
    </message>
    <message>
        <source>the %1 of arc %2 differs from the file before</source>
        <translation>el valor %1 del arco %2 difiere del archivo anterior</translation>
    </message>
    <message>
        <source>Paretoscope project</source>
        <translation>Proyecto de Paretoscope</translation>
    </message>
    <message>
        <source>GraphML network</source>
        <translation>Red GraphML</translation>
    </message>
    <message>
        <source>GML network</source>
        <translation>Red GML</translation>
    </message>
    <message>
        <source>DIMACS network</source>
        <translation>Red DIMACS</translation>
    </message>
    <message>
        <source>TNTP road network</source>
        <translation>Red viaria TNTP</translation>
    </message>
    <message>
        <source>Bensolve program</source>
        <translation>Programa de Bensolve</translation>
    </message>
    <message>
        <source>MPS program</source>
        <translation>Programa MPS</translation>
    </message>
    <message>
        <source>LP program</source>
        <translation>Programa LP</translation>
    </message>
    <message>
        <source>Workbook of arcs and nodes</source>
        <translation>Libro de arcos y nodos</translation>
    </message>
    <message>
        <source>Table of arcs, nodes or costs</source>
        <translation>Tabla de arcos, nodos o costes</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>el archivo está vacío</translation>
    </message>
    <message>
        <source>this sheet holds no arcs, nodes or matrix, and was passed over</source>
        <translation>esta hoja no contiene arcos, nodos ni una matriz, y se omitió</translation>
    </message>
    <message>
        <source>only the first graph of the file was read</source>
        <translation>solo se leyó el primer grafo del archivo</translation>
    </message>
    <message>
        <source>this is not GML: it needs a “graph [” with nodes and edges in it</source>
        <translation>esto no es GML: hace falta un «graph [» con nodos y aristas</translation>
    </message>
    <message>
        <source>this text has no closing quote</source>
        <translation>a este texto le faltan las comillas de cierre</translation>
    </message>
    <message>
        <source>the nesting is deeper than the limit of %1</source>
        <translation>el anidamiento supera el límite de %1 niveles</translation>
    </message>
    <message>
        <source>expected a name and its value, but found “%1”</source>
        <translation>se esperaba un nombre y su valor, pero se encontró «%1»</translation>
    </message>
    <message>
        <source>this ] closes nothing</source>
        <translation>este ] no cierra nada</translation>
    </message>
    <message>
        <source>this [ is never closed; is the file cut short?</source>
        <translation>este [ nunca se cierra; ¿está truncado el archivo?</translation>
    </message>
    <message>
        <source>this node has no id</source>
        <translation>este nodo no tiene id</translation>
    </message>
    <message>
        <source>the node %1 is declared twice</source>
        <translation>el nodo %1 está declarado dos veces</translation>
    </message>
    <message>
        <source>the %1 of %2 is “%3”, which is not a number within the limit of %4</source>
        <translation>el valor %1 de %2 es «%3», que no es un número dentro del límite de %4</translation>
    </message>
    <message>
        <source>the attribute “%1” has nearly another’s name, so it is called “%2”</source>
        <translation>el atributo «%1» se llama casi igual que otro, así que pasa a llamarse «%2»</translation>
    </message>
    <message>
        <source>this edge needs both a source and a target</source>
        <translation>esta arista necesita tanto source como target</translation>
    </message>
    <message>
        <source>this edge names the node %1, which is not declared</source>
        <translation>esta arista menciona el nodo %1, que no está declarado</translation>
    </message>
    <message>
        <source>the graph has no edges</source>
        <translation>el grafo no tiene aristas</translation>
    </message>
    <message>
        <source>this is not GraphML: it needs a &lt;graphml&gt; element with a &lt;graph&gt; in it</source>
        <translation>esto no es GraphML: hace falta un elemento &lt;graphml&gt; que contenga un &lt;graph&gt;</translation>
    </message>
    <message>
        <source>the key %1 is declared twice</source>
        <translation>la clave %1 está declarada dos veces</translation>
    </message>
    <message>
        <source>the key %1 is not declared</source>
        <translation>la clave %1 no está declarada</translation>
    </message>
    <message>
        <source>hyperedges are not supported</source>
        <translation>no se admiten hiperaristas</translation>
    </message>
    <message>
        <source>the JSON is broken or cut short near “%1”</source>
        <translation>el JSON está dañado o truncado cerca de «%1»</translation>
    </message>
    <message>
        <source>brackets are nested deeper than the limit of %1</source>
        <translation>el anidamiento de paréntesis o corchetes supera el límite de %1 niveles</translation>
    </message>
    <message>
        <source>expected “%1” but found “%2”</source>
        <translation>se esperaba «%1», pero se encontró «%2»</translation>
    </message>
    <message>
        <source>“%1” is not a number; write it like 12.5 or -3e4</source>
        <translation>«%1» no es un número; escríbalo como 12.5 o -3e4</translation>
    </message>
    <message>
        <source>the coefficient %1 reaches the limit of 1e20</source>
        <translation>el coeficiente %1 alcanza el límite de 1e20</translation>
    </message>
    <message>
        <source>%1 is more than the limit of %2</source>
        <translation>%1 supera el límite de %2</translation>
    </message>
    <message>
        <source>“%1” should be a count: a whole number from 0 up</source>
        <translation>«%1» debe ser un recuento: un número entero no negativo</translation>
    </message>
    <message>
        <source>“%1” should be a whole number from 1 to %2, as the header declares</source>
        <translation>«%1» debe ser un número entero de 1 a %2, como declara la cabecera</translation>
    </message>
    <message>
        <source>a program starts with an objective, such as “max profit: 5 x + 4 y”</source>
        <translation>un programa empieza por un objetivo, como «max beneficio: 5 x + 4 y»</translation>
    </message>
    <message>
        <source>there is text after End; move it above, or remove End</source>
        <translation>hay texto después de End; muévalo más arriba o quite End</translation>
    </message>
    <message>
        <source>the section “%1” is not supported: no SOS, scenarios, or semi-continuous, piecewise or general constraints</source>
        <translation>no se admite la sección «%1»: ni SOS, ni escenarios, ni restricciones semicontinuas, a trozos o generales</translation>
    </message>
    <message>
        <source>expected +, − or a new line after “%1”; a linear term is a number times one variable</source>
        <translation>se esperaba +, − o una línea nueva después de «%1»; un término lineal es un número por una sola variable</translation>
    </message>
    <message>
        <source>expected +, − or the name of another objective after “%1”</source>
        <translation>se esperaba +, − o el nombre de otro objetivo después de «%1»</translation>
    </message>
    <message>
        <source>expected a number after “%1”</source>
        <translation>se esperaba un número después de «%1»</translation>
    </message>
    <message>
        <source>two objectives are called %1; rename one</source>
        <translation>dos objetivos se llaman %1; cambie el nombre de uno</translation>
    </message>
    <message>
        <source>expected &lt;=, &gt;= or = after “%1”</source>
        <translation>se esperaba &lt;=, &gt;= o = después de «%1»</translation>
    </message>
    <message>
        <source>a range is written like “2 &lt;= x + y &lt;= 5”; put anything else in two constraints</source>
        <translation>un rango se escribe como «2 &lt;= x + y &lt;= 5»; para lo demás, use dos restricciones</translation>
    </message>
    <message>
        <source>infinity can only stand alone, as a limit</source>
        <translation>el infinito solo puede aparecer aislado, como límite</translation>
    </message>
    <message>
        <source>%1 is still at least 0, as every variable is by default; add “%1 free” to let it be negative</source>
        <translation>%1 sigue valiendo al menos 0, como toda variable por defecto; añada «%1 free» para que pueda ser negativa</translation>
    </message>
    <message>
        <source>“%1” could be a name or a comment; put a blank after # for a comment, or rename it</source>
        <translation>«%1» podría ser un nombre o un comentario; ponga un espacio tras # si es un comentario, o cambie el nombre</translation>
    </message>
    <message>
        <source>“%1” is not linear; if it is meant as a name, write it without brackets</source>
        <translation>«%1» no es lineal; si es un nombre, escríbalo sin paréntesis</translation>
    </message>
    <message>
        <source>“%1” is declared as a whole number but used nowhere; is it misspelt?</source>
        <translation>«%1» se declara entera, pero no se usa en ningún sitio; ¿está mal escrita?</translation>
    </message>
    <message>
        <source>“%1” is used only once; did you mean “%2”?</source>
        <translation>«%1» solo se usa una vez; ¿quería decir «%2»?</translation>
    </message>
    <message>
        <source>“%1” is read as a variable; if it is a unit, leave it out</source>
        <translation>«%1» se lee como variable; si es una unidad, omítala</translation>
    </message>
    <message>
        <source>“%1” cannot be a name here; start with a letter, and avoid blanks, signs and keywords</source>
        <translation>«%1» no puede ser un nombre aquí; empiece por una letra y evite espacios, signos y palabras clave</translation>
    </message>
    <message>
        <source>the name “%1” is taken</source>
        <translation>el nombre «%1» ya está en uso</translation>
    </message>
    <message>
        <source>quadratic terms and powers are not supported; the program must be linear</source>
        <translation>no se admiten términos cuadráticos ni potencias; el programa debe ser lineal</translation>
    </message>
    <message>
        <source>indicator constraints are not supported</source>
        <translation>no se admiten restricciones indicadoras</translation>
    </message>
    <message>
        <source>“%1” has no meaning in a linear program</source>
        <translation>«%1» no tiene sentido en un programa lineal</translation>
    </message>
    <message>
        <source>expected the name of a variable after “%1”</source>
        <translation>se esperaba el nombre de una variable después de «%1»</translation>
    </message>
    <message>
        <source>multiplying or dividing by a variable is not linear; use a number here</source>
        <translation>multiplicar o dividir por una variable no es lineal; use aquí un número</translation>
    </message>
    <message>
        <source>this divides by zero</source>
        <translation>esto es una división por cero</translation>
    </message>
    <message>
        <source>expected a number or a variable after “%1”</source>
        <translation>se esperaba un número o una variable después de «%1»</translation>
    </message>
    <message>
        <source>expected a closing bracket after “%1”</source>
        <translation>se esperaba un paréntesis de cierre después de «%1»</translation>
    </message>
    <message>
        <source>two matrices are called “%1”; put another name into the corner of one</source>
        <translation>dos matrices se llaman «%1»; ponga otro nombre en la esquina de una</translation>
    </message>
    <message>
        <source>each row and column of a matrix needs a name of its own</source>
        <translation>cada fila y cada columna de una matriz necesita un nombre propio</translation>
    </message>
    <message>
        <source>“%1” is not in the matrix before; both need the same rows and columns</source>
        <translation>«%1» no está en la matriz anterior; ambas deben tener las mismas filas y columnas</translation>
    </message>
    <message>
        <source>this row has %1 cells but there are %2 headings</source>
        <translation>esta fila tiene %1 celdas, pero hay %2 encabezados</translation>
    </message>
    <message>
        <source>“%1” looks like a row of sums; remove it, or call it “demand” if it holds the demands</source>
        <translation>«%1» parece una fila de totales; elimínela, o llámela «demand» si contiene las demandas</translation>
    </message>
    <message>
        <source>“%1” is not a number within the limit; leave a cell empty where there is no arc</source>
        <translation>«%1» no es un número dentro del límite; deje la celda vacía donde no haya arco</translation>
    </message>
    <message>
        <source>the amount of %1 differs from the matrix before, which is the one to give supplies and demands</source>
        <translation>la cantidad de %1 difiere de la matriz anterior, que es la que fija las ofertas y las demandas</translation>
    </message>
    <message>
        <source>the supplies exceed the demands, so the rest goes to a node “%1” at no cost</source>
        <translation>las ofertas superan a las demandas, así que el resto va sin coste a un nodo «%1»</translation>
    </message>
    <message>
        <source>the file ends without its last line, “%1”; is it cut short?</source>
        <translation>el archivo termina sin su última línea, «%1»; ¿está truncado?</translation>
    </message>
    <message>
        <source>the section %1 is not supported; the program must be linear</source>
        <translation>no se admite la sección %1; el programa debe ser lineal</translation>
    </message>
    <message>
        <source>OBJNAME is passed over: every N row is an objective, until the question picks some</source>
        <translation>se omite OBJNAME: cada fila N es un objetivo, hasta que la pregunta elija algunos</translation>
    </message>
    <message>
        <source>this line does not keep to the fixed columns of MPS, which names with blanks need</source>
        <translation>esta línea no respeta las columnas fijas de MPS, necesarias para los nombres con espacios</translation>
    </message>
    <message>
        <source>the row %1 is declared twice</source>
        <translation>la fila %1 está declarada dos veces</translation>
    </message>
    <message>
        <source>the row %1 is not declared under ROWS</source>
        <translation>la fila %1 no está declarada en ROWS</translation>
    </message>
    <message>
        <source>the marker %1 is not supported</source>
        <translation>no se admite el marcador %1</translation>
    </message>
    <message>
        <source>%1 has a second coefficient in the row %2</source>
        <translation>%1 tiene un segundo coeficiente en la fila %2</translation>
    </message>
    <message>
        <source>the set “%1” is ignored; only the first, “%2”, counts</source>
        <translation>se ignora el conjunto «%1»; solo cuenta el primero, «%2»</translation>
    </message>
    <message>
        <source>the row %1 has a second right-hand side</source>
        <translation>la fila %1 tiene un segundo término independiente</translation>
    </message>
    <message>
        <source>semi-continuous variables are not supported</source>
        <translation>no se admiten variables semicontinuas</translation>
    </message>
    <message>
        <source>the column %1 does not appear under COLUMNS</source>
        <translation>la columna %1 no aparece en COLUMNS</translation>
    </message>
    <message>
        <source>%1 has a negative upper bound and no lower one, so it may be any amount below</source>
        <translation>%1 tiene cota superior negativa y ninguna inferior, así que puede tomar cualquier valor por debajo</translation>
    </message>
    <message>
        <source>integer columns without a line under BOUNDS are 0 or 1; a PL line lifts that (columns: %1)</source>
        <translation>las columnas enteras sin línea en BOUNDS valen 0 o 1; una línea PL quita esa limitación (columnas: %1)</translation>
    </message>
    <message>
        <source>nodes and arcs that are switched off are left out</source>
        <translation>se omiten los nodos y arcos desactivados</translation>
    </message>
    <message>
        <source>names that a spreadsheet would run as a formula begin with an added ’</source>
        <translation>a los nombres que una hoja de cálculo ejecutaría como fórmula se les antepone un ’</translation>
    </message>
    <message>
        <source>the attribute “type” now says which arcs work both ways</source>
        <translation>el atributo «type» indica ahora qué arcos son de doble sentido</translation>
    </message>
    <message>
        <source>zones are written as ordinary nodes, which routes may pass through</source>
        <translation>las zonas se escriben como nodos normales, que las rutas pueden atravesar</translation>
    </message>
    <message>
        <source>DIMACS needs an attribute with a number on every arc</source>
        <translation>DIMACS necesita un atributo con un número en cada arco</translation>
    </message>
    <message>
        <source>DIMACS has no names: cost1, cost2 and so on are %1</source>
        <translation>DIMACS no tiene nombres: cost1, cost2, etc. son %1</translation>
    </message>
    <message>
        <source>these attributes are left out: %1</source>
        <translation>se omiten estos atributos: %1</translation>
    </message>
    <message>
        <source>the nodes are numbered from 1, in their order</source>
        <translation>los nodos se numeran en orden desde 1</translation>
    </message>
    <message>
        <source>each two-way arc is written as two arcs</source>
        <translation>cada arco de doble sentido se escribe como dos arcos</translation>
    </message>
    <message>
        <source>supplies are left out; a .min file holds them</source>
        <translation>se omiten las ofertas; un archivo .min las conserva</translation>
    </message>
    <message>
        <source>positions are left out</source>
        <translation>se omiten las posiciones</translation>
    </message>
    <message>
        <source>the %1 here could be %2 or %3, and nothing in the file shows which decimal mark it uses</source>
        <translation>el valor %1 podría ser aquí %2 o %3, y nada en el archivo indica qué separador decimal usa</translation>
    </message>
    <message>
        <source>VLP has no names: variables, rows and objectives are numbered</source>
        <translation>VLP no tiene nombres: las variables, las filas y los objetivos se numeran</translation>
    </message>
    <message>
        <source>VLP has no integer variables: this is the relaxation</source>
        <translation>VLP no tiene variables enteras: esta es la relajación</translation>
    </message>
    <message>
        <source>VLP has one sense for all objectives: the others have their signs turned</source>
        <translation>VLP tiene un solo sentido para todos los objetivos: los demás cambian de signo</translation>
    </message>
    <message>
        <source>VLP has no constants: a last variable, fixed at 1, stands for them</source>
        <translation>VLP no tiene constantes: las representa una última variable, fijada en 1</translation>
    </message>
    <message>
        <source>this is not a Paretoscope project</source>
        <translation>esto no es un proyecto de Paretoscope</translation>
    </message>
    <message>
        <source>this project was saved by a newer Paretoscope, in format version %1; this one reads up to version %2, so update it</source>
        <translation>este proyecto se guardó con un Paretoscope más reciente, en la versión %1 del formato; este lee hasta la versión %2, así que actualícelo</translation>
    </message>
    <message>
        <source>expected something like %2 here</source>
        <translation>aquí se esperaba algo como %2</translation>
    </message>
    <message>
        <source>“%1” should be something like %2</source>
        <translation>«%1» debe ser algo como %2</translation>
    </message>
    <message>
        <source>“%1” does not belong here; the fields are %2</source>
        <translation>«%1» no corresponde aquí; los campos son %2</translation>
    </message>
    <message>
        <source>“%1” is given twice</source>
        <translation>«%1» aparece dos veces</translation>
    </message>
    <message>
        <source>“%1” is missing</source>
        <translation>falta «%1»</translation>
    </message>
    <message>
        <source>“%1” should be one of %2</source>
        <translation>«%1» debe ser uno de estos valores: %2</translation>
    </message>
    <message>
        <source>the number %1 is too large</source>
        <translation>el número %1 es demasiado grande</translation>
    </message>
    <message>
        <source>a point needs one value for each of its %1 objectives</source>
        <translation>un punto necesita un valor para cada uno de sus %1 objetivos</translation>
    </message>
    <message>
        <source>“%1” is not the id of any node</source>
        <translation>«%1» no es el id de ningún nodo</translation>
    </message>
    <message>
        <source>“%1” is not listed under attributes</source>
        <translation>«%1» no figura en attributes</translation>
    </message>
    <message>
        <source>a linear program or a project cannot be combined with other files; open it alone</source>
        <translation>un programa lineal o un proyecto no puede combinarse con otros archivos; ábralo por separado</translation>
    </message>
    <message>
        <source>more nodes than the limit of %1</source>
        <translation>el número de nodos supera el límite de %1</translation>
    </message>
    <message>
        <source>more arcs than the limit of %1</source>
        <translation>el número de arcos supera el límite de %1</translation>
    </message>
    <message>
        <source>%1 is in %2 here but in %3 in an earlier file</source>
        <translation>%1 está aquí en %2, pero en %3 en un archivo anterior</translation>
    </message>
    <message>
        <source>more attributes than the limit of %1</source>
        <translation>el número de atributos supera el límite de %1</translation>
    </message>
    <message>
        <source>more non-zeros than the limit of %1</source>
        <translation>el número de coeficientes no nulos supera el límite de %1</translation>
    </message>
    <message>
        <source>the program has no objective</source>
        <translation>el programa no tiene objetivo</translation>
    </message>
    <message>
        <source>there are no arcs; open a file of nodes together with its file of arcs</source>
        <translation>no hay arcos; abra el archivo de nodos junto con su archivo de arcos</translation>
    </message>
    <message>
        <source>no arc touches these nodes: %1</source>
        <translation>ningún arco toca estos nodos: %1</translation>
    </message>
    <message>
        <source>“%1” is missing, or of the wrong type</source>
        <translation>«%1» falta o es de un tipo incorrecto</translation>
    </message>
    <message>
        <source>expected a number here</source>
        <translation>aquí se esperaba un número</translation>
    </message>
    <message>
        <source>there is no arc %1; is this the result of another network?</source>
        <translation>no existe el arco %1; ¿es el resultado de otra red?</translation>
    </message>
    <message>
        <source>this result is for the objectives %1</source>
        <translation>este resultado corresponde a los objetivos %1</translation>
    </message>
    <message>
        <source>“%1” is not a status</source>
        <translation>«%1» no es un estado</translation>
    </message>
    <message>
        <source>there is no variable %1; is this the result of another program?</source>
        <translation>no existe la variable %1; ¿es el resultado de otro programa?</translation>
    </message>
    <message>
        <source>a route without arcs has no alternatives</source>
        <translation>una ruta sin arcos no tiene alternativas</translation>
    </message>
    <message>
        <source>a ray needs a direction</source>
        <translation>un rayo necesita una dirección</translation>
    </message>
    <message>
        <source>this problem cannot be written in that format; choose a name that ends in %1</source>
        <translation>este problema no puede escribirse en ese formato; elija un nombre que termine en %1</translation>
    </message>
    <message>
        <source>the question was written as a linear program; the network itself cannot be read back from it</source>
        <translation>la pregunta se escribió como programa lineal; la red en sí no puede recuperarse de él</translation>
    </message>
    <message>
        <source>the question is left out; only a .pscope project keeps it</source>
        <translation>se omite la pregunta; solo un proyecto .pscope la conserva</translation>
    </message>
    <message>
        <source>bookmarks and baselines are left out; only a .pscope project keeps them</source>
        <translation>se omiten los marcadores y las referencias; solo un proyecto .pscope los conserva</translation>
    </message>
    <message>
        <source>the nodes are in %1; open the two files together</source>
        <translation>los nodos están en %1; abra los dos archivos juntos</translation>
    </message>
    <message>
        <source>a quotation mark opens here and is never closed</source>
        <translation>aquí se abren unas comillas que nunca se cierran</translation>
    </message>
    <message>
        <source>there is no column “%1”; the columns are %2</source>
        <translation>no existe la columna «%1»; las columnas son %2</translation>
    </message>
    <message>
        <source>from and to must be two different columns</source>
        <translation>hacen falta dos columnas distintas para from y to</translation>
    </message>
    <message>
        <source>cannot read the file: %1</source>
        <translation>no se puede leer el archivo: %1</translation>
    </message>
    <message>
        <source>the text is longer than the limit of 2 GiB</source>
        <translation>el texto supera el límite de 2 GiB</translation>
    </message>
    <message>
        <source>the gzip data is damaged or cut short; fetch or pack the file again</source>
        <translation>los datos gzip están dañados o truncados; vuelva a descargar o comprimir el archivo</translation>
    </message>
    <message>
        <source>this is an old or a locked workbook, or an archive; save it as .xlsx or CSV</source>
        <translation>esto es un libro antiguo o bloqueado, o un archivo comprimido; guárdelo como .xlsx o CSV</translation>
    </message>
    <message>
        <source>the text is not valid %1 from here on; save the file as UTF-8</source>
        <translation>a partir de aquí el texto no es %1 válido; guarde el archivo como UTF-8</translation>
    </message>
    <message>
        <source>the text is not UTF-8 and was read as Windows-1252; if names look wrong, save it as UTF-8</source>
        <translation>el texto no es UTF-8 y se leyó como Windows-1252; si los nombres se ven mal, guárdelo como UTF-8</translation>
    </message>
    <message>
        <source>this is not a text file: it holds a zero byte</source>
        <translation>esto no es un archivo de texto: contiene un byte nulo</translation>
    </message>
    <message>
        <source>“%1” does not belong in a VLP file, whose lines start with c, a, o, i, j or e</source>
        <translation>«%1» no corresponde a un archivo VLP, cuyas líneas empiezan por c, a, o, i, j o e</translation>
    </message>
    <message>
        <source>ordering cones (“%1”) are not supported, only the ordinary one</source>
        <translation>no se admiten conos de orden («%1»), solo el habitual</translation>
    </message>
    <message>
        <source>this archive is not an .xlsx workbook; unpack it, or save the sheets as .xlsx or CSV</source>
        <translation>este archivo comprimido no es un libro .xlsx; descomprímalo o guarde las hojas como .xlsx o CSV</translation>
    </message>
    <message>
        <source>the workbook is damaged or cut short; save it again</source>
        <translation>el libro está dañado o truncado; vuelva a guardarlo</translation>
    </message>
    <message>
        <source>the formula in %1 has no value yet; open the workbook in a spreadsheet and save it</source>
        <translation>la fórmula de %1 aún no tiene valor; abra el libro en una hoja de cálculo y guárdelo</translation>
    </message>
    <message>
        <source>the XML is broken or cut short: %1</source>
        <translation>el XML está dañado o truncado: %1</translation>
    </message>
    <message>
        <source>no solution exists: %1 must be at least %2 but at most %3</source>
        <translation>no existe solución: %1 debe valer al menos %2, pero como máximo %3</translation>
    </message>
    <message>
        <source>no solution meets all the constraints; loosen one of them or a bound</source>
        <translation>ninguna solución cumple todas las restricciones; relaje una de ellas o una cota</translation>
    </message>
    <message>
        <source>no solution exists, because these cannot all hold: %1; loosen one of them</source>
        <translation>no existe solución, porque estas condiciones son incompatibles: %1; relaje una de ellas</translation>
    </message>
    <message>
        <source>there are more efficient bases than the limit of %1</source>
        <translation>el número de bases eficientes supera el límite de %1</translation>
    </message>
    <message>
        <source>visiting every efficient basis takes a tableau, and this one would pass the limit of %1 cells; ask for the vertices alone, with the method auto</source>
        <translation>visitar todas las bases eficientes requiere una tabla, y esta superaría el límite de %1 celdas; pida solo los vértices, con el método auto</translation>
    </message>
    <message>
        <source>%1 improves without end; give the variables bounds</source>
        <translation>%1 mejora indefinidamente; acote las variables</translation>
    </message>
    <message>
        <source>the %1 of %2 is %3; the limit is 1e20</source>
        <translation>el valor %1 de %2 es %3; el límite es 1e20</translation>
    </message>
    <message>
        <source>%1 multiplies probabilities from 0 to 1, but %2 has %3</source>
        <translation>%1 multiplica probabilidades de 0 a 1, pero %2 tiene el valor %3</translation>
    </message>
    <message>
        <source>km needs the nodes’ latitude and longitude; add a table of nodes with the columns node, lat and lon</source>
        <translation>el objetivo km necesita la latitud y la longitud de los nodos; añada una tabla de nodos con las columnas node, lat y lon</translation>
    </message>
    <message>
        <source>%1 has no value for %2</source>
        <translation>%1 no tiene valor de %2</translation>
    </message>
    <message>
        <source>arcs left out for lack of a value: %1</source>
        <translation>arcos omitidos por falta de valor: %1</translation>
    </message>
    <message>
        <source>the values of %1 span more than %2 digits and were rounded to multiples of 1e%3</source>
        <translation>los valores de %1 abarcan más de %2 cifras y se redondearon a múltiplos de 1e%3</translation>
    </message>
    <message>
        <source>there is not enough memory for this</source>
        <translation>no hay memoria suficiente para esto</translation>
    </message>
    <message>
        <source>internal failure: %1</source>
        <translation>error interno: %1</translation>
    </message>
    <message>
        <source>several nodes are called “%1”; name one by its id: %2</source>
        <translation>varios nodos se llaman «%1»; indique uno por su id: %2</translation>
    </message>
    <message>
        <source>there is no node “%1”; did you mean “%2”?</source>
        <translation>no existe el nodo «%1»; ¿quería decir «%2»?</translation>
    </message>
    <message>
        <source>there is no node “%1”; the nodes are %2</source>
        <translation>no existe el nodo «%1»; los nodos son %2</translation>
    </message>
    <message>
        <source>a name cannot be empty</source>
        <translation>un nombre no puede estar vacío</translation>
    </message>
    <message>
        <source>the resolution must be from 30 to 2400 dots an inch, and the font from 4 to 72 points</source>
        <translation>la resolución debe estar entre 30 y 2400 puntos por pulgada, y la fuente entre 4 y 72 puntos</translation>
    </message>
    <message>
        <source>the figure would pass the limit of %1 pixels a side; lower its size or its resolution</source>
        <translation>la figura superaría el límite de %1 píxeles por lado; reduzca su tamaño o su resolución</translation>
    </message>
    <message>
        <source>the figure is too small for its font; enlarge it, or choose a smaller font</source>
        <translation>la figura es demasiado pequeña para su fuente; amplíela o elija una fuente menor</translation>
    </message>
    <message>
        <source>there is no objective “%1”; did you mean “%2”? The choices are %3</source>
        <translation>no existe el objetivo «%1»; ¿quería decir «%2»? Las opciones son %3</translation>
    </message>
    <message>
        <source>there is no objective “%1”; the choices are %2</source>
        <translation>no existe el objetivo «%1»; las opciones son %2</translation>
    </message>
    <message>
        <source>the arcs have no column of numbers to use as an objective</source>
        <translation>los arcos no tienen ninguna columna de números que sirva de objetivo</translation>
    </message>
    <message>
        <source>choose the objectives among %1</source>
        <translation>elija los objetivos entre %1</translation>
    </message>
    <message>
        <source>the program has no objective; add one, such as “min cost: 2 x + y”</source>
        <translation>el programa no tiene objetivo; añada uno, como «min coste: 2 x + y»</translation>
    </message>
    <message>
        <source>this is a linear program; ends, amounts, whole flows and directions belong to networks</source>
        <translation>esto es un programa lineal; los extremos, las cantidades, los flujos enteros y los sentidos son propios de las redes</translation>
    </message>
    <message>
        <source>choose both ends: where to start and where to arrive</source>
        <translation>elija ambos extremos: el origen y el destino</translation>
    </message>
    <message>
        <source>the network has no supplies, so choose two ends</source>
        <translation>la red no tiene ofertas, así que elija dos extremos</translation>
    </message>
    <message>
        <source>going round the cycle %1 improves %2 each time, so no route is best; change a value on it, or the objective’s sense</source>
        <translation>cada vuelta al ciclo %1 mejora %2, así que ninguna ruta es la mejor; cambie uno de sus valores o el sentido del objetivo</translation>
    </message>
    <message>
        <source>no route leads from %1 to %2; check the arcs’ directions, or choose other ends</source>
        <translation>ninguna ruta lleva de %1 a %2; revise el sentido de los arcos o elija otros extremos</translation>
    </message>
    <message>
        <source>%1 belongs to flows; a route pays each arc once anyway, so use the plain column</source>
        <translation>%1 es propio de los flujos; una ruta ya paga cada arco una sola vez, así que use la columna tal cual</translation>
    </message>
    <message>
        <source>%1, a route’s smallest value, can only be maximised</source>
        <translation>%1, el menor valor de una ruta, solo puede maximizarse</translation>
    </message>
    <message>
        <source>a route without arcs has no bottleneck; choose two different ends</source>
        <translation>una ruta sin arcos no tiene cuello de botella; elija dos extremos distintos</translation>
    </message>
    <message>
        <source>listing all routes that tie takes more labels than the limit of %1</source>
        <translation>enumerar todas las rutas empatadas supera el límite de %1 etiquetas</translation>
    </message>
    <message>
        <source>Label setting</source>
        <translation>Fijación de etiquetas</translation>
    </message>
    <message>
        <source>Routes: all of them, also those that no weighting finds</source>
        <translation>Rutas: todas, incluso las que ninguna ponderación encuentra</translation>
    </message>
    <message>
        <source>Network simplex</source>
        <translation>Símplex de redes</translation>
    </message>
    <message>
        <source>Flows: from spanning tree to spanning tree, exactly</source>
        <translation>Flujos: de árbol generador en árbol generador, de forma exacta</translation>
    </message>
    <message>
        <source>Parametric simplex</source>
        <translation>Símplex paramétrico</translation>
    </message>
    <message>
        <source>Programs, and flows as programs: from vertex to vertex</source>
        <translation>Programas, y flujos como programas: de vértice en vértice</translation>
    </message>
    <message>
        <source>Dichotomy</source>
        <translation>Dicotomía</translation>
    </message>
    <message>
        <source>Programs and flows: one weighted problem for each vertex and edge</source>
        <translation>Programas y flujos: un problema ponderado por cada vértice y arista</translation>
    </message>
    <message>
        <source>Weight space</source>
        <translation>Espacio de pesos</translation>
    </message>
    <message>
        <source>The same for any number of objectives (dual Benson)</source>
        <translation>Lo mismo para cualquier número de objetivos (Benson dual)</translation>
    </message>
    <message>
        <source>Benders</source>
        <translation>Benders</translation>
    </message>
    <message>
        <source>Programs with a master part: one sweep, with cuts</source>
        <translation>Programas con una parte maestra: un solo barrido, con cortes</translation>
    </message>
    <message>
        <source>Dichotomic Benders</source>
        <translation>Benders dicotómico</translation>
    </message>
    <message>
        <source>The same, by ordinary Benders for each weighting</source>
        <translation>Lo mismo, con Benders clásico para cada ponderación</translation>
    </message>
    <message>
        <source>ε-constraint</source>
        <translation>ε-restricción</translation>
    </message>
    <message>
        <source>Integer problems: one objective at a time, under limits</source>
        <translation>Problemas enteros: un objetivo cada vez, con límites en los demás</translation>
    </message>
    <message>
        <source>Branch and bound</source>
        <translation>Ramificar y acotar</translation>
    </message>
    <message>
        <source>Integer problems: one tree, bounded by relaxations</source>
        <translation>Problemas enteros: un solo árbol, acotado por relajaciones</translation>
    </message>
    <message>
        <source>Branch and cut</source>
        <translation>Ramificar y cortar</translation>
    </message>
    <message>
        <source>The same, with cuts at each node</source>
        <translation>Lo mismo, con cortes en cada nodo</translation>
    </message>
    <message>
        <source>Cut and branch</source>
        <translation>Cortar y ramificar</translation>
    </message>
    <message>
        <source>The same, from the root’s integer hull</source>
        <translation>Lo mismo, a partir de la envolvente entera de la raíz</translation>
    </message>
    <message>
        <source>Branching on arcs</source>
        <translation>Ramificar en arcos</translation>
    </message>
    <message>
        <source>Flows with charges: a tree of open and closed arcs</source>
        <translation>Flujos con costes fijos: un árbol de arcos abiertos y cerrados</translation>
    </message>
    <message>
        <source>the method “%1” does not answer this kind of question; use auto or %2</source>
        <translation>el método «%1» no responde a este tipo de pregunta; use auto o %2</translation>
    </message>
    <message>
        <source>there is no method “%1”; use auto or %2</source>
        <translation>no existe el método «%1»; use auto o %2</translation>
    </message>
    <message>
        <source>the time limit was reached; the frontier is incomplete</source>
        <translation>se alcanzó el límite de tiempo; la frontera está incompleta</translation>
    </message>
    <message>
        <source>stopped on request; the frontier is incomplete</source>
        <translation>detenido a petición; la frontera está incompleta</translation>
    </message>
    <message>
        <source>rounding errors stopped the search; bring the coefficients closer in size</source>
        <translation>los errores de redondeo detuvieron la búsqueda; acerque los órdenes de magnitud de los coeficientes</translation>
    </message>
    <message>
        <source>memory ran out; the frontier is incomplete</source>
        <translation>se agotó la memoria; la frontera está incompleta</translation>
    </message>
    <message>
        <source>only the Benders methods use the master variables</source>
        <translation>solo los métodos de Benders usan las variables del maestro</translation>
    </message>
    <message>
        <source>the flow of point %1 uses arc %2 in a way that it may not</source>
        <translation>el flujo del punto %1 usa el arco %2 de un modo no permitido</translation>
    </message>
    <message>
        <source>the solution of point %1 breaks the limits of %2</source>
        <translation>la solución del punto %1 incumple los límites de %2</translation>
    </message>
    <message>
        <source>the route of point %1 cannot take arc %2 where it does</source>
        <translation>la ruta del punto %1 no puede tomar el arco %2 en ese lugar</translation>
    </message>
    <message>
        <source>the route of point %1 does not arrive</source>
        <translation>la ruta del punto %1 no llega al destino</translation>
    </message>
    <message>
        <source>going round some cycle improves an objective each time, so no route is best</source>
        <translation>cada vuelta a cierto ciclo mejora un objetivo, así que ninguna ruta es la mejor</translation>
    </message>
    <message>
        <source>the status does not fit the number of points, %1</source>
        <translation>el estado no concuerda con el número de puntos, %1</translation>
    </message>
    <message>
        <source>there is no solution</source>
        <translation>no hay solución</translation>
    </message>
    <message>
        <source>there is no solution, so the status should be infeasible</source>
        <translation>no hay solución, así que el estado debería ser infeasible</translation>
    </message>
    <message>
        <source>the best solution by the further measure was not checked</source>
        <translation>no se comprobó la mejor solución según el criterio adicional</translation>
    </message>
    <message>
        <source>the result is partial, so it was not checked for missing or better points</source>
        <translation>el resultado es parcial, así que no se buscaron puntos ausentes o mejores</translation>
    </message>
    <message>
        <source>that no solution is efficient was not checked</source>
        <translation>no se comprobó que ninguna solución sea eficiente</translation>
    </message>
    <message>
        <source>the frontier does not run on in the direction %1</source>
        <translation>la frontera no se prolonga en la dirección %1</translation>
    </message>
    <message>
        <source>no solution is as good as the point %1</source>
        <translation>ninguna solución es tan buena como el punto %1</translation>
    </message>
    <message>
        <source>point %1 is given as %2, but its solution has %3</source>
        <translation>el punto %1 figura como %2, pero su solución da %3</translation>
    </message>
    <message>
        <source>each solution is feasible and has its stated values (solutions: %1)</source>
        <translation>cada solución es factible y tiene los valores indicados (soluciones: %1)</translation>
    </message>
    <message>
        <source>whether some solution reaches each point that is given without one could not be told (points: %1)</source>
        <translation>no se pudo determinar si cada punto dado sin solución es alcanzable (puntos: %1)</translation>
    </message>
    <message>
        <source>each ray, and each point that is given without a solution, can be reached</source>
        <translation>cada rayo y cada punto dado sin solución es alcanzable</translation>
    </message>
    <message>
        <source>the point %1 is as good as %2 in every objective</source>
        <translation>el punto %1 es tan bueno como %2 en todos los objetivos</translation>
    </message>
    <message>
        <source>no point dominates another</source>
        <translation>ningún punto domina a otro</translation>
    </message>
    <message>
        <source>point %1, %2, is no vertex: a blend of the others is as good</source>
        <translation>el punto %1, %2, no es un vértice: una mezcla de los demás es igual de buena</translation>
    </message>
    <message>
        <source>the frontier runs on in the direction %1, which is missing</source>
        <translation>la frontera se prolonga en la dirección %1, que falta</translation>
    </message>
    <message>
        <source>something is missing: a solution has %1, which the result does not match</source>
        <translation>falta algo: una solución da %1, que el resultado no iguala</translation>
    </message>
    <message>
        <source>no point is missing: a search of the gaps finds no other route</source>
        <translation>no falta ningún punto: una búsqueda en los huecos no encuentra otra ruta</translation>
    </message>
    <message>
        <source>the check was stopped before it could prove the rest</source>
        <translation>la comprobación se detuvo antes de poder demostrar el resto</translation>
    </message>
    <message>
        <source>the text is still being read</source>
        <translation>el texto aún se está leyendo</translation>
    </message>
    <message>
        <source>the name must end in .png, .svg, .pdf or .tex</source>
        <translation>el nombre debe terminar en .png, .svg, .pdf o .tex</translation>
    </message>
    <message>
        <source>the name must end in .pdf or .html</source>
        <translation>el nombre debe terminar en .pdf o .html</translation>
    </message>
    <message>
        <source>the name must end in .csv, .json, .tex or .md</source>
        <translation>el nombre debe terminar en .csv, .json, .tex o .md</translation>
    </message>
    <message>
        <source>a logarithmic axis needs values above zero</source>
        <translation>un eje logarítmico necesita valores mayores que cero</translation>
    </message>
    <message>
        <source>to paste here, copy nodes and arcs, or a table with the headings “from” and “to”</source>
        <translation>para pegar aquí, copie nodos y arcos, o una tabla con los encabezados «from» y «to»</translation>
    </message>
    <message>
        <source>what was copied is not a network</source>
        <translation>lo copiado no es una red</translation>
    </message>
    <message>
        <source>“%1” is not a number</source>
        <translation>«%1» no es un número</translation>
    </message>
    <message>
        <source>“%1” is neither yes nor no</source>
        <translation>«%1» no es yes (sí) ni no</translation>
    </message>
    <message>
        <source>the block is wider than the table; add attributes first, or copy it with its headings</source>
        <translation>el bloque es más ancho que la tabla; añada antes atributos o cópielo con sus encabezados</translation>
    </message>
    <message>
        <source>the block has more rows than the table; to add arcs it must include both their ends</source>
        <translation>el bloque tiene más filas que la tabla; para añadir arcos debe incluir sus dos extremos</translation>
    </message>
    <message>
        <source>the block has more rows than the table; to add nodes it must include their names</source>
        <translation>el bloque tiene más filas que la tabla; para añadir nodos debe incluir sus nombres</translation>
    </message>
    <message>
        <source>this statement can only be changed in the text</source>
        <translation>esta instrucción solo puede cambiarse en el texto</translation>
    </message>
    <message>
        <source>the block is larger than the table; add variables or constraints first</source>
        <translation>el bloque es mayor que la tabla; añada antes variables o restricciones</translation>
    </message>
    <message>
        <source>this run has no steps to show</source>
        <translation>esta ejecución no tiene pasos que mostrar</translation>
    </message>
    <message>
        <source>this run has %1 steps, and the limit for a handout is %2</source>
        <translation>esta ejecución tiene %1 pasos, y el límite para unos apuntes es %2</translation>
    </message>
    <message>
        <source>the name must end in .pdf, .tex or .md</source>
        <translation>el nombre debe terminar en .pdf, .tex o .md</translation>
    </message>
    <message>
        <source>a linear program has no network to draw</source>
        <translation>un programa lineal no tiene red que dibujar</translation>
    </message>
    <message>
        <source>there is no chart to export: it needs two objectives and at least one efficient point</source>
        <translation>no hay gráfico que exportar: hacen falta dos objetivos y al menos un punto eficiente</translation>
    </message>
    <message>
        <source>scatter and parallel need three or more objectives, and 3d and weights just three</source>
        <translation>las vistas scatter y parallel necesitan tres objetivos o más, y 3d y weights, exactamente tres</translation>
    </message>
    <message>
        <source>without the weighted cuts, Benders accepts points that no solution has (points: %1); the true frontier is the simplex’s</source>
        <translation>sin los cortes ponderados, Benders acepta puntos que ninguna solución alcanza (puntos: %1); la frontera verdadera es la del símplex</translation>
    </message>
    <message>
        <source>optimised in that direction, %1 rewards a flow for using arcs, which a trickle would do</source>
        <translation>optimizado en ese sentido, %1 premia a un flujo por usar arcos, para lo que bastaría un flujo ínfimo</translation>
    </message>
    <message>
        <source>this is a result, not a problem</source>
        <translation>esto es un resultado, no un problema</translation>
    </message>
    <message>
        <source>“%1” should be a whole number from 0 to %2</source>
        <translation>«%1» debe ser un número entero de 0 a %2</translation>
    </message>
    <message>
        <source>there is no part %1 of %2; parts count from 1, up to a limit of %3</source>
        <translation>no existe la parte %1 de %2; las partes se cuentan desde 1, hasta el límite de %3</translation>
    </message>
    <message>
        <source>this result is empty or cut short, and was passed over</source>
        <translation>este resultado está vacío o truncado, y se ha omitido</translation>
    </message>
    <message>
        <source>this is a part of another problem or question than %1</source>
        <translation>esta parte es de un problema o una pregunta distintos de los de %1</translation>
    </message>
    <message>
        <source>this is one of %1 parts, but %2 is one of %3</source>
        <translation>esta es una de %1 partes, pero %2 es una de %3</translation>
    </message>
    <message>
        <source>this part was cut at other places than %1; run all parts with the same build</source>
        <translation>esta parte se cortó en otros lugares que %1; calcule todas las partes con la misma versión de la aplicación</translation>
    </message>
    <message>
        <source>there is no part to merge</source>
        <translation>no hay ninguna parte que unir</translation>
    </message>
    <message>
        <source>the frontier is incomplete; of %1 parts, these are missing or unfinished: %2</source>
        <translation>la frontera está incompleta; de %1 partes, estas faltan o no han terminado: %2</translation>
    </message>
    <message>
        <source>this is the result of another problem, or the problem has changed since</source>
        <translation>este es el resultado de otro problema, o el problema ha cambiado desde entonces</translation>
    </message>
    <message>
        <source>there is no method “%1”</source>
        <translation>no existe el método «%1»</translation>
    </message>
    <message>
        <source>the result was read from this file, not computed here</source>
        <translation>el resultado se ha leído de este archivo, no se ha calculado aquí</translation>
    </message>
    <message>
        <source>only routes and integer problems with two objectives can be solved in parts</source>
        <translation>solo las rutas y los problemas enteros con dos objetivos se pueden resolver por partes</translation>
    </message>
    <message>
        <source>a part can give neither the best solution nor the steps</source>
        <translation>una parte no puede dar ni la mejor solución ni los pasos</translation>
    </message>
    <message>
        <source>there is no language “%1”; the choices are %2</source>
        <translation>no existe el idioma «%1»; las opciones son %2</translation>
    </message>
    <message>
        <source>this is a result; open its problem first, or the files of both together</source>
        <translation>esto es un resultado; abra primero su problema, o los archivos de ambos a la vez</translation>
    </message>
    <message>
        <source>this is a result for %1; put that beside it, or open both together</source>
        <translation>esto es un resultado de %1; ponga el problema a su lado, o abra ambos a la vez</translation>
    </message>
    <message>
        <source>the numbers are so unlike in size that the best solution by %1 is not proven</source>
        <translation>los números son de tamaños tan distintos que la mejor solución según %1 no está demostrada</translation>
    </message>
    <message>
        <source>the answer takes no account of the arcs’ %1; only “capacity” and “lower” limit a flow, and only nodes have supplies</source>
        <translation>la respuesta no tiene en cuenta %1 de los arcos; solo «capacity» y «lower» limitan un flujo, y solo los nodos tienen oferta</translation>
    </message>
    <message>
        <source>an infinite cost closes %1, yet it has a lower bound; remove one of the two</source>
        <translation>un coste infinito cierra %1, pero tiene una cota inferior; quite uno de los dos</translation>
    </message>
    <message>
        <source>floating-point noise in the last digits of supplies or bounds was evened out</source>
        <translation>se compensó el ruido de coma flotante en las últimas cifras de las ofertas o las cotas</translation>
    </message>
    <message>
        <source>beside a charge, two objectives depend on the amounts, so the frontier has both points and lines; ask for the flow in whole units</source>
        <translation>además de un coste fijo, dos objetivos dependen de las cantidades, así que la frontera tiene puntos y líneas; pida el flujo en unidades enteras</translation>
    </message>
    <message>
        <source>this row holds the units of the columns, and no data</source>
        <translation>esta fila contiene las unidades de las columnas, y no datos</translation>
    </message>
    <message>
        <source>“%1” looks like a long id that was rounded, which may have made one node of several; save the ids as text</source>
        <translation>«%1» parece un identificador largo que se redondeó, lo que puede haber unido varios nodos en uno; guarde los identificadores como texto</translation>
    </message>
    <message>
        <source>rows of totals, such as this one, were passed over</source>
        <translation>las filas de totales, como esta, se pasaron por alto</translation>
    </message>
    <message>
        <source>column %1 has numbers but no heading, so the answer takes no account of it</source>
        <translation>la columna %1 tiene números pero no encabezado, así que la respuesta no la tiene en cuenta</translation>
    </message>
    <message>
        <source>no limit is written as the capacity %1, so other tools find a best flow even where the cost falls without end</source>
        <translation>la ausencia de límite se escribe como la capacidad %1, así que otras herramientas hallan un mejor flujo aunque el coste baje sin fin</translation>
    </message>
    <message>
        <source>no limit is written as the capacity %1, which no best flow reaches</source>
        <translation>la ausencia de límite se escribe como la capacidad %1, que ningún mejor flujo alcanza</translation>
    </message>
    <message>
        <source>arcs with an infinite cost are left out</source>
        <translation>los arcos de coste infinito se omiten</translation>
    </message>
    <message>
        <source>DIMACS minimises the sum of each cost, which is not what the question asks</source>
        <translation>DIMACS minimiza la suma de cada coste, que no es lo que pide la pregunta</translation>
    </message>
    <message>
        <source>GLPK refuses several costs on an arc, and other tools may read only the first; choose a single objective for them</source>
        <translation>GLPK rechaza varios costes en un arco, y otras herramientas quizá lean solo el primero; elija un único objetivo para ellas</translation>
    </message>
    <message>
        <source>some numbers are not whole, which many readers of DIMACS require</source>
        <translation>algunos números no son enteros, cosa que exigen muchos lectores de DIMACS</translation>
    </message>
    <message>
        <source>GLPK refuses a lower bound that is negative or above the capacity</source>
        <translation>GLPK rechaza una cota inferior negativa o mayor que la capacidad</translation>
    </message>
    <message>
        <source>“%1” has a plain number here but a time in row %2, so its times stay text; write all alike, or put “(min)” after the heading if the plain ones are minutes</source>
        <translation>«%1» tiene aquí un número simple pero un tiempo en la fila %2, así que sus tiempos quedan como texto; escríbalos todos igual, o ponga «(min)» tras el encabezado si los números simples son minutos</translation>
    </message>
    <message>
        <source>“%1” is counted in minutes, with 1:30 as 90; for minutes and seconds, give it the unit “m:ss”</source>
        <translation>«%1» se cuenta en minutos, con 1:30 como 90; para minutos y segundos, dele la unidad «m:ss»</translation>
    </message>
    <message>
        <source>the times of “%1” are counted in minutes</source>
        <translation>los tiempos de «%1» se cuentan en minutos</translation>
    </message>
    <message>
        <source>“directed” should be 1 or 0, not “%1”</source>
        <translation>«directed» debería ser 1 o 0, no «%1»</translation>
    </message>
    <message>
        <source>NetworkX counts a missing value as 0 in a flow and as 1 on a route; values are missing in %1</source>
        <translation>NetworkX cuenta un valor ausente como 0 en un flujo y como 1 en una ruta; faltan valores en %1</translation>
    </message>
    <message>
        <source>each two-way arc is written as two edges, which Paretoscope reads as one again</source>
        <translation>cada arco de doble sentido se escribe como dos aristas, que Paretoscope vuelve a leer como una</translation>
    </message>
    <message>
        <source>NetworkX takes no account of lower bounds</source>
        <translation>NetworkX no tiene en cuenta las cotas inferiores</translation>
    </message>
    <message>
        <source>other programs let routes pass through zones</source>
        <translation>otros programas dejan que las rutas atraviesen las zonas</translation>
    </message>
    <message>
        <source>some numbers are not whole, and NetworkX’s flows are only reliable with whole ones</source>
        <translation>algunos números no son enteros, y los flujos de NetworkX solo son fiables con enteros</translation>
    </message>
    <message>
        <source>“%1” is read as on a slide, and the text is changed to say so plainly</source>
        <translation>«%1» se lee como en una diapositiva, y el texto se cambia para decirlo con claridad</translation>
    </message>
    <message>
        <source>“%1” is not read as on a slide; write relations as &lt;= and &gt;=, and put \ before a remark</source>
        <translation>«%1» no se lee como en una diapositiva; escriba las relaciones como &lt;= y &gt;=, y ponga \ antes de un comentario</translation>
    </message>
    <message>
        <source>this range is read as going on to line %1</source>
        <translation>este rango se lee como si continuara en la línea %1</translation>
    </message>
    <message>
        <source>this replaces the earlier bounds of %1, as in %2</source>
        <translation>esto sustituye las cotas anteriores de %1, como en %2</translation>
    </message>
    <message>
        <source>several objectives are written as “multi-objectives”, which CPLEX and Gurobi read, but GLPK, HiGHS and SCIP do not</source>
        <translation>varios objetivos se escriben como «multi-objectives», que CPLEX y Gurobi leen, pero GLPK, HiGHS y SCIP no</translation>
    </message>
    <message>
        <source>each range became two rows, NAME_lower and NAME_upper: %1</source>
        <translation>cada rango se convirtió en dos filas, NOMBRE_lower y NOMBRE_upper: %1</translation>
    </message>
    <message>
        <source>a row that always holds was added, since GLPK needs at least one</source>
        <translation>se añadió una fila que siempre se cumple, pues GLPK necesita al menos una</translation>
    </message>
    <message>
        <source>this is not in the format of %1, so the whole file is read as typed text</source>
        <translation>esto no está en el formato de %1, así que todo el archivo se lee como texto escrito a mano</translation>
    </message>
    <message>
        <source>“%1” is read as a division, though %2 would take it for one name</source>
        <translation>«%1» se lee como una división, aunque %2 lo tomaría por un solo nombre</translation>
    </message>
    <message>
        <source>“%1” is read as one name, as in %2, and not as arithmetic</source>
        <translation>«%1» se lee como un solo nombre, como en %2, y no como un cálculo</translation>
    </message>
    <message>
        <source>this file is read as %1 reads it, and not as typed text</source>
        <translation>este archivo se lee como lo lee %1, y no como texto escrito a mano</translation>
    </message>
    <message>
        <source>GLPK wrote the objective&apos;s constant %1 as a comment, so it is not counted; add it to the objective</source>
        <translation>GLPK escribió la constante %1 del objetivo como comentario, así que no se cuenta; añádala al objetivo</translation>
    </message>
    <message>
        <source>this line is read as a constraint of its own; if it goes on with the range above, put that range&apos;s sum in brackets</source>
        <translation>esta línea se lee como una restricción aparte; si continúa el rango de arriba, ponga la suma de ese rango entre paréntesis</translation>
    </message>
    <message>
        <source>this constraint has no variables, and adds no limit to another; write a range like “2 &lt;= x + y &lt;= 5”</source>
        <translation>esta restricción no tiene variables ni añade un límite a otra; escriba un rango como «2 &lt;= x + y &lt;= 5»</translation>
    </message>
    <message>
        <source>expected a semicolon after “%1”</source>
        <translation>se esperaba un punto y coma después de «%1»</translation>
    </message>
    <message>
        <source>there is no sign before “%1”, so it is added, as in lp_solve</source>
        <translation>no hay signo antes de «%1», así que se suma, como en lp_solve</translation>
    </message>
    <message>
        <source>the objective has neither “max:” nor “min:”, and is read as one to maximise</source>
        <translation>el objetivo no lleva «max:» ni «min:», y se lee como uno que se maximiza</translation>
    </message>
    <message>
        <source>there is no earlier constraint called %1 to limit</source>
        <translation>no hay ninguna restricción anterior llamada %1 que limitar</translation>
    </message>
    <message>
        <source>this is read as a bound that lets %1 be negative, as in lp_solve</source>
        <translation>esto se lee como una cota que permite que %1 sea negativa, como en lp_solve</translation>
    </message>
    <message>
        <source>“%1” was read as a node; remove a column of sums, or call it “supply” if it holds the supplies</source>
        <translation>«%1» se leyó como un nodo; quite una columna de sumas, o llámela «supply» si contiene las ofertas</translation>
    </message>
    <message>
        <source>GLPK does not write whether to minimise or maximise; the objective is minimised</source>
        <translation>GLPK no escribe si hay que minimizar o maximizar; el objetivo se minimiza</translation>
    </message>
    <message>
        <source>lp_solve wrote this maximum as a minimum, so the objective has the other sign</source>
        <translation>lp_solve escribió este máximo como un mínimo, así que el objetivo tiene el signo opuesto</translation>
    </message>
    <message>
        <source>the constant of %1 is read as %2, minus its right-hand side; GLPK and lp_solve would take the other sign</source>
        <translation>la constante de %1 se lee como %2, el opuesto de su lado derecho; GLPK y lp_solve tomarían el otro signo</translation>
    </message>
    <message>
        <source>the constant of %1 is read as %2, since %3 wrote this file</source>
        <translation>la constante de %1 se lee como %2, pues %3 escribió este archivo</translation>
    </message>
    <message>
        <source>maximising needs the section OBJSENSE, which GLPK refuses; it reads an .lp file</source>
        <translation>maximizar requiere la sección OBJSENSE, que GLPK rechaza; sí lee un archivo .lp</translation>
    </message>
    <message>
        <source>objectives of both senses need weights, which CPLEX and Gurobi read, but GLPK and HiGHS refuse</source>
        <translation>los objetivos de ambos sentidos requieren pesos, que CPLEX y Gurobi leen, pero GLPK y HiGHS rechazan</translation>
    </message>
    <message>
        <source>each objective is an N row, of which most other solvers read only the first</source>
        <translation>cada objetivo es una fila N, de las que la mayoría de los demás solucionadores solo lee la primera</translation>
    </message>
    <message>
        <source>%1 has the supply %2 and the demand %3, which disagree; keep one of them</source>
        <translation>%1 tiene la oferta %2 y la demanda %3, que se contradicen; conserve una de las dos</translation>
    </message>
    <message>
        <source>nothing passes through a node whose zone is 1; if that numbers a district, rename “zone”</source>
        <translation>nada atraviesa un nodo cuya zona es 1; si eso numera un distrito, cambie el nombre de «zone»</translation>
    </message>
    <message>
        <source>solvers disagree on constants in objectives, so the variable %1, fixed at 1, carries them</source>
        <translation>los solucionadores discrepan sobre las constantes de los objetivos, así que las lleva la variable %1, fijada en 1</translation>
    </message>
    <message>
        <source>the bounds of these whole numbers were rounded inwards, as GLPK needs: %1</source>
        <translation>las cotas de estas variables enteras se redondearon hacia dentro, como exige GLPK: %1</translation>
    </message>
    <message>
        <source>upper bounds that lie below the lower ones were written as rows: %1</source>
        <translation>las cotas superiores que quedan por debajo de las inferiores se escribieron como filas: %1</translation>
    </message>
    <message>
        <source>rows without a limit are left out: %1</source>
        <translation>las filas sin límite se omiten: %1</translation>
    </message>
    <message>
        <source>the comments are left out; only a .pscope project keeps them</source>
        <translation>los comentarios se omiten; solo un proyecto .pscope los conserva</translation>
    </message>
    <message>
        <source>names that %1 cannot hold were changed, such as %2 to %3 (names: %4)</source>
        <translation>se cambiaron los nombres que %1 no admite, como %2 por %3 (nombres: %4)</translation>
    </message>
    <message>
        <source>this is not a result of version 1, as Paretoscope writes it in JSON</source>
        <translation>esto no es un resultado de la versión 1, tal como Paretoscope lo escribe en JSON</translation>
    </message>
    <message>
        <source>“%1” should be a node’s number: a whole number from 0 up</source>
        <translation>«%1» debería ser el número de un nodo: un entero a partir de 0</translation>
    </message>
    <message>
        <source>“%1” is not used, and gives %2 another direction than it has; in a table, a “type” of “undirected” makes an arc two-way</source>
        <translation>«%1» no se usa y da a %2 un sentido distinto del que tiene; en una tabla, «undirected» en «type» hace que un arco sea de doble sentido</translation>
    </message>
    <message>
        <source>“%1” is not used, so %2 is open; remove such arcs, or switch them off</source>
        <translation>«%1» no se usa, así que %2 está abierto; quite esos arcos o desactívelos</translation>
    </message>
    <message>
        <source>the formula in %1 may never have been computed; open the workbook in a spreadsheet and save it</source>
        <translation>puede que la fórmula de %1 nunca se haya calculado; abra el libro en una hoja de cálculo y guárdelo</translation>
    </message>
    <message>
        <source>hidden rows, such as this one, were read like the others</source>
        <translation>las filas ocultas, como esta, se leyeron como las demás</translation>
    </message>
    <message>
        <source>a number in this row looks like a duration in days, and was read as it is; give it the format of a time to count minutes</source>
        <translation>un número de esta fila parece una duración en días y se leyó tal cual; dele formato de hora para contar minutos</translation>
    </message>
    <message>
        <source>this sheet is hidden, so the answer takes no account of it</source>
        <translation>esta hoja está oculta, así que la respuesta no la tiene en cuenta</translation>
    </message>
    <message>
        <source>the answer takes no account of this sheet; a table of arcs needs the columns from and to, a table of nodes the column node and a supply, demand or place</source>
        <translation>la respuesta no tiene en cuenta esta hoja; una tabla de arcos necesita las columnas from y to, y una de nodos la columna node y una oferta, una demanda o un lugar</translation>
    </message>
    <message>
        <source>all sheets that hold anything are hidden</source>
        <translation>todas las hojas que contienen algo están ocultas</translation>
    </message>
    <message>
        <source>%1 has no value for %2, only “%3”</source>
        <translation>%1 no tiene valor para %2, solo «%3»</translation>
    </message>
    <message>
        <source>arcs closed by an infinite cost: %1</source>
        <translation>arcos cerrados por un coste infinito: %1</translation>
    </message>
    <message>
        <source>the memory limit was reached</source>
        <translation>se alcanzó el límite de memoria</translation>
    </message>
    <message>
        <source>the time limit was reached</source>
        <translation>se alcanzó el límite de tiempo</translation>
    </message>
    <message>
        <source>stopped on request</source>
        <translation>detenido a petición</translation>
    </message>
    <message>
        <source>rounding errors affected the method, so the frontier was worked out again, with a proof of each part</source>
        <translation>los errores de redondeo afectaron al método, así que la frontera se calculó de nuevo, con una prueba de cada parte</translation>
    </message>
    <message>
        <source>the frontier could not be proved, so points may be missing or wrong; bring the coefficients and bounds closer in size</source>
        <translation>no se pudo demostrar la frontera, así que puede haber puntos ausentes o erróneos; acerque los órdenes de magnitud de los coeficientes y las cotas</translation>
    </message>
    <message>
        <source>this result is not a part; only results that were solved in parts can be merged</source>
        <translation>este resultado no es una parte; solo se pueden combinar resultados calculados por partes</translation>
    </message>
    <message>
        <source>memory ran out at the run’s limit of %1 MB; the frontier is incomplete</source>
        <translation>la memoria se agotó en el límite de %1 MB de la ejecución; la frontera está incompleta</translation>
    </message>
    <message>
        <source>some solutions break a limit by so little that it may be a solver’s tolerance (solutions: %1)</source>
        <translation>algunas soluciones incumplen un límite por tan poco que puede ser la tolerancia de un solucionador (soluciones: %1)</translation>
    </message>
    <message>
        <source>some points lie so near a blend of the others that they may be no vertices (points: %1)</source>
        <translation>algunos puntos están tan cerca de una mezcla de los demás que quizá no sean vértices (puntos: %1)</translation>
    </message>
    <message>
        <source>nothing missing was found, but the numbers are too fine or the search too long to prove that</source>
        <translation>no se encontró nada que falte, pero los números son demasiado finos o la búsqueda demasiado larga para demostrarlo</translation>
    </message>
    <message>
        <source>no point is missing: there is no solution in any gap (gaps: %1)</source>
        <translation>no falta ningún punto: no hay solución en ningún hueco (huecos: %1)</translation>
    </message>
    <message>
        <source>nothing is missing, to seven digits: no solution is better for the weights of any edge, face or end (solves: %1)</source>
        <translation>no falta nada, con siete cifras: ninguna solución es mejor para los pesos de ninguna arista, cara o extremo (resoluciones: %1)</translation>
    </message>
    <message>
        <source>rounding errors kept the check from proving the rest</source>
        <translation>los errores de redondeo impidieron que la comprobación demostrara el resto</translation>
    </message>
    <message>
        <source>LaTeX cannot draw a figure of over %1 inches a side; lower its size</source>
        <translation>LaTeX no puede dibujar una figura de más de %1 pulgadas de lado; reduzca su tamaño</translation>
    </message>
    <message>
        <source>HiGHS is not installed with this program; choose another engine</source>
        <translation>HiGHS no está instalado con este programa; elija otro solucionador</translation>
    </message>
    <message>
        <source>%1 from %2 to %3</source>
        <translation>%1 de %2 a %3</translation>
    </message>
    <message>
        <source>opens %1</source>
        <translation>abre %1</translation>
    </message>
    <message>
        <source>closes %1</source>
        <translation>cierra %1</translation>
    </message>
    <message>
        <source>turns on %1</source>
        <translation>activa %1</translation>
    </message>
    <message>
        <source>turns off %1</source>
        <translation>desactiva %1</translation>
    </message>
    <message>
        <source>%1 more changes</source>
        <translation>%1 cambios más</translation>
    </message>
    <message>
        <source>the objectives&apos; priorities, weights and tolerances are not used for the frontier, but for a weight&apos;s sign; they count where one point is asked for by priority</source>
        <translation>las prioridades, los pesos y las tolerancias de los objetivos no se usan para la frontera, salvo el signo de un peso; cuentan cuando se pide un solo punto por prioridad</translation>
    </message>
    <message>
        <source>segments join a point to the next, in two objectives and in the order of the points</source>
        <translation>los segmentos unen un punto con el siguiente, con dos objetivos y en el orden de los puntos</translation>
    </message>
    <message>
        <source>a gap needs points, and ranges above 0, and cannot be negative</source>
        <translation>un margen necesita puntos y rangos mayores que 0, y no puede ser negativo</translation>
    </message>
    <message>
        <source>this problem’s frontier has no segments</source>
        <translation>la frontera de este problema no tiene segmentos</translation>
    </message>
    <message>
        <source>%1 improves without end, so no solution is best in it</source>
        <translation>%1 mejora sin fin, así que ninguna solución es la mejor en ese objetivo</translation>
    </message>
    <message>
        <source>these numbers are too large or too fine for an outside solver to tell apart, so none is used</source>
        <translation>estos números son demasiado grandes o finos para que un solucionador externo los distinga, así que no se usa ninguno</translation>
    </message>
    <message>
        <source>Merged labels</source>
        <translation>Etiquetas fusionadas</translation>
    </message>
    <message>
        <source>Sandwich</source>
        <translation>Sándwich</translation>
    </message>
    <message>
        <source>Programs and flows within a gap: weighted problems where it is widest</source>
        <translation>Programas y flujos dentro de un margen: problemas ponderados donde es mayor</translation>
    </message>
    <message>
        <source>Boxes</source>
        <translation>Cajas</translation>
    </message>
    <message>
        <source>Mixed problems, and integer ones within a gap: the widest gap first</source>
        <translation>Problemas mixtos, y enteros dentro de un margen: primero el margen mayor</translation>
    </message>
    <message>
        <source>Branching with segments</source>
        <translation>Ramificación con segmentos</translation>
    </message>
    <message>
        <source>Mixed problems: one tree, pruned by points and segments</source>
        <translation>Problemas mixtos: un árbol, podado por puntos y segmentos</translation>
    </message>
    <message>
        <source>“%1” matches no variable; there are %2</source>
        <translation>«%1» no coincide con ninguna variable; hay %2</translation>
    </message>
    <message>
        <source>nothing is missing, to six digits: no solution lies below a segment or in a gap (solves: %1)</source>
        <translation>no falta nada, con seis cifras: no hay solución bajo un segmento ni en un hueco (resoluciones: %1)</translation>
    </message>
    <message>
        <source>the formula names “%1”, which is no variable, constraint or objective</source>
        <translation>la fórmula nombra «%1», que no es una variable, una restricción ni un objetivo</translation>
    </message>
    <message>
        <source>“%1” is not a linear formula such as “total = 2 x + y”</source>
        <translation>«%1» no es una fórmula lineal como «total = 2 x + y»</translation>
    </message>
    <message>
        <source>the limit “%1” should be like “cost=500”</source>
        <translation>el límite «%1» debería ser como «cost=500»</translation>
    </message>
    <message>
        <source>%1 has a limit, but is not one of the objectives</source>
        <translation>%1 tiene un límite, pero no es uno de los objetivos</translation>
    </message>
    <message>
        <source>this result has only its points; solve again to see the solutions</source>
        <translation>este resultado solo tiene sus puntos; resuelva de nuevo para ver las soluciones</translation>
    </message>
    <message>
        <source>where several objectives depend on a mixed program’s continuous variables, it cannot list all solutions, find the best one or be solved in parts</source>
        <translation>si varios objetivos dependen de las variables continuas de un programa mixto, no se pueden enumerar todas las soluciones, hallar la mejor ni resolverlo por partes</translation>
    </message>
    <message>
        <source>the best solution, and solving in parts, need the exact frontier with all its points</source>
        <translation>la mejor solución y la resolución por partes necesitan la frontera exacta con todos sus puntos</translation>
    </message>
    <message>
        <source>the best flow cannot be sought within limits</source>
        <translation>el mejor flujo no se puede buscar dentro de límites</translation>
    </message>
    <message>
        <source>a network has no variables to choose among</source>
        <translation>una red no tiene variables entre las que elegir</translation>
    </message>
    <message>
        <source>no solution is within the limits</source>
        <translation>ninguna solución está dentro de los límites</translation>
    </message>
    <message>
        <source>that the point is the best in each objective in turn was not checked</source>
        <translation>no se comprobó que el punto sea el mejor en cada objetivo por orden</translation>
    </message>
    <message>
        <source>points %1 and %2 are out of order, or one dominates the other</source>
        <translation>los puntos %1 y %2 están desordenados, o uno domina al otro</translation>
    </message>
    <message>
        <source>point %1 has to be open if, and only if, a neighbour dominates it</source>
        <translation>el punto %1 debe ser abierto si, y solo si, un vecino lo domina</translation>
    </message>
    <message>
        <source>without their solutions, the segments could not be checked for feasibility</source>
        <translation>sin sus soluciones no se pudo comprobar la factibilidad de los segmentos</translation>
    </message>
    <message>
        <source>the blends of points %1 and %2 are not feasible</source>
        <translation>las mezclas de los puntos %1 y %2 no son factibles</translation>
    </message>
    <message>
        <source>each segment is feasible throughout, and only its open ends are dominated (segments: %1)</source>
        <translation>cada segmento es factible en toda su longitud, y solo sus extremos abiertos están dominados (segmentos: %1)</translation>
    </message>
    <message>
        <source>point %1 is not within the limits</source>
        <translation>el punto %1 no está dentro de los límites</translation>
    </message>
    <message>
        <source>the gap is measured against a wider range of %1 than the points have</source>
        <translation>el margen se mide con un rango de %1 mayor que el de los puntos</translation>
    </message>
    <message>
        <source>the gap does not hold: a solution has %1, which beats the result by more</source>
        <translation>el margen no se cumple: una solución tiene %1, que supera el resultado por más</translation>
    </message>
    <message>
        <source>the gap holds: no solution beats the result by more than %1 % of the range in every objective</source>
        <translation>el margen se cumple: ninguna solución supera el resultado en más del %1 % del rango en todos los objetivos</translation>
    </message>
    <message>
        <source>the first basis names %1, but there are only %2</source>
        <translation>la base inicial nombra %1, pero solo hay %2</translation>
    </message>
    <message>
        <source>%1 is no basis: the column of %2 is a combination of the others</source>
        <translation>%1 no es una base: la columna de %2 es combinación de las demás</translation>
    </message>
    <message>
        <source>the problem is unbounded: the objective can be improved without end; check its sense, or add the missing bound</source>
        <translation>el problema no está acotado: el objetivo puede mejorar sin fin; revise su sentido o añada la cota que falta</translation>
    </message>
    <message>
        <source>routes have no prices; send an amount to get those of a flow</source>
        <translation>las rutas no tienen precios; envíe una cantidad para obtener los de un flujo</translation>
    </message>
    <message>
        <source>prices belong to solutions, so those have to be kept</source>
        <translation>los precios pertenecen a las soluciones, así que hay que conservarlas</translation>
    </message>
    <message>
        <source>only a program’s limits and costs can be varied; write the network as one first</source>
        <translation>solo pueden variarse los límites y costes de un programa; escriba antes la red como programa</translation>
    </message>
    <message>
        <source>with integer variables the best value moves in jumps, and cannot be traced</source>
        <translation>con variables enteras el mejor valor cambia a saltos y no puede trazarse</translation>
    </message>
    <message>
        <source>“%1” is no name with a range, such as wood=0:100</source>
        <translation>«%1» no es un nombre con un intervalo, como wood=0:100</translation>
    </message>
    <message>
        <source>there is no constraint or variable %1 to vary</source>
        <translation>no hay ninguna restricción ni variable %1 que variar</translation>
    </message>
    <message>
        <source>Simplex, one objective</source>
        <translation>Símplex, un objetivo</translation>
    </message>
    <message>
        <source>Two phases</source>
        <translation>Dos fases</translation>
    </message>
    <message>
        <source>Dual simplex</source>
        <translation>Símplex dual</translation>
    </message>
    <message>
        <source>Parametric simplex, two objectives</source>
        <translation>Símplex paramétrico, dos objetivos</translation>
    </message>
    <message>
        <source>Degenerate pivots</source>
        <translation>Pivotes degenerados</translation>
    </message>
    <message>
        <source>Unbounded problems</source>
        <translation>Problemas no acotados</translation>
    </message>
    <message>
        <source>Transportation</source>
        <translation>Transporte</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>Rutas</translation>
    </message>
    <message>
        <source>easy</source>
        <translation>fácil</translation>
    </message>
    <message>
        <source>medium</source>
        <translation>media</translation>
    </message>
    <message>
        <source>hard</source>
        <translation>difícil</translation>
    </message>
    <message>
        <source>the name must end in .csv, .tex or .md</source>
        <translation>el nombre debe terminar en .csv, .tex o .md</translation>
    </message>
    <message>
        <source>this run has %1 steps, and the limit for slides is %2</source>
        <translation>esta ejecución tiene %1 pasos, y el límite para diapositivas es %2</translation>
    </message>
    <message>
        <source>the name must end in .pdf, .tex or .html</source>
        <translation>el nombre debe terminar en .pdf, .tex o .html</translation>
    </message>
    <message>
        <source>this project holds no attempt</source>
        <translation>este proyecto no contiene ningún intento</translation>
    </message>
    <message>
        <source>this problem cannot be practised</source>
        <translation>este problema no puede practicarse</translation>
    </message>
    <message>
        <source>this folder has no .pscope files</source>
        <translation>esta carpeta no tiene archivos .pscope</translation>
    </message>
    <message>
        <source>the attempt has the move “%1”, which is none</source>
        <translation>el intento contiene la jugada no válida «%1»</translation>
    </message>
    <message>
        <source>only a small program in two or three variables has a region to draw</source>
        <translation>solo un programa pequeño de dos o tres variables tiene una región que dibujar</translation>
    </message>
    <message>
        <source>the first basis names %1 variables, but there are only %2 rows</source>
        <translation>la base inicial nombra %1 variables, pero solo hay %2 filas</translation>
    </message>
    <message>
        <source>an attempt’s first page is a whole number from 0</source>
        <translation>la primera página de un intento es un entero a partir de 0</translation>
    </message>
    <message>
        <source>a range to vary over must lie between −1e12 and 1e12</source>
        <translation>el intervalo de variación debe estar entre −1e12 y 1e12</translation>
    </message>
    <message>
        <source>the attempt begins at step %1, and there are only %2</source>
        <translation>el intento empieza en el paso %1, y solo hay %2</translation>
    </message>
    <message>
        <source>only a network has arcs and nodes that can fail</source>
        <translation>solo una red tiene arcos y nodos que pueden fallar</translation>
    </message>
    <message>
        <source>there are no solutions that a failure could take away</source>
        <translation>no hay soluciones que un fallo pueda eliminar</translation>
    </message>
    <message>
        <source>every demand starts or ends there</source>
        <translation>todas las demandas empiezan o terminan ahí</translation>
    </message>
    <message>
        <source>the formula of %1 needs %2</source>
        <translation>la fórmula de %1 necesita %2</translation>
    </message>
    <message>
        <source>the data were read again, and no row has changed</source>
        <translation>los datos se han vuelto a leer y ninguna fila ha cambiado</translation>
    </message>
    <message>
        <source>the data were read again; values changed: %1, rows new: %2, rows gone: %3; namely %4</source>
        <translation>los datos se han vuelto a leer; valores cambiados: %1, filas nuevas: %2, filas eliminadas: %3; a saber, %4</translation>
    </message>
    <message>
        <source>changed on reloading: %1</source>
        <translation>cambiado al volver a cargar: %1</translation>
    </message>
    <message>
        <source>%1 is in %2 here but in %3 in the network</source>
        <translation>%1 está aquí en %2, pero en la red en %3</translation>
    </message>
    <message>
        <source>these attributes are not in the files, and keep the values that they had: %1</source>
        <translation>estos atributos no están en los archivos y conservan sus valores: %1</translation>
    </message>
    <message>
        <source>the files hold no demands; %1 of the project’s %2 still have their nodes, and stay</source>
        <translation>los archivos no contienen demandas; %1 de las %2 del proyecto conservan sus nodos y se mantienen</translation>
    </message>
    <message>
        <source>no flow exists: a flow of %1 must reach %2, but no arc leads in; add one, or check the directions</source>
        <translation>no existe ningún flujo: un flujo de %1 debe llegar a %2, pero ningún arco entra; añada uno o revise los sentidos</translation>
    </message>
    <message>
        <source>no flow exists: a flow of %1 must reach %2, but the arcs that lead in carry at most %3; raise the capacity of %4</source>
        <translation>no existe ningún flujo: un flujo de %1 debe llegar a %2, pero los arcos que entran llevan como máximo %3; aumente la capacidad de %4</translation>
    </message>
    <message>
        <source>capacities are in %1 but amounts in %2; the two count as one unit</source>
        <translation>las capacidades están en %1, pero las cantidades en %2; ambas cuentan como una misma unidad</translation>
    </message>
    <message>
        <source>%1 is in %2 at the nodes but in %3 on the arcs; the two count as one unit</source>
        <translation>%1 está en %2 en los nodos, pero en %3 en los arcos; ambas cuentan como una misma unidad</translation>
    </message>
    <message>
        <source>more demands than the limit of %1</source>
        <translation>más demandas que el límite de %1</translation>
    </message>
    <message>
        <source>these amounts are in %1 and others in %2; the two count as one unit</source>
        <translation>estas cantidades están en %1 y otras en %2; ambas cuentan como una misma unidad</translation>
    </message>
    <message>
        <source>demands that end where they start, and so use no arc: %1</source>
        <translation>demandas que terminan donde empiezan y no usan ningún arco: %1</translation>
    </message>
    <message>
        <source>this file holds no demands; they need an origin, a destination and an amount above 0</source>
        <translation>este archivo no contiene demandas; necesitan un origen, un destino y una cantidad mayor que 0</translation>
    </message>
    <message>
        <source>these are demands; open them together with the network that is to carry them</source>
        <translation>esto son demandas; ábralas junto con la red que debe transportarlas</translation>
    </message>
    <message>
        <source>the answer takes no account of the nodes’ %1; remove such nodes, or switch them off</source>
        <translation>la respuesta no tiene en cuenta %1 de los nodos; elimine esos nodos o desactívelos</translation>
    </message>
    <message>
        <source>this is a file in the format %1, which Paretoscope does not read; save it as one of %2</source>
        <translation>este archivo tiene el formato %1, que Paretoscope no lee; guárdelo como uno de estos: %2</translation>
    </message>
    <message>
        <source>SNDlib network</source>
        <translation>Red de SNDlib</translation>
    </message>
    <message>
        <source>%1 already has the %2 %3; if these are two sites, give them two names</source>
        <translation>%1 ya tiene %2 = %3; si son dos centros, deles dos nombres</translation>
    </message>
    <message>
        <source>a table of demands needs the columns origin, destination and amount</source>
        <translation>una tabla de demandas necesita las columnas origin, destination y amount</translation>
    </message>
    <message>
        <source>this table was read as demands, which the arcs of the others carry</source>
        <translation>esta tabla se ha leído como demandas, que transportan los arcos de las demás</translation>
    </message>
    <message>
        <source>“%1” was taken for the origin, “%2” for the destination and “%3” for the amount</source>
        <translation>se ha tomado «%1» como origen, «%2» como destino y «%3» como cantidad</translation>
    </message>
    <message>
        <source>this demand needs both an origin and a destination</source>
        <translation>esta demanda necesita un origen y un destino</translation>
    </message>
    <message>
        <source>the amount from %1 to %2 is “%3”, which is not a number</source>
        <translation>la cantidad de %1 a %2 es «%3», que no es un número</translation>
    </message>
    <message>
        <source>the answer takes no account of the demands’ %1</source>
        <translation>la respuesta no tiene en cuenta %1 de las demandas</translation>
    </message>
    <message>
        <source>the nodes’ attributes, such as their capacities, are left out</source>
        <translation>se omiten los atributos de los nodos, como sus capacidades</translation>
    </message>
    <message>
        <source>NetworkX takes no account of the nodes’ capacities and costs</source>
        <translation>NetworkX no tiene en cuenta las capacidades ni los costes de los nodos</translation>
    </message>
    <message>
        <source>expected a section such as “NODES (”</source>
        <translation>se esperaba una sección como «NODES (»</translation>
    </message>
    <message>
        <source>the section %1 is never closed; is the file cut short?</source>
        <translation>la sección %1 nunca se cierra; ¿está cortado el archivo?</translation>
    </message>
    <message>
        <source>links with no capacity installed: %1; each gets that of its first module, so a load of 3 means that it needs three modules</source>
        <translation>enlaces sin capacidad instalada: %1; cada uno recibe la de su primer módulo, así que una carga de 3 significa que necesita tres módulos</translation>
    </message>
    <message>
        <source>expected a line like “%1”</source>
        <translation>se esperaba una línea como «%1»</translation>
    </message>
    <message>
        <source>the answer takes no account of the admissible paths, or of limits on their length</source>
        <translation>la respuesta no tiene en cuenta los caminos admisibles ni los límites de su longitud</translation>
    </message>
    <message>
        <source>expected “Origin 1”, and below it trips such as “2 : 100;”</source>
        <translation>se esperaba «Origin 1» y, debajo, viajes como «2 : 100;»</translation>
    </message>
    <message>
        <source>the header declares %1 trips but the file has %2; is it cut short?</source>
        <translation>la cabecera declara %1 viajes, pero el archivo tiene %2; ¿está cortado?</translation>
    </message>
    <message>
        <source>there is no sheet “%1”</source>
        <translation>no hay ninguna hoja «%1»</translation>
    </message>
    <message>
        <source>this sheet was left out, as was asked</source>
        <translation>esta hoja se ha omitido, como se pidió</translation>
    </message>
    <message>
        <source>the flows of this solution open other sites than these: %1</source>
        <translation>los flujos de esta solución abren otros centros: %1</translation>
    </message>
    <message>
        <source>the demands are left out; a .csv or a .pscope keeps them</source>
        <translation>se omiten las demandas; un .csv o un .pscope las conserva</translation>
    </message>
    <message>
        <source>formulas are written as their values</source>
        <translation>las fórmulas se escriben como sus valores</translation>
    </message>
    <message>
        <source>the demands are in %1; open it together with the network</source>
        <translation>las demandas están en %1; ábralo junto con la red</translation>
    </message>
    <message>
        <source>a route through given nodes cannot be written as a linear program</source>
        <translation>una ruta que pasa por nodos dados no se puede escribir como programa lineal</translation>
    </message>
    <message>
        <source>%1 belongs to flows and demands, not to routes</source>
        <translation>%1 es propio de flujos y demandas, no de rutas</translation>
    </message>
    <message>
        <source>a solution needs a route and its backup</source>
        <translation>una solución necesita una ruta y su respaldo</translation>
    </message>
    <message>
        <source>every route from %1 to %2 uses %3, so none has a backup</source>
        <translation>todas las rutas de %1 a %2 usan %3, así que ninguna tiene respaldo</translation>
    </message>
    <message>
        <source>a route with a backup needs two different ends</source>
        <translation>una ruta con respaldo necesita dos extremos distintos</translation>
    </message>
    <message>
        <source>only a single route can be made to pass through given nodes</source>
        <translation>solo a una ruta individual se le puede exigir que pase por nodos dados</translation>
    </message>
    <message>
        <source>only a route between two ends can have a backup</source>
        <translation>solo una ruta entre dos extremos puede tener respaldo</translation>
    </message>
    <message>
        <source>%1 cannot be both visited and avoided</source>
        <translation>%1 no se puede visitar y evitar a la vez</translation>
    </message>
    <message>
        <source>the load is the largest flow ÷ capacity, but no arc or node has a capacity</source>
        <translation>la carga es el mayor flujo ÷ capacidad, pero ningún arco ni nodo tiene capacidad</translation>
    </message>
    <message>
        <source>using %1 improves %2, so detours would pay; this kind of question needs costs of 0 or more, to be minimised</source>
        <translation>usar %1 mejora %2, así que los rodeos compensarían; este tipo de pregunta necesita costes de 0 o más que minimizar</translation>
    </message>
    <message>
        <source>these arcs do not lead from %1 to %2</source>
        <translation>estos arcos no llevan de %1 a %2</translation>
    </message>
    <message>
        <source>%1 has a capacity of 0, but a route knows no capacities; avoid such nodes, or switch them off</source>
        <translation>%1 tiene capacidad 0, pero una ruta no conoce capacidades; evite esos nodos o desactívelos</translation>
    </message>
    <message>
        <source>the answer takes no account of the nodes’ %1; a formula such as “cost + %2” as an objective would</source>
        <translation>la respuesta no tiene en cuenta %1 de los nodos; una fórmula como «cost + %2» como objetivo sí lo haría</translation>
    </message>
    <message>
        <source>the answer takes no account of the nodes’ %1; only “capacity” limits what leaves a node</source>
        <translation>la respuesta no tiene en cuenta %1 de los nodos; solo «capacity» limita lo que sale de un nodo</translation>
    </message>
    <message>
        <source>%1 origins on %2 arcs are more than the limit allows</source>
        <translation>%1 orígenes sobre %2 arcos superan el límite</translation>
    </message>
    <message>
        <source>%1 has a lower bound, which demands cannot be made to meet</source>
        <translation>%1 tiene una cota inferior, que no se puede imponer a las demandas</translation>
    </message>
    <message>
        <source>the answer carries the demands, and takes no account of the nodes’ supplies</source>
        <translation>la respuesta transporta las demandas y no tiene en cuenta las ofertas de los nodos</translation>
    </message>
    <message>
        <source>a solution needs a list of paths for each of the %1 demands</source>
        <translation>una solución necesita una lista de caminos para cada una de las %1 demandas</translation>
    </message>
    <message>
        <source>no route leads from %1 to %2, so that demand cannot be met; check the arcs’ directions</source>
        <translation>ninguna ruta lleva de %1 a %2, así que esa demanda no se puede atender; revise los sentidos de los arcos</translation>
    </message>
    <message>
        <source>the demands do not fit: at best they need %1 times the capacity of %2; raise that, or make “load” an objective</source>
        <translation>las demandas no caben: en el mejor caso necesitan %1 veces la capacidad de %2; auméntela o haga de «load» un objetivo</translation>
    </message>
    <message>
        <source>nothing leaves %1, for lack of a supply or an arc in; a capacity alone supplies nothing</source>
        <translation>nada sale de %1, por falta de oferta o de un arco de entrada; una capacidad por sí sola no suministra nada</translation>
    </message>
    <message>
        <source>these supply up to their capacities: %1</source>
        <translation>estos suministran hasta su capacidad: %1</translation>
    </message>
    <message>
        <source>the nodes’ probabilities in %1 count only for routes; give their column another name</source>
        <translation>las probabilidades de los nodos en %1 solo cuentan para rutas; dé otro nombre a su columna</translation>
    </message>
    <message>
        <source>nothing supplies the demands of %1 yet; these have a capacity and no arcs in, so they may be the sources: %2</source>
        <translation>nada abastece todavía la demanda de %1; estos tienen capacidad y ningún arco de entrada, así que pueden ser las fuentes: %2</translation>
    </message>
    <message>
        <source>the demands add up to %1, but the supplies only to %2</source>
        <translation>las demandas suman %1, pero las ofertas solo %2</translation>
    </message>
    <message>
        <source>%1 has a negative lower bound, which does not go with these objectives; make it a two-way arc</source>
        <translation>%1 tiene una cota inferior negativa, incompatible con estos objetivos; conviértalo en un arco de doble sentido</translation>
    </message>
    <message>
        <source>%1, a route’s largest value, can only be minimised</source>
        <translation>%1, el mayor valor de una ruta, solo se puede minimizar</translation>
    </message>
    <message>
        <source>on a route, the worst value in %1 has to be an objective of its own</source>
        <translation>en una ruta, el peor valor de %1 debe ser un objetivo aparte</translation>
    </message>
    <message>
        <source>the nodes’ share of %1 can be sought only where all arcs are one-way</source>
        <translation>la parte de los nodos en %1 solo se puede buscar si todos los arcos son de un solo sentido</translation>
    </message>
    <message>
        <source>the numbers are so unlike in size that the frontier is not proven; bring them closer</source>
        <translation>los números son de tamaños tan dispares que la frontera no está demostrada; acérquelos</translation>
    </message>
    <message>
        <source>Path generation</source>
        <translation>Generación de caminos</translation>
    </message>
    <message>
        <source>no route leads from %1 to %2 that visits and avoids the nodes that it should</source>
        <translation>ninguna ruta de %1 a %2 visita y evita los nodos pedidos</translation>
    </message>
    <message>
        <source>%1 divides by zero on %2</source>
        <translation>%1 divide por cero en %2</translation>
    </message>
    <message>
        <source>no arc has a value for %1</source>
        <translation>ningún arco tiene un valor para %1</translation>
    </message>
    <message>
        <source>%1 is missing on %2 of %3 arcs; the answer assumes the median there, %4</source>
        <translation>%1 falta en %2 de %3 arcos; la respuesta supone ahí la mediana, %4</translation>
    </message>
    <message>
        <source>%1 cannot be %2, as it is at %3</source>
        <translation>%1 no puede ser %2, como ocurre en %3</translation>
    </message>
    <message>
        <source>in “%1”, a measure of the whole solution can only be added to others, or multiplied by a number</source>
        <translation>en «%1», una medida de toda la solución solo se puede sumar a otras o multiplicar por un número</translation>
    </message>
    <message>
        <source>the formula is longer than the limit of %1 characters</source>
        <translation>la fórmula supera el límite de %1 caracteres</translation>
    </message>
    <message>
        <source>only the nodes have %1, so here it can only be added, or multiplied by a number; for more, give the nodes an attribute with a formula</source>
        <translation>solo los nodos tienen %1, así que aquí solo se puede sumar o multiplicar por un número; para más, dé a los nodos un atributo con fórmula</translation>
    </message>
    <message>
        <source>a text in quotes can only be compared with an attribute, as in mode = &quot;rail&quot;</source>
        <translation>un texto entre comillas solo se puede comparar con un atributo, como en mode = &quot;rail&quot;</translation>
    </message>
    <message>
        <source>“%1” divides by zero</source>
        <translation>«%1» divide por cero</translation>
    </message>
    <message>
        <source>the formula “%1” is not finished</source>
        <translation>la fórmula «%1» está incompleta</translation>
    </message>
    <message>
        <source>the formula cannot be read from “%1” on</source>
        <translation>la fórmula no se puede leer a partir de «%1»</translation>
    </message>
    <message>
        <source>there is no attribute “%1”; did you mean “%2”?</source>
        <translation>no hay ningún atributo «%1»; ¿quería decir «%2»?</translation>
    </message>
    <message>
        <source>there is no attribute “%1”; there are %2</source>
        <translation>no hay ningún atributo «%1»; existen %2</translation>
    </message>
    <message>
        <source>the formula has more brackets within each other than the limit of %1</source>
        <translation>la fórmula tiene más paréntesis anidados que el límite de %1</translation>
    </message>
    <message>
        <source>there is no function “%1”; there are %2</source>
        <translation>no hay ninguna función «%1»; existen %2</translation>
    </message>
    <message>
        <source>%1 measures a whole solution, so it belongs in an objective</source>
        <translation>%1 mide una solución entera, así que va en un objetivo</translation>
    </message>
    <message>
        <source>if takes a condition and two values, as in if(slope &gt; 10, 2, 1)</source>
        <translation>if toma una condición y dos valores, como en if(slope &gt; 10, 2, 1)</translation>
    </message>
    <message>
        <source>%1 takes one value</source>
        <translation>%1 toma un solo valor</translation>
    </message>
    <message>
        <source>a product or a bottleneck has to be an objective of its own</source>
        <translation>un producto o un cuello de botella debe ser un objetivo aparte</translation>
    </message>
    <message>
        <source>a worst value or the load can only be added, with a factor above 0</source>
        <translation>un peor valor o la carga solo se pueden sumar, con un factor mayor que 0</translation>
    </message>
    <message>
        <source>the formula of %1 depends on itself</source>
        <translation>la fórmula de %1 depende de sí misma</translation>
    </message>
    <message>
        <source>this kind of question has prices only once it is written as a linear program</source>
        <translation>este tipo de pregunta solo tiene precios una vez escrita como programa lineal</translation>
    </message>
    <message>
        <source>for this kind of question, make the further measure an objective, or write the question as a linear program</source>
        <translation>para este tipo de pregunta, convierta el criterio adicional en un objetivo o escriba la pregunta como programa lineal</translation>
    </message>
    <message>
        <source>this question is solved on nodes or variables that the network does not show, so it has no steps; written as a linear program, it has</source>
        <translation>esta pregunta se resuelve con nodos o variables que la red no muestra, así que no tiene pasos; escrita como programa lineal, sí los tiene</translation>
    </message>
    <message>
        <source>no flow in whole units exists, though one with fractions does</source>
        <translation>no existe ningún flujo en unidades enteras, aunque sí uno con fracciones</translation>
    </message>
    <message>
        <source>%1 beside it could not be read with it, and was left out; the messages say why</source>
        <translation>%1, en la misma carpeta, no se pudo leer con él y se ha omitido; los mensajes dicen por qué</translation>
    </message>
    <message>
        <source>found beside it, and read with it: %1</source>
        <translation>encontrado en la misma carpeta y leído con él: %1</translation>
    </message>
    <message>
        <source>this file now holds another kind of problem; open it instead</source>
        <translation>este archivo contiene ahora otro tipo de problema; ábralo en su lugar</translation>
    </message>
    <message>
        <source>the model was read again; Undo brings back the text as it was</source>
        <translation>el modelo se ha vuelto a leer; Deshacer recupera el texto anterior</translation>
    </message>
    <message>
        <source>this file is no longer there</source>
        <translation>este archivo ya no existe</translation>
    </message>
    <message>
        <source>the data in %1 have changed; reloading takes all their values, also where you have typed others</source>
        <translation>los datos de %1 han cambiado; al volver a cargar se toman todos sus valores, también donde usted escribió otros</translation>
    </message>
    <message>
        <source>LaTeX would stop at “%1”, so that label is written as text</source>
        <translation>LaTeX se detendría en «%1», así que ese rótulo se escribe como texto</translation>
    </message>
    <message>
        <source>this has the objectives %1, but the figure has %2; frontiers in one figure need the same objectives</source>
        <translation>esto tiene los objetivos %1, pero la figura tiene %2; las fronteras de una figura necesitan los mismos objetivos</translation>
    </message>
    <message>
        <source>this measures %1 in %2, but the figure does in %3</source>
        <translation>esto mide %1 en %2, pero la figura lo hace en %3</translation>
    </message>
    <message>
        <source>there is no efficient point to add to the figure</source>
        <translation>no hay ningún punto eficiente que añadir a la figura</translation>
    </message>
    <message>
        <source>the frontier “%1”, which was added to the figure, has the objectives %2, but the figure has %3; leave it out of the figure, or choose the same objectives</source>
        <translation>la frontera «%1», añadida a la figura, tiene los objetivos %2, pero la figura tiene %3; quítela de la figura o elija los mismos objetivos</translation>
    </message>
    <message>
        <source>the font “%1” is not installed; install it, or choose another, such as “%2”</source>
        <translation>la fuente «%1» no está instalada; instálela o elija otra, como «%2»</translation>
    </message>
    <message>
        <source>only an OpenStreetMap extract can be read by car, by bike or on foot; this network is used as it is</source>
        <translation>solo un extracto de OpenStreetMap puede leerse en coche, en bici o a pie; esta red se usa tal como está</translation>
    </message>
    <message>
        <source>turn restrictions are not applied, so a route may take a forbidden turn</source>
        <translation>no se aplican las restricciones de giro, así que una ruta puede hacer un giro prohibido</translation>
    </message>
    <message>
        <source>this %1 is no line between the arc’s ends, so all arcs are drawn straight</source>
        <translation>este valor de %1 no es una línea entre los extremos del arco, así que todos los arcos se dibujan rectos</translation>
    </message>
    <message>
        <source>OpenStreetMap extract</source>
        <translation>Extracto de OpenStreetMap</translation>
    </message>
    <message>
        <source>Packed OpenStreetMap extract</source>
        <translation>Extracto comprimido de OpenStreetMap</translation>
    </message>
    <message>
        <source>GeoJSON lines and points</source>
        <translation>Líneas y puntos GeoJSON</translation>
    </message>
    <message>
        <source>“%1” does not say which way this line runs; write yes, no, or -1 for against its points</source>
        <translation>«%1» no indica el sentido de esta línea; escriba yes, no, o -1 para el contrario al de sus puntos</translation>
    </message>
    <message>
        <source>this file and %1 have different kinds of coordinates; save both in WGS 84</source>
        <translation>este archivo y %1 tienen distintos tipos de coordenadas; guarde ambos en WGS 84</translation>
    </message>
    <message>
        <source>points with no free end of a line within 25 m, which no arc touches: %1</source>
        <translation>puntos sin un extremo de línea libre a menos de 25 m, que ningún arco toca: %1</translation>
    </message>
    <message>
        <source>places where a line ends on the middle of another, or just misses its end, and is not joined to it: %1; split the lines there</source>
        <translation>lugares donde una línea acaba en medio de otra, o casi en su extremo, y no queda unida a ella: %1; divida ahí las líneas</translation>
    </message>
    <message>
        <source>the lines were read as two-way, but %1 of them have a twin in the other direction, so they may be meant as one-way</source>
        <translation>las líneas se leyeron como de doble sentido, pero %1 tienen una gemela en sentido contrario, así que quizá sean de sentido único</translation>
    </message>
    <message>
        <source>the file has neither lines nor points</source>
        <translation>el archivo no tiene líneas ni puntos</translation>
    </message>
    <message>
        <source>areas and features without a geometry, which are left out: %1</source>
        <translation>áreas y objetos sin geometría, que se omiten: %1</translation>
    </message>
    <message>
        <source>features of several separate lines, each of which gets all the feature’s values: %1</source>
        <translation>objetos de varias líneas separadas, cada una de las cuales recibe todos los valores del objeto: %1</translation>
    </message>
    <message>
        <source>this is not GeoJSON: “type” should be a FeatureCollection, a Feature or a geometry</source>
        <translation>esto no es GeoJSON: «type» debería ser FeatureCollection, Feature o una geometría</translation>
    </message>
    <message>
        <source>a line needs at least two points</source>
        <translation>una línea necesita al menos dos puntos</translation>
    </message>
    <message>
        <source>a point should be a longitude and then a latitude, as in [11.575, 48.137]</source>
        <translation>un punto es una longitud y luego una latitud, como en [11.575, 48.137]</translation>
    </message>
    <message>
        <source>this is no longitude followed by a latitude, so the file is read as a plan without a map</source>
        <translation>esto no es una longitud seguida de una latitud, así que el archivo se lee como un plano sin mapa</translation>
    </message>
    <message>
        <source>the coordinates are in %1, so the file is read as a plan without a map; for a map, save it in WGS 84</source>
        <translation>las coordenadas están en %1, así que el archivo se lee como un plano sin mapa; para un mapa, guárdelo en WGS 84</translation>
    </message>
    <message>
        <source>this file holds the map’s history; open an extract of one date</source>
        <translation>este archivo contiene el historial del mapa; abra un extracto de una sola fecha</translation>
    </message>
    <message>
        <source>the extract is damaged or cut short; fetch it again (%1)</source>
        <translation>el extracto está dañado o cortado; descárguelo de nuevo (%1)</translation>
    </message>
    <message>
        <source>this is not an OpenStreetMap extract: it needs an &lt;osm&gt; element with nodes and ways in it</source>
        <translation>esto no es un extracto de OpenStreetMap: necesita un elemento &lt;osm&gt; con nodos y vías</translation>
    </message>
    <message>
        <source>the extract may be incomplete; its server says: %1</source>
        <translation>el extracto puede estar incompleto; su servidor dice: %1</translation>
    </message>
    <message>
        <source>“%1” should be a whole number, not “%2”</source>
        <translation>«%1» debería ser un número entero, no «%2»</translation>
    </message>
    <message>
        <source>the node %1 has no valid latitude and longitude</source>
        <translation>el nodo %1 no tiene una latitud y una longitud válidas</translation>
    </message>
    <message>
        <source>the map is %1; ways that are open to this traveller: %2, closed: %3</source>
        <translation>el mapa es %1; vías abiertas a este modo de viaje: %2, cerradas: %3</translation>
    </message>
    <message>
        <source>ways without a signed speed, which get the usual one of their kind: %1</source>
        <translation>vías sin velocidad señalizada, que reciben la habitual de su clase: %1</translation>
    </message>
    <message>
        <source>ways with nodes that the extract lacks, which are used only as far as it has them: %1</source>
        <translation>vías con nodos que faltan en el extracto, que se usan solo hasta donde este llega: %1</translation>
    </message>
    <message>
        <source>ferries, which routes do not take: %1</source>
        <translation>transbordadores, que las rutas no toman: %1</translation>
    </message>
    <message>
        <source>the extract has ways, but not their nodes; export it with its nodes</source>
        <translation>el extracto tiene vías, pero no sus nodos; expórtelo con sus nodos</translation>
    </message>
    <message>
        <source>the extract has no way that is open to cars</source>
        <translation>el extracto no tiene ninguna vía abierta a los coches</translation>
    </message>
    <message>
        <source>the extract has no way that is open to bikes</source>
        <translation>el extracto no tiene ninguna vía abierta a las bicicletas</translation>
    </message>
    <message>
        <source>the extract has no way that is open to walkers</source>
        <translation>el extracto no tiene ninguna vía abierta a los peatones</translation>
    </message>
    <message>
        <source>arcs that list several values of %1, of which the smallest counts: %2</source>
        <translation>arcos con varios valores de %1, de los que cuenta el menor: %2</translation>
    </message>
    <message>
        <source>an arc with bends needs a position at both its ends</source>
        <translation>un arco con curvas necesita una posición en ambos extremos</translation>
    </message>
    <message>
        <source>the map’s towns, coasts and borders are left out</source>
        <translation>se omiten las poblaciones, las costas y las fronteras del mapa</translation>
    </message>
    <message>
        <source>the data are © OpenStreetMap contributors; say so wherever you pass the file on</source>
        <translation>los datos son © colaboradores de OpenStreetMap; indíquelo siempre que comparta el archivo</translation>
    </message>
    <message>
        <source>the picture behind the drawing is left out</source>
        <translation>se omite la imagen de fondo del dibujo</translation>
    </message>
    <message>
        <source>the node nearest to %1 is %2, which is %3 km away</source>
        <translation>el nodo más cercano a %1 es %2, a %3 km</translation>
    </message>
    <message>
        <source>“%1” should be a latitude and then a longitude, as in @48.137,11.575</source>
        <translation>«%1» debería ser una latitud y luego una longitud, como en @48.137,11.575</translation>
    </message>
    <message>
        <source>“%1” needs the nodes’ latitude and longitude, which this network lacks</source>
        <translation>«%1» necesita la latitud y la longitud de los nodos, que esta red no tiene</translation>
    </message>
    <message>
        <source>the node %1 is no junction of the ways that are open to this traveller; name a junction, a town or @LAT,LON</source>
        <translation>el nodo %1 no es un cruce de las vías abiertas a este modo de viaje; indique un cruce, una población o @LAT,LON</translation>
    </message>
    <message>
        <source>this format needs the nodes’ latitude and longitude, which this network lacks</source>
        <translation>este formato necesita la latitud y la longitud de los nodos, que esta red no tiene</translation>
    </message>
    <message>
        <source>only a route can be written as GPX; write a flow as .geojson</source>
        <translation>solo una ruta puede escribirse como GPX; escriba un flujo como .geojson</translation>
    </message>
    <message>
        <source>these nodes have no position, so no line leads to them: %1</source>
        <translation>estos nodos no tienen posición, así que ninguna línea llega a ellos: %1</translation>
    </message>
    <message>
        <source>the project does not know the extract that it was made from; open that instead</source>
        <translation>el proyecto no conoce el extracto del que procede; abra el extracto</translation>
    </message>
    <message>
        <source>there is no plan to export: the result has no solutions</source>
        <translation>no hay ningún plan que exportar: el resultado no tiene soluciones</translation>
    </message>
    <message>
        <source>the name must end in .xlsx, .csv, .geojson or .gpx</source>
        <translation>el nombre debe terminar en .xlsx, .csv, .geojson o .gpx</translation>
    </message>
    <message>
        <source>a sheet holds at most %1 rows; export a .csv instead</source>
        <translation>una hoja admite como máximo %1 filas; exporte un .csv</translation>
    </message>
    <message>
        <source>cannot write the workbook: %1</source>
        <translation>no se puede escribir el libro: %1</translation>
    </message>
    <message>
        <source>the picture is larger than the limit of %1 MB</source>
        <translation>la imagen supera el límite de %1 MB</translation>
    </message>
    <message>
        <source>this is no picture that can be read; save it as PNG or JPEG</source>
        <translation>esto no es una imagen legible; guárdela como PNG o JPEG</translation>
    </message>
    <message>
        <source>a .tex file cannot hold the picture behind the drawing; export a .pdf, or remove the picture</source>
        <translation>un archivo .tex no puede contener la imagen de fondo; exporte un .pdf o quite la imagen</translation>
    </message>
    <message>
        <source>%1 is cut off for this traveller, so %2 takes its place, which is %3 km away</source>
        <translation>%1 queda aislado en este modo de viaje, así que lo sustituye %2, a %3 km</translation>
    </message>
    <message>
        <source>arcs that you added or changed, which this traveller gets as the extract has them: %1; Undo brings yours back</source>
        <translation>arcos que usted añadió o cambió y que vuelven a estar como en el extracto: %1; Deshacer recupera los suyos</translation>
    </message>
    <message>
        <source>one-way streets are applied, but not who may use each way; for that, open an .osm or .osm.pbf extract</source>
        <translation>se respetan las calles de sentido único, pero no quién puede usar cada vía; para eso, abra un extracto .osm o .osm.pbf</translation>
    </message>
    <message>
        <source>no way that is open to this traveller leads from %1 to %2; choose other ends</source>
        <translation>ninguna vía abierta a este modo de viaje lleva de %1 a %2; elija otros extremos</translation>
    </message>
    <message>
        <source>“%1” is a whole street; name a point on it, such as %2</source>
        <translation>«%1» es una calle entera; indique un punto de ella, como %2</translation>
    </message>
    <message>
        <source>the bookmarks keep the figures of their own traveller, and this map shows only those parts of them that it has</source>
        <translation>los marcadores conservan las cifras de su propio modo de viaje, y este mapa solo muestra los tramos que contiene</translation>
    </message>
    <message>
        <source>ways that you closed and this traveller cannot use: %1; they will be open again for the next traveller, unless you go back by Undo</source>
        <translation>vías que usted cerró y que este medio no puede usar: %1; volverán a estar abiertas en el próximo cambio, salvo que regrese con Deshacer</translation>
    </message>
    <message>
        <source>Benders needs all integer variables in the master, but %1 is not; add it, or use auto</source>
        <translation>Benders necesita todas las variables enteras en el maestro, pero %1 no lo está; añádala o use auto</translation>
    </message>
    <message>
        <source>branch-and-cut found no cut to add, so it ran as plain branch and bound</source>
        <translation>branch-and-cut no encontró ningún corte que añadir, así que se ejecutó como ramificación y acotación simple</translation>
    </message>
    <message>
        <source>branch-and-cut found no cut to add, so it ran as plain branch and bound; cover cuts come only from knapsack rows on binary variables</source>
        <translation>branch-and-cut no encontró ningún corte que añadir, así que se ejecutó como ramificación y acotación simple; los cortes de cobertura solo salen de filas de mochila con variables binarias</translation>
    </message>
    <message>
        <source>there is no further measure to be best by, so this is the whole frontier</source>
        <translation>no hay otra medida según la cual elegir la mejor, así que esta es toda la frontera</translation>
    </message>
    <message>
        <source>that the point is efficient was not checked</source>
        <translation>no se comprobó que el punto sea eficiente</translation>
    </message>
    <message>
        <source>%1 has the number %2, which is not below the limit of 1e20</source>
        <translation>%1 tiene el número %2, que no está por debajo del límite de 1e20</translation>
    </message>
    <message>
        <source>a name is not in UTF-8</source>
        <translation>un nombre no está en UTF-8</translation>
    </message>
    <message>
        <source>%1 has a term for the variable with index %2, but there are only %3</source>
        <translation>%1 tiene un término para la variable de índice %2, pero solo hay %3</translation>
    </message>
    <message>
        <source>each attribute needs a name of its own, which “%1” is not</source>
        <translation>cada atributo necesita un nombre propio, y «%1» no lo es</translation>
    </message>
    <message>
        <source>the attribute %1 has %2 values where %3 are needed</source>
        <translation>el atributo %1 tiene %2 valores y se necesitan %3</translation>
    </message>
    <message>
        <source>a node needs an id</source>
        <translation>un nodo necesita un identificador</translation>
    </message>
    <message>
        <source>only a MathProg model has parameters to set</source>
        <translation>solo un modelo MathProg tiene parámetros que fijar</translation>
    </message>
    <message>
        <source>MathProg model and data</source>
        <translation>Modelo y datos MathProg</translation>
    </message>
    <message>
        <source>the translator could not be started: %1</source>
        <translation>no se pudo iniciar el traductor: %1</translation>
    </message>
    <message>
        <source>statements that write files are not carried out</source>
        <translation>las instrucciones que escriben archivos no se ejecutan</translation>
    </message>
    <message>
        <source>the data file stands in the place of this data section</source>
        <translation>el archivo de datos sustituye a esta sección de datos</translation>
    </message>
    <message>
        <source>no statement of the model reads this table</source>
        <translation>ninguna instrucción del modelo lee esta tabla</translation>
    </message>
    <message>
        <source>what follows “end;” is not read</source>
        <translation>lo que sigue a «end;» no se lee</translation>
    </message>
    <message>
        <source>the variable %1 is in no constraint or objective, and is left out</source>
        <translation>la variable %1 no está en ninguna restricción ni objetivo, y se omite</translation>
    </message>
    <message>
        <source>the model has no variable in any constraint or objective, so there is nothing to solve</source>
        <translation>el modelo no tiene variables en ninguna restricción ni objetivo, así que no hay nada que resolver</translation>
    </message>
    <message>
        <source>the model has no objective, so any solution will do</source>
        <translation>el modelo no tiene objetivo, así que vale cualquier solución</translation>
    </message>
    <message>
        <source>a coefficient of %1 reaches the limit of 1e20</source>
        <translation>un coeficiente de %1 alcanza el límite de 1e20</translation>
    </message>
    <message>
        <source>the objective %1 must be a sum, without a relation</source>
        <translation>el objetivo %1 debe ser una suma, sin relación</translation>
    </message>
    <message>
        <source>with %1 there are more objectives than the limit of %2</source>
        <translation>con %1 hay más objetivos que el límite de %2</translation>
    </message>
    <message>
        <source>these are data for a MathProg model; open them together with the model</source>
        <translation>son datos de un modelo MathProg; ábralos junto con el modelo</translation>
    </message>
    <message>
        <source>this is a second model; open one at a time</source>
        <translation>este es un segundo modelo; ábralos de uno en uno</translation>
    </message>
    <message>
        <source>“%1” cannot be set; the model has no parameter that is a single number</source>
        <translation>no se puede fijar «%1»; el modelo no tiene ningún parámetro que sea un solo número</translation>
    </message>
    <message>
        <source>“%1” cannot be set; the parameters that are a single number are %2</source>
        <translation>no se puede fijar «%1»; los parámetros que son un solo número son %2</translation>
    </message>
    <message>
        <source>“%1” is not declared before it is used</source>
        <translation>«%1» se usa sin haberse declarado antes</translation>
    </message>
    <message>
        <source>“%1” is declared twice</source>
        <translation>«%1» se declara dos veces</translation>
    </message>
    <message>
        <source>“%1” is given data twice</source>
        <translation>«%1» recibe datos dos veces</translation>
    </message>
    <message>
        <source>%1 is given a value twice</source>
        <translation>%1 recibe un valor dos veces</translation>
    </message>
    <message>
        <source>“%1” has its value from the model, so data cannot give it one</source>
        <translation>«%1» toma su valor del modelo, así que los datos no pueden darle otro</translation>
    </message>
    <message>
        <source>the data give no value for %1</source>
        <translation>los datos no dan ningún valor para %1</translation>
    </message>
    <message>
        <source>%1 has a subscript that is not in its set</source>
        <translation>%1 tiene un subíndice que no está en su conjunto</translation>
    </message>
    <message>
        <source>“%1” needs its subscripts, in square brackets</source>
        <translation>«%1» necesita sus subíndices, entre corchetes</translation>
    </message>
    <message>
        <source>“%1” needs a number here</source>
        <translation>«%1» necesita aquí un número</translation>
    </message>
    <message>
        <source>%1 is in the set twice</source>
        <translation>%1 está dos veces en el conjunto</translation>
    </message>
    <message>
        <source>%1 is divided by zero</source>
        <translation>%1 se divide por cero</translation>
    </message>
    <message>
        <source>the data do not pass this check%1</source>
        <translation>los datos no superan esta comprobación%1</translation>
    </message>
    <message>
        <source>a product of two variables is not linear, and only linear models can be solved</source>
        <translation>un producto de dos variables no es lineal, y solo se resuelven modelos lineales</translation>
    </message>
    <message>
        <source>a number, a name or a bracket is missing before this</source>
        <translation>antes de esto falta un número, un nombre o un paréntesis</translation>
    </message>
    <message>
        <source>the statement cannot go on like this; a semicolon or an operator may be missing before it</source>
        <translation>la instrucción no puede seguir así; quizá falte antes un punto y coma o un operador</translation>
    </message>
    <message>
        <source>a model starts with its declarations, such as “var x &gt;= 0;”</source>
        <translation>un modelo empieza por sus declaraciones, como «var x &gt;= 0;»</translation>
    </message>
    <message>
        <source>GLPK’s translator says: %1</source>
        <translation>el traductor de GLPK dice: %1</translation>
    </message>
    <message>
        <source>this comment is never closed with */</source>
        <translation>este comentario nunca se cierra con */</translation>
    </message>
    <message>
        <source>this quote is not closed on its line</source>
        <translation>estas comillas no se cierran en su línea</translation>
    </message>
    <message>
        <source>MathProg allows “%1” only in comments and between plain quotes</source>
        <translation>MathProg solo admite «%1» en comentarios y entre comillas rectas</translation>
    </message>
    <message>
        <source>this dBASE file is damaged or cut short</source>
        <translation>este archivo dBASE está dañado o truncado</translation>
    </message>
    <message>
        <source>a model reads its tables from CSV files; save each sheet as one</source>
        <translation>un modelo lee sus tablas de archivos CSV; guarde cada hoja como uno</translation>
    </message>
    <message>
        <source>the table “%1” is a link to a file outside the model’s folder</source>
        <translation>la tabla «%1» es un enlace a un archivo fuera de la carpeta del modelo</translation>
    </message>
    <message>
        <source>the table “%1” is not there; put it in the model’s folder, or open it with the model</source>
        <translation>falta la tabla «%1»; póngala en la carpeta del modelo o ábrala junto con él</translation>
    </message>
    <message>
        <source>the model reads the column “%1”, but the table’s headings are: %2</source>
        <translation>el modelo lee la columna «%1», pero los encabezados de la tabla son: %2</translation>
    </message>
    <message>
        <source>the %1 is empty</source>
        <translation>%1 está vacío</translation>
    </message>
    <message>
        <source>the %1 is “%2”, which is not a number</source>
        <translation>%1 es «%2», que no es un número</translation>
    </message>
    <message>
        <source>a table is read like this: table plants IN &quot;CSV&quot; &quot;plants.csv&quot;: PLANTS &lt;- [plant], capacity ~ tonnes;</source>
        <translation>una tabla se lee así: table plants IN &quot;CSV&quot; &quot;plants.csv&quot;: PLANTS &lt;- [plant], capacity ~ tonnes;</translation>
    </message>
    <message>
        <source>tables are read only from CSV and xBASE files, never from a database; export this one as CSV</source>
        <translation>las tablas solo se leen de archivos CSV y xBASE, nunca de una base de datos; exporte esta como CSV</translation>
    </message>
    <message>
        <source>the time limit was reached while the model was being translated</source>
        <translation>se alcanzó el límite de tiempo mientras se traducía el modelo</translation>
    </message>
    <message>
        <source>the model’s sets are too large: translating it takes more than the limit of %1 MB</source>
        <translation>los conjuntos del modelo son demasiado grandes: traducirlo supera el límite de %1 MB</translation>
    </message>
    <message>
        <source>GLPK’s translator broke down on this model; look for a set or a parameter that is defined by itself without end</source>
        <translation>el traductor de GLPK falló con este modelo; busque un conjunto o un parámetro que se defina a sí mismo sin fin</translation>
    </message>
    <message>
        <source>the first file, and no other, should hold the model</source>
        <translation>el primer archivo, y ningún otro, debe contener el modelo</translation>
    </message>
    <message>
        <source>the table %1 is not written; copy it to the model’s folder</source>
        <translation>la tabla %1 no se escribe; cópiela a la carpeta del modelo</translation>
    </message>
    <message>
        <source>the table %1 was written beside it</source>
        <translation>la tabla %1 se escribió al lado</translation>
    </message>
    <message>
        <source>%1 beside it differs from the model’s table, and was left as it is</source>
        <translation>%1, al lado, difiere de la tabla del modelo y se dejó como estaba</translation>
    </message>
    <message>
        <source>the model is written out term by term; only a .mod or a .pscope keeps its sets</source>
        <translation>el modelo se escribe término a término; solo un .mod o un .pscope conserva sus conjuntos</translation>
    </message>
    <message>
        <source>Demands: weighted problems by column generation over paths</source>
        <translation>Demandas: problemas ponderados por generación de columnas sobre caminos</translation>
    </message>
    <message>
        <source>Routes within a gap: nearly equal labels are merged</source>
        <translation>Rutas dentro de un margen: las etiquetas casi iguales se fusionan</translation>
    </message>
    <message>
        <source>a dual is that of one objective; choose one, or a formula that weights several</source>
        <translation>un dual corresponde a un objetivo; elija uno, o una fórmula que pondere varios</translation>
    </message>
    <message>
        <source>only the relaxation of a program with integer variables has a dual</source>
        <translation>de un programa con variables enteras, solo la relajación tiene dual</translation>
    </message>
    <message>
        <source>there is no point %1; the frontier has %2</source>
        <translation>no existe el punto %1; la frontera tiene %2</translation>
    </message>
    <message>
        <source>%1 has a value that is not a number</source>
        <translation>%1 tiene un valor que no es un número</translation>
    </message>
    <message>
        <source>the table “%1” lies outside the model’s folder, or in a hidden one; move it, or open it with the model</source>
        <translation>la tabla «%1» está fuera de la carpeta del modelo, o en una oculta; muévala o ábrala junto con el modelo</translation>
    </message>
    <message>
        <source>the model reads the column “%1”, which could be any of: %2</source>
        <translation>el modelo lee la columna «%1», que podría ser cualquiera de estas: %2</translation>
    </message>
    <message>
        <source>the %1 is in %2 here, but in %3 above</source>
        <translation>%1 está aquí en %2, pero más arriba en %3</translation>
    </message>
    <message>
        <source>this row looks like a total, but the model reads it like any other</source>
        <translation>esta fila parece un total, pero el modelo la lee como cualquier otra</translation>
    </message>
    <message>
        <source>a .dat file of the same name lies beside it, and will be read with it</source>
        <translation>al lado hay un archivo .dat del mismo nombre, que se leerá con él</translation>
    </message>
    <message>
        <source>a value breaks a condition of this declaration: %1</source>
        <translation>un valor incumple una condición de esta declaración: %1</translation>
    </message>
    <message>
        <source>a file of the model has changed; reloading takes that file as it is now, and keeps your edits to the others</source>
        <translation>un archivo del modelo ha cambiado; al recargar se toma ese archivo tal como está, y se conservan sus cambios en los demás</translation>
    </message>
</context>
<context>
    <name>Examples</name>
    <message>
        <source>Five towns</source>
        <translation>Cinco ciudades</translation>
    </message>
    <message>
        <source>The smallest case worth drawing: four routes that no other beats in both cost and time. Double-click an arc, change a number, and watch the frontier move.</source>
        <translation>El menor caso que merece un dibujo: cuatro rutas que ninguna otra supera a la vez en coste y tiempo. Haga doble clic en un arco, cambie un número y vea moverse la frontera.</translation>
    </message>
    <message>
        <source>European backbone</source>
        <translation>Red troncal europea</translation>
    </message>
    <message>
        <source>Routes from Lisbon to Helsinki, cost against delay, on made-up figures. The hollow points are efficient, yet no weighting of the two would ever find them.</source>
        <translation>Rutas de Lisbon a Helsinki, coste frente a retardo, con cifras inventadas. Los puntos huecos son eficientes, pero ninguna ponderación los encontraría.</translation>
    </message>
    <message>
        <source>Backbone reliability</source>
        <translation>Fiabilidad de la troncal</translation>
    </message>
    <message>
        <source>A route works only if all its links do, so their uptimes multiply. Switch off a link of the cheapest route to see what its loss would cost.</source>
        <translation>Una ruta necesita todos sus enlaces, así que sus disponibilidades se multiplican. Desactive un enlace de la ruta más barata para ver cuánto costaría perderlo.</translation>
    </message>
    <message>
        <source>Telecom flow</source>
        <translation>Flujo de datos</translation>
    </message>
    <message>
        <source>Supply chain</source>
        <translation>Cadena de suministro</translation>
    </message>
    <message>
        <source>Two plants serve three markets by road or rail, cost against CO2. The first tonnes of CO2 are cheap to save, and the last ones are dear.</source>
        <translation>Dos plantas abastecen a tres mercados por carretera o tren, coste frente a CO2. Ahorrar las primeras toneladas de CO2 es barato; las últimas, caro.</translation>
    </message>
    <message>
        <source>Workshop plan</source>
        <translation>Plan de taller</translation>
    </message>
    <message>
        <source>With two products, the whole feasible region can be drawn. Drag along its blue edges, and see the same plan move along the frontier.</source>
        <translation>Con dos productos puede dibujarse toda la región factible. Arrastre por sus aristas azules y vea cómo el mismo plan recorre la frontera.</translation>
    </message>
    <message>
        <source>A day’s diet</source>
        <translation>La dieta de un día</translation>
    </message>
    <message>
        <source>The cheapest day’s food against the least fat, on rounded figures. The shaded lines of the text are the needs that the selected diet only just meets.</source>
        <translation>La comida más barata frente a la menos grasa, con cifras redondeadas. Las líneas sombreadas del texto son las necesidades que la dieta elegida cubre justo.</translation>
    </message>
    <message>
        <source>A degenerate corner</source>
        <translation>Un vértice degenerado</translation>
    </message>
    <message>
        <source>Three constraints meet at (3, 3), where two would fix the corner. The simplex can pivot there without moving; loosen “cut” and nothing changes.</source>
        <translation>Tres restricciones se cortan en (3; 3), donde bastarían dos. El símplex puede pivotar allí sin moverse; relaje «cut» y nada cambia.</translation>
    </message>
    <message>
        <source>An open-ended blend</source>
        <translation>Una mezcla sin límite</translation>
    </message>
    <message>
        <source>Nothing caps this blend, so its region has no end, though its frontier does. Ask for max cost, and the frontier runs on as a ray.</source>
        <translation>Nada limita esta mezcla, así que su región no está acotada, aunque su frontera sí. Pida max cost y la frontera se prolonga en un rayo.</translation>
    </message>
    <message>
        <source>Project portfolio</source>
        <translation>Cartera de proyectos</translation>
    </message>
    <message>
        <source>Each project is done wholly or not at all, so the frontier is a set of separate points. Hollow ones are good choices that no weighting of profit and jobs would ever find.</source>
        <translation>Cada proyecto se hace entero o no se hace, así que la frontera son puntos aislados. Los puntos huecos son buenas opciones que ninguna ponderación de beneficio y empleo hallaría.</translation>
    </message>
    <message>
        <source>Facility location</source>
        <translation>Localización de almacenes</translation>
    </message>
    <message>
        <source>Each depot that opens costs a fixed sum and shortens the hauls. Open the Steps tab to see the search tree that proves these are all the efficient choices.</source>
        <translation>Cada almacén abierto tiene un coste fijo y acorta los trayectos. La pestaña Pasos muestra el árbol de búsqueda que demuestra que estas son todas las opciones eficientes.</translation>
    </message>
    <message>
        <source>Network design</source>
        <translation>Diseño de redes</translation>
    </message>
    <message>
        <source>A pipe costs its building price once if it carries anything, and pumping for each unit. Pick a point to see which pipes are built.</source>
        <translation>Una tubería usada cuesta una vez su construcción, más el bombeo de cada unidad. Elija un punto para ver qué tuberías se construyen.</translation>
    </message>
    <message>
        <source>Build, then run</source>
        <translation>Construir y luego operar</translation>
    </message>
    <message>
        <source>Benders decomposition decides what to build in a master problem, and leaves the running of the plants to a subproblem. The Blocks tab shows that split, and Steps shows the cuts.</source>
        <translation>La descomposición de Benders decide qué construir en un problema maestro y deja la operación a un subproblema. Bloques muestra esa división, y Pasos, los cortes.</translation>
    </message>
    <message>
        <source>A third wish</source>
        <translation>Un tercer deseo</translation>
    </message>
    <message>
        <source>Three goals at once</source>
        <translation>Tres objetivos a la vez</translation>
    </message>
    <message>
        <source>With cost, time and risk the frontier is a surface. Turn it in 3D, see in the weight triangle which flow is best for which weights, or step through the efficient bases.</source>
        <translation>Con coste, tiempo y riesgo, la frontera es una superficie. Gírela en 3D, vea en el triángulo de pesos qué flujo gana en cada zona o recorra las bases eficientes.</translation>
    </message>
    <message>
        <source>Twelve Gbit/s cross ten nodes, more than any one path carries. At each corner of the frontier a link empties, or fills up and gets an outline.</source>
        <translation>Doce Gbit/s cruzan diez nodos, más de lo que cabe en un solo camino. En cada vértice de la frontera un enlace se vacía, o se satura y toma un borde.</translation>
    </message>
    <message>
        <source>Where to open warehouses</source>
        <translation>Dónde abrir almacenes</translation>
    </message>
    <message>
        <source>Each choice of sites has a line of plans of its own, and the frontier jumps from one to the next. The table says what opens and closes at each jump.</source>
        <translation>Cada elección de sedes tiene su propia línea de planes, y la frontera salta de una a otra. La tabla dice qué abre y qué cierra en cada salto.</translation>
    </message>
    <message>
        <source>A week of power</source>
        <translation>Una semana de electricidad</translation>
    </message>
    <message>
        <source>On which days should the coal plant run? Each answer gives a stretch of the frontier. Pick a place inside a segment to see the schedule there.</source>
        <translation>¿Qué días debe funcionar la central de carbón? Cada respuesta da un tramo de la frontera. Elija un lugar dentro de un segmento para ver allí el horario.</translation>
    </message>
    <message>
        <source>Two phases</source>
        <translation>Dos fases</translation>
    </message>
    <message>
        <source>The origin is not feasible, so the simplex starts with artificial variables. Open the Steps tab; its Options switch to big-M or the dual simplex.</source>
        <translation>El origen no es factible, así que el símplex empieza con variables artificiales. En «Pasos», las opciones cambian a la gran M o al símplex dual.</translation>
    </message>
    <message>
        <source>Cycling</source>
        <translation>Ciclado</translation>
    </message>
    <message>
        <source>Dantzig’s rule takes six pivots here and is back where it began. Open the Steps tab to watch that, and how Bland’s rule gets out.</source>
        <translation>Aquí la regla de Dantzig vuelve al principio tras seis pivotes. Véalo en «Pasos», y cómo sale la regla de Bland.</translation>
    </message>
    <message>
        <source>Transportation table</source>
        <translation>Tabla de transporte</translation>
    </message>
    <message>
        <source>Three mills serve four towns, and the Steps tab has the table with u, v and the stepping-stone loop. Trade cost against time to see it in two objectives.</source>
        <translation>Tres molinos abastecen a cuatro ciudades, y «Pasos» muestra la tabla con u, v y el circuito. Enfrente coste y tiempo para verla con dos objetivos.</translation>
    </message>
    <message>
        <source>Which depots to open</source>
        <translation>Qué almacenes abrir</translation>
    </message>
    <message>
        <source>Each depot has a capacity and a cost of opening, and the plants need not run full. Move along the frontier to see depots open, fill up and close.</source>
        <translation>Cada almacén tiene una capacidad y un coste de apertura, y las plantas no tienen que ir a pleno rendimiento. Recorra la frontera para ver cómo los almacenes se abren, se llenan y se cierran.</translation>
    </message>
    <message>
        <source>Backbone with demands</source>
        <translation>Red troncal con demandas</translation>
    </message>
    <message>
        <source>Protected route</source>
        <translation>Ruta protegida</translation>
    </message>
    <message>
        <source>A leased line needs a backup that shares no node with it, and both are paid for. The legend gives each route its own rent and delay.</source>
        <translation>Una línea alquilada necesita un respaldo que no comparta ningún nodo con ella, y se pagan ambos. La leyenda da a cada ruta su alquiler y su retardo.</translation>
    </message>
    <message>
        <source>Profit and waste leave many efficient plans, and the one with the most local work lies between the ends. Under Choose, “Best by…” finds it and shows that measure along the frontier.</source>
        <translation>El beneficio y los residuos dejan muchos planes eficientes, y el de más trabajo local está entre los extremos. En Elegir, «Mejor según…» lo encuentra y muestra ese criterio a lo largo de la frontera.</translation>
    </message>
    <message>
        <source>Eight demands share the links, and detours relieve the busiest one at the price of delay. Under Solutions, pick one of the Demands to see its paths.</source>
        <translation>Ocho demandas comparten los enlaces, y los desvíos alivian el más cargado a costa del retardo. En Soluciones, elija una de las Demandas para ver sus caminos.</translation>
    </message>
</context>
<context>
    <name>Languages</name>
    <message>
        <source>English</source>
        <comment>the name of this catalogue&apos;s language, in that language</comment>
        <translation>Español</translation>
    </message>
</context>
<context>
    <name>paretoscope::AboutDialog</name>
    <message>
        <source>About Paretoscope</source>
        <translation>Acerca de Paretoscope</translation>
    </message>
    <message>
        <source>Paretoscope %1</source>
        <translation>Paretoscope %1</translation>
    </message>
    <message>
        <source>See what one goal costs in terms of another. This is free software under the GNU General Public License, version 3, and comes with no warranty.</source>
        <translation>Vea cuánto cuesta un objetivo en términos de otro. Es software libre bajo la Licencia Pública General de GNU, versión 3, y se ofrece sin garantía.</translation>
    </message>
    <message>
        <source>Papers</source>
        <translation>Publicaciones</translation>
    </message>
    <message>
        <source>Libraries</source>
        <translation>Bibliotecas</translation>
    </message>
    <message>
        <source>Licence</source>
        <translation>Licencia</translation>
    </message>
    <message>
        <source>The network simplex for two objectives</source>
        <translation>El símplex de redes con dos objetivos</translation>
    </message>
    <message>
        <source>Efficient routes, trees and fixed charges</source>
        <translation>Rutas eficientes, árboles y costes fijos</translation>
    </message>
    <message>
        <source>Branch and cut</source>
        <translation>Ramificar y cortar</translation>
    </message>
    <message>
        <source>Benders decomposition</source>
        <translation>Descomposición de Benders</translation>
    </message>
    <message>
        <source>The best efficient solution</source>
        <translation>La mejor solución eficiente</translation>
    </message>
    <message>
        <source>The window</source>
        <translation>La ventana</translation>
    </message>
    <message>
        <source>Axes and grids</source>
        <translation>Ejes y cuadrículas</translation>
    </message>
    <message>
        <source>Problems with one objective, and checks</source>
        <translation>Problemas con un objetivo y comprobaciones</translation>
    </message>
    <message>
        <source>Exact fractions</source>
        <translation>Fracciones exactas</translation>
    </message>
    <message>
        <source>Graphs</source>
        <translation>Grafos</translation>
    </message>
    <message>
        <source>Matrices</source>
        <translation>Matrices</translation>
    </message>
    <message>
        <source>JSON and XML</source>
        <translation>JSON y XML</translation>
    </message>
    <message>
        <source>Packed files and workbooks</source>
        <translation>Archivos comprimidos y libros</translation>
    </message>
    <message>
        <source>Text and flags</source>
        <translation>Texto y opciones</translation>
    </message>
    <message>
        <source>Large and hard problems with one objective</source>
        <translation>Problemas grandes y difíciles con un objetivo</translation>
    </message>
    <message>
        <source>Writing workbooks</source>
        <translation>Escritura de libros</translation>
    </message>
    <message>
        <source>OpenStreetMap extracts</source>
        <translation>Extractos de OpenStreetMap</translation>
    </message>
    <message>
        <source>Coasts and borders</source>
        <translation>Costas y fronteras</translation>
    </message>
</context>
<context>
    <name>paretoscope::ArcTable</name>
    <message>
        <source>on</source>
        <translation>activo</translation>
    </message>
    <message>
        <source>An arc that is switched off takes no part</source>
        <translation>Un arco desactivado no interviene</translation>
    </message>
    <message>
        <source>in use</source>
        <translation>en uso</translation>
    </message>
    <message>
        <source>What the selected solution sends along the arc</source>
        <translation>Lo que la solución seleccionada envía por el arco</translation>
    </message>
    <message>
        <source>from</source>
        <translation>de</translation>
    </message>
    <message>
        <source>to</source>
        <translation>a</translation>
    </message>
    <message>
        <source>two-way</source>
        <translation>doble sentido</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>sí</translation>
    </message>
    <message>
        <source>primary</source>
        <translation>principal</translation>
    </message>
    <message>
        <source>backup</source>
        <translation>respaldo</translation>
    </message>
</context>
<context>
    <name>paretoscope::AttributeDialog</name>
    <message>
        <source>Change Attribute</source>
        <translation>Cambiar atributo</translation>
    </message>
    <message>
        <source>Add Attribute</source>
        <translation>Añadir atributo</translation>
    </message>
    <message>
        <source>such as € or ms</source>
        <translation>p. ej., € o ms</translation>
    </message>
    <message>
        <source>none, or such as 60 * length / speed</source>
        <translation>ninguna, o por ejemplo 60 * length / speed</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Nombre:</translation>
    </message>
    <message>
        <source>&amp;Unit:</source>
        <translation>&amp;Unidad:</translation>
    </message>
    <message>
        <source>&amp;Formula:</source>
        <translation>&amp;Fórmula:</translation>
    </message>
    <message>
        <source>The names “capacity” and “lower” limit a flow.</source>
        <translation>Los nombres «capacity» y «lower» limitan un flujo.</translation>
    </message>
    <message>
        <source>“capacity” limits what leaves a node. A name that the arcs have too counts for each unit that leaves.</source>
        <translation>«capacity» limita lo que sale de un nodo. Un nombre que también tengan los arcos cuenta por cada unidad que sale.</translation>
    </message>
    <message>
        <source>For %1 that is %2. It follows every edit.</source>
        <translation>Para %1 da %2. Sigue cada cambio.</translation>
    </message>
    <message>
        <source>For %1 it has no value.</source>
        <translation>Para %1 no tiene valor.</translation>
    </message>
</context>
<context>
    <name>paretoscope::Banner</name>
    <message>
        <source>Memory limit</source>
        <translation>Límite de memoria</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Siguiente</translation>
    </message>
    <message>
        <source>Solve again with another limit</source>
        <translation>Resolver de nuevo con otro límite</translation>
    </message>
    <message>
        <source>Warnings stay listed under Messages</source>
        <translation>Las advertencias siguen en la lista de Mensajes</translation>
    </message>
    <message>
        <source>Warning, with %L1 more to come: %2</source>
        <translation>Advertencia, siguen otras (%L1): %2</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Advertencia: %1</translation>
    </message>
    <message>
        <source>Dismiss all</source>
        <translation>Descartar todas</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Make Sources</source>
        <translation>Crear fuentes</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Volver a cargar</translation>
    </message>
    <message>
        <source>Use as sources</source>
        <translation>Usar como fuentes</translation>
    </message>
    <message>
        <source>Count them</source>
        <translation>Contarlos</translation>
    </message>
    <message>
        <source>Make One-Way</source>
        <translation>Pasar a sentido único</translation>
    </message>
    <message>
        <source>Leave them out</source>
        <translation>Omitirlos</translation>
    </message>
    <message>
        <source>Make all one-way</source>
        <translation>Todas de sentido único</translation>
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
        <translation>%1 a %2° S</translation>
    </message>
    <message>
        <source>%1 at %2° N</source>
        <translation>%1 a %2° N</translation>
    </message>
</context>
<context>
    <name>paretoscope::BasesLesson</name>
    <message>
        <source>Graph of efficient bases</source>
        <translation>Grafo de bases eficientes</translation>
    </message>
    <message>
        <source>an efficient basis; lines are pivots</source>
        <translation>una base eficiente; las líneas son pivoteos</translation>
    </message>
    <message>
        <source>Reduced costs</source>
        <translation>Costes reducidos</translation>
    </message>
    <message>
        <source>arc</source>
        <translation>arco</translation>
    </message>
    <message>
        <source>variable</source>
        <translation>variable</translation>
    </message>
    <message>
        <source>at</source>
        <translation>cota</translation>
    </message>
    <message>
        <source>verdict</source>
        <translation>veredicto</translation>
    </message>
    <message>
        <source>upper</source>
        <translation>superior</translation>
    </message>
    <message>
        <source>zero</source>
        <translation>cero</translation>
    </message>
    <message>
        <source>lower</source>
        <translation>inferior</translation>
    </message>
    <message>
        <source>a blend of others beats it</source>
        <translation>una mezcla de otras es mejor</translation>
    </message>
    <message>
        <source>gains nothing</source>
        <translation>no gana nada</translation>
    </message>
    <message>
        <source>efficient: a ray</source>
        <translation>eficiente: un rayo</translation>
    </message>
    <message>
        <source>efficient: to basis %1</source>
        <translation>eficiente: a la base %1</translation>
    </message>
    <message>
        <source>efficient bases</source>
        <translation>bases eficientes</translation>
    </message>
    <message>
        <source>Every efficient pivot leads to a basis that has been visited. Efficient bases are connected, so there are no others.</source>
        <translation>Todo pivoteo eficiente lleva a una base ya visitada. El grafo de bases eficientes es conexo, así que no hay otras.</translation>
    </message>
    <message>
        <source>The first basis is best for some positive weights, and so it is efficient. Its point is %1.</source>
        <translation>La primera base es óptima para ciertos pesos positivos y, por tanto, eficiente. Su punto es %1.</translation>
    </message>
    <message>
        <source>Basis %1 is one pivot from basis %2. Its point is %3.</source>
        <translation>La base %1 está a un pivoteo de la base %2. Su punto es %3.</translation>
    </message>
    <message>
        <source>%1 passes, with the weights %2, and nothing blocks it.</source>
        <translation>%1 pasa la prueba, con los pesos %2, y nada bloquea su entrada.</translation>
    </message>
    <message>
        <source>%1 passes, with the weights %2, and moves to its other bound.</source>
        <translation>%1 pasa la prueba, con los pesos %2, y va a su otra cota.</translation>
    </message>
    <message>
        <source>%1 passes, with the weights %2, and %3 would leave.</source>
        <translation>%1 pasa la prueba, con los pesos %2, y saldría %3.</translation>
    </message>
    <message>
        <source>The test: are there positive weights under which no weighted reduced cost pays, and the candidate’s is zero?</source>
        <translation>La prueba: ¿hay pesos positivos con los que ningún coste reducido ponderado compense y el del candidato sea cero?</translation>
    </message>
    <message>
        <source>to basis</source>
        <translation>a la base</translation>
    </message>
    <message>
        <source>ray</source>
        <translation>rayo</translation>
    </message>
    <message>
        <source>No variable passes it.</source>
        <translation>Ninguna variable la supera.</translation>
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
        <translation>Con λ = %1 el maestro podría mejorar indefinidamente, pues sabe muy poco de θ, la parte del subproblema en cada objetivo.</translation>
    </message>
    <message>
        <source>For λ = %1 the master proposes values of its own variables, and expects to reach %2.</source>
        <translation>Para λ = %1 el maestro propone valores de sus propias variables y espera alcanzar %2.</translation>
    </message>
    <message>
        <source>The subproblem then has no solution. A dual ray gives a feasibility cut that rules this out.</source>
        <translation>Entonces el subproblema no tiene solución. Un rayo dual da un corte de factibilidad que lo descarta.</translation>
    </message>
    <message>
        <source>With those fixed, the subproblem is swept. Vertices of its own frontier: %L1.</source>
        <translation>Con esos valores fijos, se barre el subproblema. Vértices de su propia frontera: %L1.</translation>
    </message>
    <message>
        <source>The subproblem’s duals limit θ.</source>
        <translation>Las variables duales del subproblema limitan θ.</translation>
    </message>
    <message>
        <source>The subproblem cannot get that far. Its duals give a weighted cut, which limits both shares together.</source>
        <translation>El subproblema no llega tan lejos. Sus variables duales dan un corte ponderado, que limita ambas partes a la vez.</translation>
    </message>
    <message>
        <source>The subproblem cannot get that far. Its duals give an optimality cut.</source>
        <translation>El subproblema no llega tan lejos. Sus variables duales dan un corte de optimalidad.</translation>
    </message>
    <message>
        <source>The point is cut off, and the master resumes from the last confirmed one.</source>
        <translation>El punto queda cortado, y el maestro sigue desde el último confirmado.</translation>
    </message>
    <message>
        <source>The master is solved again.</source>
        <translation>Se vuelve a resolver el maestro.</translation>
    </message>
    <message>
        <source>Each share could be reached alone, but not both at once. Only a weighted cut could say so, and those are switched off: this false point is accepted.</source>
        <translation>Cada parte sería alcanzable por separado, pero no ambas a la vez. Solo un corte ponderado podría expresarlo, y están desactivados: se acepta este punto falso.</translation>
    </message>
    <message>
        <source>The subproblem can follow, so this is a true ray.</source>
        <translation>El subproblema puede seguirlo, así que es un rayo verdadero.</translation>
    </message>
    <message>
        <source>It reaches the master’s point, so no cut is broken, and the point is confirmed.</source>
        <translation>Alcanza el punto del maestro, así que no se viola ningún corte y el punto queda confirmado.</translation>
    </message>
    <message>
        <source>The subproblem meets the weighted sum that the master expects, so this weighting is solved.</source>
        <translation>El subproblema alcanza la suma ponderada que espera el maestro, así que esta ponderación está resuelta.</translation>
    </message>
    <message>
        <source>the master’s frontier</source>
        <translation>frontera del maestro</translation>
    </message>
    <message>
        <source>the master’s, at step %1</source>
        <translation>la del maestro, en el paso %1</translation>
    </message>
    <message>
        <source>the subproblem’s frontier</source>
        <translation>frontera del subproblema</translation>
    </message>
    <message>
        <source>what it really reaches</source>
        <translation>lo que alcanza en realidad</translation>
    </message>
    <message>
        <source>explored: confirmed</source>
        <translation>explorado: confirmado</translation>
    </message>
    <message>
        <source>explored: false</source>
        <translation>explorado: falso</translation>
    </message>
    <message>
        <source>explored: cut off</source>
        <translation>explorado: cortado</translation>
    </message>
    <message>
        <source>the end</source>
        <translation>fin</translation>
    </message>
    <message>
        <source>The master has no point left that the subproblem cannot reach, so its frontier is the true one.</source>
        <translation>Al maestro no le queda ningún punto que el subproblema no alcance, así que su frontera es la verdadera.</translation>
    </message>
    <message>
        <source>claimed without weighted cuts</source>
        <translation>supuesta sin cortes ponderados</translation>
    </message>
    <message>
        <source>the sweep</source>
        <translation>barrido</translation>
    </message>
    <message>
        <source>Benders for one weighting</source>
        <translation>Benders para una ponderación</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>Cortes</translation>
    </message>
    <message>
        <source>step</source>
        <translation>paso</translation>
    </message>
    <message>
        <source>cut</source>
        <translation>corte</translation>
    </message>
    <message>
        <source>θ</source>
        <translation>θ</translation>
    </message>
    <message>
        <source>its limit</source>
        <translation>su límite</translation>
    </message>
    <message>
        <source>The master’s values</source>
        <translation>Los valores del maestro</translation>
    </message>
    <message>
        <source>master</source>
        <translation>maestro</translation>
    </message>
    <message>
        <source>direction</source>
        <translation>dirección</translation>
    </message>
    <message>
        <source>value</source>
        <translation>valor</translation>
    </message>
    <message>
        <source>…</source>
        <translation>…</translation>
    </message>
    <message>
        <source>The subproblem’s duals</source>
        <translation>Los duales del subproblema</translation>
    </message>
    <message>
        <source>row</source>
        <translation>fila</translation>
    </message>
    <message>
        <source>dual π</source>
        <translation>dual π</translation>
    </message>
    <message>
        <source>b − B y</source>
        <translation>b − B y</translation>
    </message>
    <message>
        <source>the weighted sum</source>
        <translation>la suma ponderada</translation>
    </message>
    <message>
        <source>The master’s bound on %1 is %2, and no solution is known yet.</source>
        <translation>La cota del maestro para %1 es %2, y aún no se conoce ninguna solución.</translation>
    </message>
    <message>
        <source>The master’s bound on %1 is %2, and the best solution so far has %3.</source>
        <translation>La cota del maestro para %1 es %2, y la mejor solución hasta ahora tiene %3.</translation>
    </message>
    <message>
        <source>The master could improve without end, since it knows too little of θ, the subproblem’s share of the objective.</source>
        <translation>El maestro podría mejorar sin fin, pues sabe muy poco de θ, la parte del objetivo que corresponde al subproblema.</translation>
    </message>
    <message>
        <source>The master proposes values of its own variables, and of θ, the subproblem’s share of the objective.</source>
        <translation>El maestro propone valores para sus variables y para θ, la parte del objetivo que corresponde al subproblema.</translation>
    </message>
    <message>
        <source>Benders</source>
        <translation>Benders</translation>
    </message>
    <message>
        <source>Each dual times its b − B y, added up, gives the cut %1.</source>
        <translation>La suma de cada dual por su b − B y da el corte %1.</translation>
    </message>
</context>
<context>
    <name>paretoscope::BestPanel</name>
    <message>
        <source>Select it</source>
        <translation>Seleccionar</translation>
    </message>
    <message>
        <source>Sense of the measure</source>
        <translation>Sentido del criterio</translation>
    </message>
    <message>
        <source>most</source>
        <translation>maximiza</translation>
    </message>
    <message>
        <source>least</source>
        <translation>minimiza</translation>
    </message>
    <message>
        <source>Further measure</source>
        <translation>Criterio adicional</translation>
    </message>
    <message>
        <source>Of all efficient solutions, the one with the</source>
        <translation>De las soluciones eficientes, la que</translation>
    </message>
    <message>
        <source>an attribute, or a sum</source>
        <translation>un atributo o una suma</translation>
    </message>
    <message>
        <source>such as 2 x - y</source>
        <translation>p. ej., 2 x - y</translation>
    </message>
    <message>
        <source>best value</source>
        <translation>mejor valor</translation>
    </message>
    <message>
        <source>%1 can be %2, at %3. It is marked on the chart.</source>
        <translation>%1 puede llegar a %2, con %3. El punto está marcado en el gráfico.</translation>
    </message>
    <message>
        <source>The objectives leave many solutions to choose from. Type or pick a further measure to choose by.</source>
        <translation>Los objetivos dejan muchas soluciones entre las que elegir. Escriba o elija un criterio adicional para decidir.</translation>
    </message>
    <message>
        <source>It is known once the frontier is complete.</source>
        <translation>Se conocerá cuando la frontera esté completa.</translation>
    </message>
    <message>
        <source>Only this solution, without the frontier</source>
        <translation>Solo esta solución, sin la frontera</translation>
    </message>
    <message>
        <source>This is much quicker where the measure is one objective less a multiple of the other.</source>
        <translation>Es mucho más rápido cuando la medida es un objetivo menos un múltiplo del otro.</translation>
    </message>
</context>
<context>
    <name>paretoscope::BlockPane</name>
    <message>
        <source>master</source>
        <translation>maestro</translation>
    </message>
    <message>
        <source>subproblem</source>
        <translation>subproblema</translation>
    </message>
    <message>
        <source>Master variables</source>
        <translation>Variables del maestro</translation>
    </message>
    <message>
        <source>Names with commas between them; * stands for any text. Leave it empty for the suggestion.</source>
        <translation>Nombres separados por comas; * representa cualquier texto. Déjelo vacío para usar la sugerencia.</translation>
    </message>
    <message>
        <source>Variables of the master</source>
        <translation>Lista de variables del maestro</translation>
    </message>
    <message>
        <source>Solve by Benders</source>
        <translation>Resolver con Benders</translation>
    </message>
    <message>
        <source>Tick at least one variable for the master.</source>
        <translation>Marque al menos una variable para el maestro.</translation>
    </message>
    <message>
        <source>suggested: %1</source>
        <translation>sugerencia: %1</translation>
    </message>
    <message>
        <source>clear this to see</source>
        <translation>borre esto para verla</translation>
    </message>
    <message>
        <source>Variables in the master: %L1 of %L2. Independent blocks once they are fixed: %L3.</source>
        <translation>Variables del maestro: %L1 de %L2. Bloques independientes una vez fijadas: %L3.</translation>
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
        <translation>Árbol de búsqueda</translation>
    </message>
    <message>
        <source>infeasible</source>
        <translation>infactible</translation>
    </message>
    <message>
        <source>pruned</source>
        <translation>podado</translation>
    </message>
    <message>
        <source>integer</source>
        <translation>entero</translation>
    </message>
    <message>
        <source>branches</source>
        <translation>ramifica</translation>
    </message>
    <message>
        <source>Relaxation and incumbents</source>
        <translation>Relajación e incumbentes</translation>
    </message>
    <message>
        <source>relaxed</source>
        <translation>relajada</translation>
    </message>
    <message>
        <source>incumbent</source>
        <translation>incumbente</translation>
    </message>
    <message>
        <source>—</source>
        <translation>—</translation>
    </message>
    <message>
        <source>incumbents</source>
        <translation>incumbentes</translation>
    </message>
    <message>
        <source>local nadir points</source>
        <translation>puntos nadir locales</translation>
    </message>
    <message>
        <source>bound set</source>
        <translation>conjunto cota</translation>
    </message>
    <message>
        <source>branch and bound</source>
        <translation>ramificación y acotación</translation>
    </message>
    <message>
        <source>Node 1 is the whole problem, with fractions allowed.</source>
        <translation>El nodo 1 es todo el problema, admitiendo fracciones.</translation>
    </message>
    <message>
        <source>Node %1 adds %2 to node %3.</source>
        <translation>El nodo %1 añade al nodo %3: %2.</translation>
    </message>
    <message>
        <source>Its relaxation has no solution.</source>
        <translation>Su relajación no tiene solución.</translation>
    </message>
    <message>
        <source>Its relaxation gives %1, which nothing in this branch can beat.</source>
        <translation>Su relajación da %1, que nada en esta rama puede superar.</translation>
    </message>
    <message>
        <source>The frontier of its relaxation is its bound set, whose vertices the table lists. In each objective alone, this branch can reach %1 at best.</source>
        <translation>La frontera de su relajación es su conjunto cota, cuyos vértices da la tabla. En cada objetivo por separado, esta rama alcanza como mucho %1.</translation>
    </message>
    <message>
        <source>There is no incumbent yet.</source>
        <translation>Aún no hay incumbente.</translation>
    </message>
    <message>
        <source>It is no worse than the incumbent, %1.</source>
        <translation>No es peor que la incumbente, %1.</translation>
    </message>
    <message>
        <source>Its bound set reaches the incumbents’ best %1, %2, or goes beyond.</source>
        <translation>Su conjunto cota alcanza o supera el mejor %1 de las incumbentes, %2.</translation>
    </message>
    <message>
        <source>Its bound set is better than the local nadir point %1 in both objectives.</source>
        <translation>Su conjunto cota es mejor que el punto nadir local %1 en ambos objetivos.</translation>
    </message>
    <message>
        <source>It is infeasible, so the branch ends.</source>
        <translation>Es infactible, así que la rama termina.</translation>
    </message>
    <message>
        <source>Its relaxed solution is an integer one, so it becomes an incumbent, and the branch ends.</source>
        <translation>Su solución relajada es entera, así que pasa a ser incumbente y la rama termina.</translation>
    </message>
    <message>
        <source>Its bound, %1, is no better than the incumbent, %2, so it is pruned.</source>
        <translation>Su cota, %1, no es mejor que la incumbente, %2, así que se poda.</translation>
    </message>
    <message>
        <source>Each place on its bound set is matched or beaten by an incumbent, so it is pruned.</source>
        <translation>Alguna incumbente iguala o supera cada punto de su conjunto cota, así que se poda.</translation>
    </message>
    <message>
        <source>%1 = %2 is not whole, so it branches into %3 and %4.</source>
        <translation>%1 = %2 no es entero, así que se ramifica en %3 y %4.</translation>
    </message>
    <message>
        <source>Its vertices are whole, but other points may lie between them, so it branches into %1 and %2.</source>
        <translation>Sus vértices son enteros, pero puede haber otros puntos entre ellos, así que se ramifica en %1 y %2.</translation>
    </message>
    <message>
        <source>Other solutions may share its point, so it branches into %1 and %2.</source>
        <translation>Otras soluciones pueden compartir su punto, así que se ramifica en %1 y %2.</translation>
    </message>
    <message>
        <source>Every branch has ended without an integer solution, so there is none.</source>
        <translation>Todas las ramas han terminado sin solución entera, así que no hay ninguna.</translation>
    </message>
    <message>
        <source>No node is open, so the incumbents are the frontier.</source>
        <translation>No queda ningún nodo abierto, así que las incumbentes son la frontera.</translation>
    </message>
    <message>
        <source>No node is open, so the incumbent is optimal: %1 = %2, at %3.</source>
        <translation>No queda ningún nodo abierto, así que la incumbente es óptima: %1 = %2, en %3.</translation>
    </message>
    <message>
        <source>Its integer vertices join the incumbents: %1.</source>
        <translation>Sus vértices enteros se suman a las incumbentes: %1.</translation>
    </message>
    <message>
        <source>It is infeasible</source>
        <translation>Es infactible</translation>
    </message>
    <message>
        <source>Prune it by its bound</source>
        <translation>Podarlo por su cota</translation>
    </message>
    <message>
        <source>It is a new incumbent</source>
        <translation>Es una nueva incumbente</translation>
    </message>
    <message>
        <source>What becomes of this node?</source>
        <translation>¿Qué ocurre con este nodo?</translation>
    </message>
    <message>
        <source>First compare its bound with the incumbents. If it may do better, see whether its solution is whole.</source>
        <translation>Compare primero su cota con las incumbentes. Si puede mejorarlas, vea si su solución es entera.</translation>
    </message>
    <message>
        <source>Branch on %1</source>
        <translation>Ramificar en %1</translation>
    </message>
    <message>
        <source>Use branch and bound: branch on the first fractional variable, upwards first, and draw the tree.</source>
        <translation>Use ramificación y acotación: ramifique en la primera variable fraccionaria, primero hacia arriba, y dibuje el árbol.</translation>
    </message>
    <message>
        <source>node</source>
        <translation>nodo</translation>
    </message>
    <message>
        <source>parent</source>
        <translation>padre</translation>
    </message>
    <message>
        <source>adds</source>
        <translation>añade</translation>
    </message>
    <message>
        <source>bound</source>
        <translation>cota</translation>
    </message>
    <message>
        <source>verdict</source>
        <translation>veredicto</translation>
    </message>
</context>
<context>
    <name>paretoscope::ChartView</name>
    <message>
        <source>Frontier chart</source>
        <translation>Gráfico de la frontera</translation>
    </message>
</context>
<context>
    <name>paretoscope::ChoosePanel</name>
    <message>
        <source>No weighting of the objectives makes the selected point best, though it is efficient.</source>
        <translation>El punto seleccionado es eficiente, pero no es el mejor para ninguna ponderación de los objetivos.</translation>
    </message>
    <message>
        <source>%1 %2 %</source>
        <translation>%1 %2 %</translation>
    </message>
    <message>
        <source>The selected point is best for weights around %1, each objective counted against its range.</source>
        <translation>El punto seleccionado es el mejor para pesos en torno a %1, con cada objetivo medido respecto a su rango.</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>Knee</source>
        <translation>Codo</translation>
    </message>
    <message>
        <source>The point that bulges furthest towards the ideal, each objective counted against its range</source>
        <translation>El punto que más sobresale hacia el ideal, con cada objetivo medido respecto a su rango</translation>
    </message>
    <message>
        <source>Nearest a target…</source>
        <translation>Cerca de una meta…</translation>
    </message>
    <message>
        <source>Then click on the chart where you would like to be</source>
        <translation>Después haga clic en el gráfico donde le gustaría estar</translation>
    </message>
    <message>
        <source>Show ideal and nadir</source>
        <translation>Mostrar ideal y nadir</translation>
    </message>
    <message>
        <source>Select it</source>
        <translation>Seleccionar</translation>
    </message>
    <message>
        <source>Go to</source>
        <translation>Ir a</translation>
    </message>
    <message>
        <source>limit</source>
        <translation>límite</translation>
    </message>
    <message>
        <source>ideal</source>
        <translation>ideal</translation>
    </message>
    <message>
        <source>nadir</source>
        <translation>nadir</translation>
    </message>
    <message>
        <source>%1 at least</source>
        <translation>%1 como mínimo</translation>
    </message>
    <message>
        <source>%1 at most</source>
        <translation>%1 como máximo</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>«%1» no es un número.</translation>
    </message>
    <message>
        <source>Go to its best</source>
        <translation>Ir a su óptimo</translation>
    </message>
    <message>
        <source>There is nothing to choose from until there is a frontier.</source>
        <translation>No hay nada que elegir hasta que haya una frontera.</translation>
    </message>
    <message>
        <source>Click the target in the scatter view.</source>
        <translation>Haga clic en la meta en la vista de dispersión.</translation>
    </message>
    <message>
        <source>Click the target on the chart.</source>
        <translation>Haga clic en la meta en el gráfico.</translation>
    </message>
    <message>
        <source>Type a limit, or drag the handle of a parallel axis.</source>
        <translation>Escriba un límite o arrastre el tirador de un eje paralelo.</translation>
    </message>
    <message>
        <source>Type a limit, or drag along an axis of the chart.</source>
        <translation>Escriba un límite o arrastre a lo largo de un eje del gráfico.</translation>
    </message>
    <message>
        <source>The best in %1 within the limits: %2.</source>
        <translation>Lo mejor en %1 dentro de los límites: %2.</translation>
    </message>
    <message>
        <source>Nothing found is within the limits.</source>
        <translation>Nada de lo encontrado está dentro de los límites.</translation>
    </message>
    <message>
        <source>The frontier is incomplete, so there may be better.</source>
        <translation>La frontera está incompleta, así que puede haber algo mejor.</translation>
    </message>
    <message>
        <source>Further out, along a ray, there may be better.</source>
        <translation>Más lejos, a lo largo de un rayo, puede haber algo mejor.</translation>
    </message>
    <message>
        <source>Looking for the best within the limits…</source>
        <translation>Buscando la mejor solución dentro de los límites…</translation>
    </message>
    <message>
        <source>Solve only there</source>
        <translation>Resolver solo ahí</translation>
    </message>
    <message>
        <source>Solve only the part within the limits, which is quicker and comes out finer</source>
        <translation>Resolver solo la parte dentro de los límites, lo que es más rápido y sale más fino</translation>
    </message>
    <message>
        <source>The selected point is best if you would pay %1 (a weight λ of %2 on %3).</source>
        <translation>El punto seleccionado es el mejor si usted pagaría %1 (un peso λ de %2 en %3).</translation>
    </message>
    <message>
        <source>The selected point is best if you would pay %1.</source>
        <translation>El punto seleccionado es el mejor si usted pagaría %1.</translation>
    </message>
</context>
<context>
    <name>paretoscope::Choosing</name>
    <message>
        <source>uses any of those picked</source>
        <translation>usa alguno de los elegidos</translation>
    </message>
    <message>
        <source>uses %1</source>
        <translation>usa %1</translation>
    </message>
</context>
<context>
    <name>paretoscope::ClassActions</name>
    <message>
        <source>Exercise %1</source>
        <translation>Ejercicio %1</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>Documento PDF (*.pdf)</translation>
    </message>
    <message>
        <source>LaTeX source (*.tex)</source>
        <translation>Código LaTeX (*.tex)</translation>
    </message>
    <message>
        <source>Markdown (*.md)</source>
        <translation>Markdown (*.md)</translation>
    </message>
    <message>
        <source>worksheet</source>
        <translation>ejercicio</translation>
    </message>
    <message>
        <source>steps</source>
        <translation>pasos</translation>
    </message>
    <message>
        <source>Beamer source (*.tex)</source>
        <translation>Código Beamer (*.tex)</translation>
    </message>
    <message>
        <source>Web page (*.html)</source>
        <translation>Página web (*.html)</translation>
    </message>
    <message>
        <source>slides</source>
        <translation>diapositivas</translation>
    </message>
    <message>
        <source>The Folder for the Set</source>
        <translation>La carpeta para la serie</translation>
    </message>
    <message>
        <source>Save Attempt</source>
        <translation>Guardar el intento</translation>
    </message>
    <message>
        <source>Your name, as it is to stand in the table of marks:</source>
        <translation>Su nombre, tal como debe figurar en la tabla de notas:</translation>
    </message>
    <message>
        <source>Paretoscope project (*.pscope)</source>
        <translation>Proyecto de Paretoscope (*.pscope)</translation>
    </message>
    <message>
        <source>attempt</source>
        <translation>intento</translation>
    </message>
    <message>
        <source>The Folder with the Attempts</source>
        <translation>La carpeta con los intentos</translation>
    </message>
    <message>
        <source>Cannot Mark</source>
        <translation>No se puede calificar</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportar…</translation>
    </message>
    <message>
        <source>CSV file (*.csv)</source>
        <translation>Archivo CSV (*.csv)</translation>
    </message>
    <message>
        <source>marks</source>
        <translation>notas</translation>
    </message>
    <message>
        <source>Click an attempt to replay it in the window.</source>
        <translation>Haga clic en un intento para reproducirlo en la ventana.</translation>
    </message>
</context>
<context>
    <name>paretoscope::CoefficientPane</name>
    <message>
        <source>Coefficients</source>
        <translation>Coeficientes</translation>
    </message>
    <message>
        <source>Add variable</source>
        <translation>Añadir variable</translation>
    </message>
    <message>
        <source>Add constraint</source>
        <translation>Añadir restricción</translation>
    </message>
    <message>
        <source>name</source>
        <translation>nombre</translation>
    </message>
    <message>
        <source>The table returns once the text can be read. %1</source>
        <translation>La tabla volverá cuando el texto pueda leerse. %1</translation>
    </message>
    <message>
        <source>The table is for programs of up to %1 variables and %2 constraints. Edit this one as text.</source>
        <translation>La tabla es para programas de hasta %1 variables y %2 restricciones. Edite este como texto.</translation>
    </message>
</context>
<context>
    <name>paretoscope::CoefficientTable</name>
    <message>
        <source>Double-click to rename the variable</source>
        <translation>Haga doble clic para renombrar la variable</translation>
    </message>
    <message>
        <source>at least</source>
        <translation>mínimo</translation>
    </message>
    <message>
        <source>at most</source>
        <translation>máximo</translation>
    </message>
    <message>
        <source>Change Cell</source>
        <translation>Cambiar celda</translation>
    </message>
    <message>
        <source>Change Cells</source>
        <translation>Cambiar celdas</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renombrar</translation>
    </message>
    <message>
        <source>Add Variable</source>
        <translation>Añadir variable</translation>
    </message>
    <message>
        <source>Add Constraint</source>
        <translation>Añadir restricción</translation>
    </message>
</context>
<context>
    <name>paretoscope::ComparePanel</name>
    <message>
        <source>Bookmarks</source>
        <translation>Marcadores</translation>
    </message>
    <message>
        <source>Bookmark the selection</source>
        <translation>Añadir marcador</translation>
    </message>
    <message>
        <source>Remove Bookmark</source>
        <translation>Quitar marcador</translation>
    </message>
    <message>
        <source>Rename Bookmark</source>
        <translation>Renombrar marcador</translation>
    </message>
    <message>
        <source>Choice %1</source>
        <translation>Opción %1</translation>
    </message>
    <message>
        <source>Add Bookmark</source>
        <translation>Añadir marcador</translation>
    </message>
    <message>
        <source>the selection</source>
        <translation>la selección</translation>
    </message>
    <message>
        <source>Only what differs is listed. In brackets is the change from the first.</source>
        <translation>Solo se muestra lo que difiere. Entre paréntesis figura el cambio respecto a la primera solución.</translation>
    </message>
    <message>
        <source>Bookmark a solution to keep it under a name. One ticked bookmark is compared with the selection, and several with each other.</source>
        <translation>Un marcador guarda una solución con un nombre. Si activa uno, se compara con la selección; si activa varios, se comparan entre sí.</translation>
    </message>
    <message>
        <source>Choice %1, by car</source>
        <translation>Opción %1, en coche</translation>
    </message>
    <message>
        <source>Choice %1, by bike</source>
        <translation>Opción %1, en bici</translation>
    </message>
    <message>
        <source>Choice %1, on foot</source>
        <translation>Opción %1, a pie</translation>
    </message>
</context>
<context>
    <name>paretoscope::ConstraintTable</name>
    <message>
        <source>constraint</source>
        <translation>restricción</translation>
    </message>
    <message>
        <source>value</source>
        <translation>valor</translation>
    </message>
    <message>
        <source>The sum of its terms in the selected solution (its activity)</source>
        <translation>La suma de sus términos en la solución seleccionada (su actividad)</translation>
    </message>
    <message>
        <source>limits</source>
        <translation>límites</translation>
    </message>
    <message>
        <source>to spare</source>
        <translation>holgura</translation>
    </message>
    <message>
        <source>The distance to its nearer limit (its slack). A binding constraint has none.</source>
        <translation>La distancia a su límite más cercano. Una restricción activa no tiene holgura.</translation>
    </message>
    <message>
        <source>binding</source>
        <translation>activa</translation>
    </message>
</context>
<context>
    <name>paretoscope::CourseMenu</name>
    <message>
        <source>&amp;Objective’s Row</source>
        <translation>Fila del &amp;objetivo</translation>
    </message>
    <message>
        <source>As &amp;z − c·x = 0</source>
        <translation>Como &amp;z − c·x = 0</translation>
    </message>
    <message>
        <source>As &amp;c − z</source>
        <translation>Como &amp;c − z</translation>
    </message>
    <message>
        <source>In a &amp;Dictionary</source>
        <translation>En un &amp;diccionario</translation>
    </message>
    <message>
        <source>&amp;Slacks</source>
        <translation>&amp;Holguras</translation>
    </message>
    <message>
        <source>As &amp;s1, s2</source>
        <translation>Como &amp;s1, s2</translation>
    </message>
    <message>
        <source>As &amp;x3, x4</source>
        <translation>Como &amp;x3, x4</translation>
    </message>
    <message>
        <source>By Their &amp;Rows’ Names</source>
        <translation>Con el nombre de su &amp;fila</translation>
    </message>
    <message>
        <source>&amp;First Basis</source>
        <translation>Bas&amp;e inicial</translation>
    </message>
    <message>
        <source>&amp;Two Phases</source>
        <translation>Dos &amp;fases</translation>
    </message>
    <message>
        <source>Big-&amp;M</source>
        <translation>Gran &amp;M</translation>
    </message>
    <message>
        <source>&amp;Dual Simplex</source>
        <translation>Símplex &amp;dual</translation>
    </message>
    <message>
        <source>My &amp;Own Basis…</source>
        <translation>Mi &amp;propia base…</translation>
    </message>
    <message>
        <source>First &amp;Plan</source>
        <translation>&amp;Plan inicial</translation>
    </message>
    <message>
        <source>&amp;North-West Corner</source>
        <translation>Esquina &amp;noroeste</translation>
    </message>
    <message>
        <source>&amp;Vogel’s Method</source>
        <translation>Método de &amp;Vogel</translation>
    </message>
    <message>
        <source>Any &amp;Tree, Without the Table</source>
        <translation>Un árbol &amp;cualquiera, sin la tabla</translation>
    </message>
    <message>
        <source>Next &amp;Label</source>
        <translation>Si&amp;guiente etiqueta</translation>
    </message>
    <message>
        <source>Da&amp;ntzig’s Rule: the Largest Gain Enters</source>
        <translation>Regla de &amp;Dantzig: entra la mayor ganancia</translation>
    </message>
    <message>
        <source>&amp;Bland’s Rule: the First Enters</source>
        <translation>Regla de &amp;Bland: entra la primera</translation>
    </message>
    <message>
        <source>&amp;Row Operations</source>
        <translation>Operaciones de &amp;fila</translation>
    </message>
    <message>
        <source>&amp;Inverse of the Basis</source>
        <translation>&amp;Inversa de la base</translation>
    </message>
    <message>
        <source>D&amp;ecimals</source>
        <translation>De&amp;cimales</translation>
    </message>
    <message>
        <source>&amp;Type Each Table in Practice</source>
        <translation>Escribir cada &amp;tabla al practicar</translation>
    </message>
    <message>
        <source>First Basis</source>
        <translation>Base inicial</translation>
    </message>
    <message>
        <source>The basic variables, such as x1, s2. Slacks fill any rows that are left.</source>
        <translation>Las variables básicas, como x1, s2. Las holguras ocupan las filas restantes.</translation>
    </message>
    <message>
        <source>&amp;Least Infeasibility, No Artificial Variables</source>
        <translation>Menor &amp;infactibilidad, sin variables artificiales</translation>
    </message>
    <message>
        <source>&amp;Lexicographically Smallest (Dijkstra, Martins)</source>
        <translation>La &amp;menor en orden lexicográfico (Dijkstra, Martins)</translation>
    </message>
    <message>
        <source>Best &amp;Bound on a Whole Route (A*)</source>
        <translation>Mejor &amp;cota de la ruta completa (A*)</translation>
    </message>
</context>
<context>
    <name>paretoscope::CycleLesson</name>
    <message>
        <source>A large network starts with all supply on dear artificial arcs, and some is still there. The entering arc is the best of a block of candidates.</source>
        <translation>Una red grande empieza con toda la oferta en arcos artificiales caros, y aún queda parte en ellos. El arco entrante es el mejor de un bloque de candidatos.</translation>
    </message>
    <message>
        <source>artificial %1</source>
        <translation>%1 (artificial)</translation>
    </message>
    <message>
        <source>Cycle</source>
        <translation>Ciclo</translation>
    </message>
    <message>
        <source>cycle</source>
        <translation>ciclo</translation>
    </message>
    <message>
        <source>way</source>
        <translation>sentido</translation>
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
        <translation>%1, con %2.</translation>
    </message>
    <message>
        <source>%1, by %2.</source>
        <translation>%1, según %2.</translation>
    </message>
    <message>
        <source> against </source>
        <translation> frente a </translation>
    </message>
    <message>
        <source>They go by car.</source>
        <translation>Se va en coche.</translation>
    </message>
    <message>
        <source>They go by bike.</source>
        <translation>Se va en bici.</translation>
    </message>
    <message>
        <source>They go on foot.</source>
        <translation>Se va a pie.</translation>
    </message>
    <message>
        <source>All arcs work both ways.</source>
        <translation>Todos los arcos son de doble sentido.</translation>
    </message>
    <message>
        <source>Nothing touches %1.</source>
        <translation>Nada toca %1.</translation>
    </message>
    <message>
        <source>Flows are in whole units.</source>
        <translation>Los flujos son enteros.</translation>
    </message>
    <message>
        <source>Integer variables may take fractions.</source>
        <translation>Las variables enteras pueden tomar valores fraccionarios.</translation>
    </message>
    <message>
        <source>Only solutions with %1 were sought.</source>
        <translation>Solo se buscaron soluciones con %1.</translation>
    </message>
    <message>
        <source>The best in %1 is chosen, though %2</source>
        <translation>Se elige la mejor en %1, aunque %2</translation>
    </message>
    <message>
        <source>The chosen solution has %1</source>
        <translation>La solución elegida tiene %1</translation>
    </message>
    <message>
        <source>One solution is best in every way: %1</source>
        <translation>Una solución es la mejor en todo: %1</translation>
    </message>
    <message>
        <source>The best solution has %1</source>
        <translation>La mejor solución tiene %1</translation>
    </message>
    <message>
        <source>The chosen solution has %1.</source>
        <translation>La solución elegida tiene %1.</translation>
    </message>
    <message>
        <source>The alternative is point %1, with %2.</source>
        <translation>La alternativa es el punto %1, con %2.</translation>
    </message>
    <message>
        <source>It is compared with the best in %1 that was found, which has %2.</source>
        <translation>Se compara con la mejor encontrada en %1, que tiene %2.</translation>
    </message>
    <message>
        <source>It is compared with the best in %1, which has %2.</source>
        <translation>Se compara con la mejor en %1, que tiene %2.</translation>
    </message>
    <message>
        <source>Against the chosen solution, %1.</source>
        <translation>Frente a la solución elegida, %1.</translation>
    </message>
    <message>
        <source>The best by %1</source>
        <translation>La mejor según %1</translation>
    </message>
    <message>
        <source>Between points %1 and %2</source>
        <translation>Entre los puntos %1 y %2</translation>
    </message>
    <message>
        <source>A blend of several points</source>
        <translation>Una mezcla de varios puntos</translation>
    </message>
    <message>
        <source>Point %L1 of %L2</source>
        <translation>Punto %L1 de %L2</translation>
    </message>
    <message>
        <source>%1. There may be better solutions than those shown.</source>
        <translation>%1. Puede haber soluciones mejores que las mostradas.</translation>
    </message>
    <message>
        <source>Map data © OpenStreetMap contributors, under the Open Database License.</source>
        <translation>Datos del mapa © colaboradores de OpenStreetMap, bajo la Open Database License.</translation>
    </message>
    <message>
        <source>Each figure is that of the route and its backup together.</source>
        <translation>Cada cifra corresponde a la ruta y a su respaldo juntos.</translation>
    </message>
    <message>
        <source>The aim is %1.</source>
        <translation>La meta es %1.</translation>
    </message>
    <message>
        <source>Open sites: %1.</source>
        <translation>Centros abiertos: %1.</translation>
    </message>
    <message>
        <source>Open only in the chosen solution: %1.</source>
        <translation>Abiertos solo en la solución elegida: %1.</translation>
    </message>
    <message>
        <source>Open only in the other: %1.</source>
        <translation>Abiertos solo en la otra: %1.</translation>
    </message>
    <message>
        <source>The chosen solution does not keep to %1.</source>
        <translation>La solución elegida no cumple %1.</translation>
    </message>
    <message>
        <source>The chosen solution is beaten: the point beside it is as good in one objective, and better in the other.</source>
        <translation>La solución elegida es superada: el punto vecino es igual de bueno en un objetivo y mejor en el otro.</translation>
    </message>
    <message>
        <source>Taken out of use: %1.</source>
        <translation>Fuera de uso: %1.</translation>
    </message>
</context>
<context>
    <name>paretoscope::DemandPane</name>
    <message>
        <source>Change Demands</source>
        <translation>Cambiar demandas</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>origin</source>
        <translation>origen</translation>
    </message>
    <message>
        <source>destination</source>
        <translation>destino</translation>
    </message>
    <message>
        <source>amount</source>
        <translation>cantidad</translation>
    </message>
    <message>
        <source>paths in the selected solution</source>
        <translation>caminos en la solución seleccionada</translation>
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
        <translation>Demandas</translation>
    </message>
    <message>
        <source>Only split</source>
        <translation>Solo divididas</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>Read…</source>
        <translation>Leer…</translation>
    </message>
    <message>
        <source>From a table, a matrix, TNTP trips or SNDlib</source>
        <translation>De una tabla, una matriz, viajes TNTP o SNDlib</translation>
    </message>
</context>
<context>
    <name>paretoscope::Details</name>
    <message>
        <source>Solutions</source>
        <translation>Soluciones</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>Elegir</translation>
    </message>
    <message>
        <source>What If</source>
        <translation>Escenarios</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Pasos</translation>
    </message>
    <message>
        <source>Parts of the selected solution</source>
        <translation>Partes de la solución seleccionada</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>The selected solution in full</source>
        <translation>La solución seleccionada en detalle</translation>
    </message>
    <message>
        <source>Prices</source>
        <translation>Precios</translation>
    </message>
    <message>
        <source>Shadow prices, reduced costs and their ranges</source>
        <translation>Precios sombra, costes reducidos y sus intervalos</translation>
    </message>
    <message>
        <source>Demands</source>
        <translation>Demandas</translation>
    </message>
    <message>
        <source>Each demand with its paths</source>
        <translation>Cada demanda con sus caminos</translation>
    </message>
    <message>
        <source>Export this plan…</source>
        <translation>Exportar este plan…</translation>
    </message>
    <message>
        <source>Ways to choose</source>
        <translation>Formas de elegir</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Límites</translation>
    </message>
    <message>
        <source>Limits on the objectives, and notable points</source>
        <translation>Límites de los objetivos y puntos notables</translation>
    </message>
    <message>
        <source>Best by…</source>
        <translation>Mejor según…</translation>
    </message>
    <message>
        <source>The best efficient solution by a further measure</source>
        <translation>La mejor solución eficiente según un criterio adicional</translation>
    </message>
    <message>
        <source>Bookmarks</source>
        <translation>Marcadores</translation>
    </message>
    <message>
        <source>Keep solutions under names, and compare them</source>
        <translation>Guardar soluciones con nombre y compararlas</translation>
    </message>
    <message>
        <source>Usage</source>
        <translation>Uso</translation>
    </message>
    <message>
        <source>What is in every solution, in some and in none</source>
        <translation>Qué está en todas las soluciones, en algunas y en ninguna</translation>
    </message>
</context>
<context>
    <name>paretoscope::Differences</name>
    <message>
        <source>Comparison</source>
        <translation>Comparación</translation>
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
        <translation>usado</translation>
    </message>
    <message>
        <source>“%1” has other objectives, so it cannot be compared.</source>
        <translation>«%1» tiene otros objetivos, así que no se puede comparar.</translation>
    </message>
    <message>
        <source>Against “%1”, no efficient solution is left.</source>
        <translation>Frente a «%1», no queda ninguna solución eficiente.</translation>
    </message>
    <message>
        <source>the best %1 goes from %2 to %3 (%4)</source>
        <translation>el óptimo de %1 pasa de %2 a %3 (%4)</translation>
    </message>
    <message>
        <source>each objective’s best is unchanged</source>
        <translation>el óptimo de cada objetivo no cambia</translation>
    </message>
    <message>
        <source>%L1 of its %L2 corners are not matched now</source>
        <translation>ningún vértice iguala ya %L1 de sus %L2</translation>
    </message>
    <message>
        <source>%L1 of its %L2 points can no longer be reached</source>
        <translation>ya no es posible alcanzar %L1 de sus %L2 puntos</translation>
    </message>
    <message>
        <source>%L1 of the present %L2 corners are not matched by it</source>
        <translation>ninguno de sus vértices iguala %L1 de los %L2 actuales</translation>
    </message>
    <message>
        <source>%L1 of the present %L2 points were out of its reach</source>
        <translation>antes no era posible alcanzar %L1 de los %L2 puntos actuales</translation>
    </message>
    <message>
        <source>Against “%1”, %2.</source>
        <translation>Frente a «%1», %2.</translation>
    </message>
    <message>
        <source>This is worse than “%1”: %2.</source>
        <translation>Esto es peor que «%1»: %2.</translation>
    </message>
    <message>
        <source>This is better than “%1”: %2.</source>
        <translation>Esto es mejor que «%1»: %2.</translation>
    </message>
    <message>
        <source>The points are the same as in “%1”.</source>
        <translation>Los puntos son los mismos que en «%1».</translation>
    </message>
    <message>
        <source>; </source>
        <translation>; </translation>
    </message>
    <message>
        <source>%1 That goes by the points found: one of the two is incomplete.</source>
        <translation>%1 Esto se basa en los puntos hallados: una de las dos fronteras está incompleta.</translation>
    </message>
    <message>
        <source>primary</source>
        <translation>principal</translation>
    </message>
    <message>
        <source>backup</source>
        <translation>respaldo</translation>
    </message>
    <message>
        <source>open</source>
        <comment>of a site</comment>
        <translation>abierto</translation>
    </message>
    <message>
        <source>closed</source>
        <translation>cerrado</translation>
    </message>
    <message>
        <source>(no name)</source>
        <translation>(sin nombre)</translation>
    </message>
    <message>
        <source>%1 km</source>
        <translation>%1 km</translation>
    </message>
    <message>
        <source>%1 (only partly on this map)</source>
        <translation>%1 (solo en parte en este mapa)</translation>
    </message>
</context>
<context>
    <name>paretoscope::Document</name>
    <message>
        <source>Change Question</source>
        <translation>Cambiar pregunta</translation>
    </message>
    <message>
        <source>Before reloading at %1</source>
        <translation>Antes de volver a cargar a las %1</translation>
    </message>
    <message>
        <source>Keep Baseline</source>
        <translation>Guardar referencia</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Volver a cargar</translation>
    </message>
    <message>
        <source>Change Traveller</source>
        <translation>Cambiar el modo de viaje</translation>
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
        <translation>En el di&amp;bujo</translation>
    </message>
    <message>
        <source>&amp;Unused Arcs</source>
        <translation>Arcos sin &amp;usar</translation>
    </message>
    <message>
        <source>Coasts and &amp;Borders</source>
        <translation>&amp;Costas y fronteras</translation>
    </message>
    <message>
        <source>Change the Drawing</source>
        <translation>Cambiar el dibujo</translation>
    </message>
    <message>
        <source>Arc Labels That &amp;Fit</source>
        <translation>&amp;Etiquetas de arco que quepan</translation>
    </message>
    <message>
        <source>&amp;No Arc Labels</source>
        <translation>&amp;Sin etiquetas de arco</translation>
    </message>
    <message>
        <source>&amp;Amounts Sent</source>
        <translation>Cantidades en&amp;viadas</translation>
    </message>
    <message>
        <source>The &amp;Objectives’ Values</source>
        <translation>Los valores de los &amp;objetivos</translation>
    </message>
    <message>
        <source>One A&amp;ttribute</source>
        <translation>Un &amp;atributo</translation>
    </message>
    <message>
        <source>A &amp;Picture Behind It…</source>
        <translation>Una &amp;imagen de fondo…</translation>
    </message>
    <message>
        <source>&amp;Move or Resize the Picture</source>
        <translation>&amp;Mover o redimensionar la imagen</translation>
    </message>
    <message>
        <source>&amp;Remove the Picture</source>
        <translation>&amp;Quitar la imagen</translation>
    </message>
    <message>
        <source>Remove the Picture</source>
        <translation>Quitar la imagen</translation>
    </message>
    <message>
        <source>Choose a Picture</source>
        <translation>Elegir una imagen</translation>
    </message>
    <message>
        <source>Pictures (%1)</source>
        <translation>Imágenes (%1)</translation>
    </message>
    <message>
        <source>Add a Picture</source>
        <translation>Añadir una imagen</translation>
    </message>
</context>
<context>
    <name>paretoscope::ExactLesson</name>
    <message>
        <source>not feasible</source>
        <translation>no factible</translation>
    </message>
    <message>
        <source>%1 = %2</source>
        <translation>%1 = %2</translation>
    </message>
    <message>
        <source>shortfall</source>
        <translation>infactibilidad</translation>
    </message>
    <message>
        <source>ratio</source>
        <translation>cociente</translation>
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
        <translation>el símplex dual</translation>
    </message>
    <message>
        <source>phase 1</source>
        <translation>fase 1</translation>
    </message>
    <message>
        <source>big-M</source>
        <translation>gran M</translation>
    </message>
    <message>
        <source>phase 2</source>
        <translation>fase 2</translation>
    </message>
    <message>
        <source>weighted sum at λ = %1</source>
        <translation>suma ponderada con λ = %1</translation>
    </message>
    <message>
        <source>isoprofit plane %1 = %2</source>
        <translation>plano de isobeneficio %1 = %2</translation>
    </message>
    <message>
        <source>isoprofit line %1 = %2</source>
        <translation>recta de isobeneficio %1 = %2</translation>
    </message>
    <message>
        <source>isocost plane %1 = %2</source>
        <translation>plano de isocoste %1 = %2</translation>
    </message>
    <message>
        <source>isocost line %1 = %2</source>
        <translation>recta de isocoste %1 = %2</translation>
    </message>
    <message>
        <source>A node’s potential is the cost of the way to it along the tree. An arc’s reduced cost is its cost, plus its tail’s potential, minus its head’s.</source>
        <translation>El potencial de un nodo es el coste del camino hasta él por el árbol. El coste reducido de un arco es su coste, más el potencial de su origen, menos el de su destino.</translation>
    </message>
    <message>
        <source>The basis of step %1 has come round again: the method is cycling.</source>
        <translation>La base del paso %1 ha vuelto: el método está ciclando.</translation>
    </message>
    <message>
        <source>Bland’s rule takes over.</source>
        <translation>Se pasa a la regla de Bland.</translation>
    </message>
    <message>
        <source>gives</source>
        <translation>da</translation>
    </message>
    <message>
        <source>Use the network simplex, from a spanning tree of your choice.</source>
        <translation>Use el símplex de redes, desde un árbol generador de su elección.</translation>
    </message>
    <message>
        <source>Use the simplex method, from the basis %1.</source>
        <translation>Use el método símplex, desde la base %1.</translation>
    </message>
    <message>
        <source>Use the dual simplex method.</source>
        <translation>Use el método símplex dual.</translation>
    </message>
    <message>
        <source>Use the simplex method.</source>
        <translation>Use el método símplex.</translation>
    </message>
    <message>
        <source>Use the big-M method.</source>
        <translation>Use el método de la gran M.</translation>
    </message>
    <message>
        <source>Use the two-phase method.</source>
        <translation>Use el método de las dos fases.</translation>
    </message>
    <message>
        <source>Give an optimal solution and its value, or show that there is none.</source>
        <translation>Dé una solución óptima y su valor, o demuestre que no existe.</translation>
    </message>
    <message>
        <source>Give each efficient corner point with the weights λ for which it is best.</source>
        <translation>Dé cada vértice eficiente con los pesos λ para los que es el mejor.</translation>
    </message>
    <message>
        <source>tree</source>
        <translation>árbol</translation>
    </message>
    <message>
        <source>potentials</source>
        <translation>potenciales</translation>
    </message>
    <message>
        <source>enters</source>
        <translation>entra</translation>
    </message>
    <message>
        <source>amount</source>
        <translation>cantidad</translation>
    </message>
    <message>
        <source>leaves</source>
        <translation>sale</translation>
    </message>
    <message>
        <source>value</source>
        <translation>valor</translation>
    </message>
</context>
<context>
    <name>paretoscope::ExampleGallery</name>
    <message>
        <source>Examples</source>
        <translation>Ejemplos</translation>
    </message>
</context>
<context>
    <name>paretoscope::ExerciseDialog</name>
    <message>
        <source>New Exercises</source>
        <translation>Nuevos ejercicios</translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation>&amp;Tipo</translation>
    </message>
    <message>
        <source>&amp;Difficulty</source>
        <translation>&amp;Dificultad</translation>
    </message>
    <message>
        <source>A number gives everyone the same problem. A set counts on from it.</source>
        <translation>Un número da a todos el mismo problema. Una serie sigue contando desde él.</translation>
    </message>
    <message>
        <source>&amp;Exercises in a set</source>
        <translation>&amp;Ejercicios por serie</translation>
    </message>
    <message>
        <source>&amp;Worksheets and keys</source>
        <translation>&amp;Hojas y soluciones</translation>
    </message>
    <message>
        <source>&amp;Try This One</source>
        <translation>&amp;Probar este</translation>
    </message>
    <message>
        <source>Write the &amp;Set…</source>
        <translation>Escribir la &amp;serie…</translation>
    </message>
    <message>
        <source>Exercise &amp;number</source>
        <translation>&amp;Número del ejercicio</translation>
    </message>
</context>
<context>
    <name>paretoscope::ExportActions</name>
    <message>
        <source>Cannot Export</source>
        <translation>No se puede exportar</translation>
    </message>
    <message>
        <source>Change Export Settings</source>
        <translation>Cambiar ajustes de exportación</translation>
    </message>
    <message>
        <source>%1 file (*.%2)</source>
        <translation>Archivo %1 (*.%2)</translation>
    </message>
    <message>
        <source>Export the Table</source>
        <translation>Exportar la tabla</translation>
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
        <translation>Con las &amp;soluciones</translation>
    </message>
    <message>
        <source>Only points within the &amp;limits</source>
        <translation>Solo los puntos dentro de los &amp;límites</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportar…</translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation>&amp;Formato</translation>
    </message>
    <message>
        <source>table</source>
        <translation>tabla</translation>
    </message>
    <message>
        <source>Cannot Copy</source>
        <translation>No se puede copiar</translation>
    </message>
    <message>
        <source>Copied the table</source>
        <translation>Se copió la tabla</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>Documento PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Web page (*.html)</source>
        <translation>Página web (*.html)</translation>
    </message>
    <message>
        <source>report</source>
        <translation>informe</translation>
    </message>
    <message>
        <source>Copied as an image</source>
        <translation>Imagen copiada</translation>
    </message>
    <message>
        <source>CSV with a row for each value</source>
        <translation>CSV con una fila por valor</translation>
    </message>
    <message>
        <source>Exported in Part</source>
        <translation>Exportado en parte</translation>
    </message>
    <message>
        <source>plan</source>
        <translation>plan</translation>
    </message>
    <message>
        <source>Export the Selected Plan</source>
        <translation>Exportar el plan seleccionado</translation>
    </message>
</context>
<context>
    <name>paretoscope::FaceLesson</name>
    <message>
        <source>Efficient faces</source>
        <translation>Caras eficientes</translation>
    </message>
    <message>
        <source>λ</source>
        <translation>λ</translation>
    </message>
    <message>
        <source>its best</source>
        <translation>su mejor valor</translation>
    </message>
    <message>
        <source>at</source>
        <translation>cota</translation>
    </message>
    <message>
        <source>no end</source>
        <translation>no acotada</translation>
    </message>
    <message>
        <source>the best efficient solution</source>
        <translation>la mejor solución eficiente</translation>
    </message>
    <message>
        <source>weighted</source>
        <translation>ponderado</translation>
    </message>
    <message>
        <source>Now for the best efficient solution by %1. Each efficient solution is optimal for some λ between 0 and 1, so it lies on one of the faces at which the sweep turned.</source>
        <translation>Ahora, la mejor solución eficiente según %1. Toda solución eficiente es óptima para algún λ entre 0 y 1, así que está en una de las caras en que giró el barrido.</translation>
    </message>
    <message>
        <source>At λ = %1 every weighted reduced cost is 0, so the face is the whole region.</source>
        <translation>En λ = %1 todos los costes reducidos ponderados son 0, así que la cara es toda la región.</translation>
    </message>
    <message>
        <source>At λ = %1, the weighted reduced cost is not 0 for %2. Holding those where they are leaves the face.</source>
        <translation>En λ = %1, el coste reducido ponderado no es 0 para %2. Al fijarlas queda la cara.</translation>
    </message>
    <message>
        <source>On this face, %1 improves without end.</source>
        <translation>En esta cara, %1 mejora sin fin.</translation>
    </message>
    <message>
        <source>On the face of λ = %1, the best %2 is %3, at %4.</source>
        <translation>En la cara de λ = %1, el mejor valor de %2 es %3, en %4.</translation>
    </message>
    <message>
        <source>No face is left, so the best of all is %1, at the point %2.</source>
        <translation>No queda ninguna cara, así que el mejor valor es %1, en el punto %2.</translation>
    </message>
</context>
<context>
    <name>paretoscope::FailuresPanel</name>
    <message>
        <source>without</source>
        <translation>sin</translation>
    </message>
    <message>
        <source>loss (%)</source>
        <translation>pérdida (%)</translation>
    </message>
    <message>
        <source>How far the worst-hit point has to give way in all objectives at once, as a share of today’s ranges</source>
        <translation>Cuánto debe ceder el punto más afectado en todos los objetivos a la vez, como parte de los rangos actuales</translation>
    </message>
    <message>
        <source>what happens</source>
        <translation>qué ocurre</translation>
    </message>
    <message>
        <source>its own %1 % of the demand is lost; for the rest, %2</source>
        <translation>se pierde su propio %1 % de la demanda; para el resto, %2</translation>
    </message>
    <message>
        <source>no solution is left</source>
        <translation>no queda ninguna solución</translation>
    </message>
    <message>
        <source>not known: its run did not end</source>
        <translation>se desconoce: su cálculo no terminó</translation>
    </message>
    <message>
        <source>nothing: other solutions are as good</source>
        <translation>nada: otras soluciones son igual de buenas</translation>
    </message>
    <message>
        <source>nothing: no efficient solution uses it</source>
        <translation>nada: ninguna solución eficiente lo usa</translation>
    </message>
    <message>
        <source>the question is about this node</source>
        <translation>la pregunta trata de este nodo</translation>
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
        <translation>en el peor caso, %1</translation>
    </message>
    <message>
        <source>Failures</source>
        <translation>Fallos</translation>
    </message>
    <message>
        <source>What fails</source>
        <translation>Qué falla</translation>
    </message>
    <message>
        <source>of arcs</source>
        <translation>de arcos</translation>
    </message>
    <message>
        <source>of nodes</source>
        <translation>de nodos</translation>
    </message>
    <message>
        <source>What the loss is measured on</source>
        <translation>Sobre qué se mide la pérdida</translation>
    </message>
    <message>
        <source>for the whole frontier</source>
        <translation>para toda la frontera</translation>
    </message>
    <message>
        <source>for the selected solution</source>
        <translation>para la solución elegida</translation>
    </message>
    <message>
        <source>Stop ranking</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Rank failures</source>
        <translation>Ordenar fallos</translation>
    </message>
    <message>
        <source>without %1</source>
        <translation>sin %1</translation>
    </message>
    <message>
        <source>Takes away one arc or node at a time, solves again, and lists the worst first.</source>
        <translation>Quita un arco o un nodo cada vez, vuelve a resolver y pone primero lo peor.</translation>
    </message>
    <message>
        <source>Solved %L1 of %L2…</source>
        <translation>Resueltos %L1 de %L2…</translation>
    </message>
    <message>
        <source>Incomplete: %L1 of %L2 are not known.</source>
        <translation>Incompleto: se desconocen %L1 de %L2.</translation>
    </message>
    <message>
        <source>This goes by the points found, since today’s frontier is incomplete.</source>
        <translation>Se basa en los puntos hallados, pues la frontera actual está incompleta.</translation>
    </message>
    <message>
        <source>Solved again: %L1. Leaving no solution: %L2. Pick a row to see its frontier.</source>
        <translation>Resueltos de nuevo: %L1. Sin solución: %L2. Elija una fila para ver su frontera.</translation>
    </message>
</context>
<context>
    <name>paretoscope::FamilyPlot</name>
    <message>
        <source>Plot of the variable</source>
        <translation>Gráfico de la variable</translation>
    </message>
    <message>
        <source>smaller ones not drawn: %L1</source>
        <translation>menores sin dibujar: %L1</translation>
    </message>
</context>
<context>
    <name>paretoscope::FamilyTable</name>
    <message>
        <source>index</source>
        <translation>índice</translation>
    </message>
    <message>
        <source>index %1</source>
        <translation>índice %1</translation>
    </message>
</context>
<context>
    <name>paretoscope::FigureDialog</name>
    <message>
        <source>Export a Figure</source>
        <translation>Exportar una figura</translation>
    </message>
    <message>
        <source>PNG image</source>
        <translation>Imagen PNG</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>Dibujo SVG</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Documento PDF</translation>
    </message>
    <message>
        <source>LaTeX (pgfplots, TikZ)</source>
        <translation>LaTeX (pgfplots, TikZ)</translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation>&amp;Formato</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportar…</translation>
    </message>
    <message>
        <source>&amp;Copy as an Image</source>
        <translation>Copiar como &amp;imagen</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>the objective</source>
        <translation>el objetivo</translation>
    </message>
    <message>
        <source>&amp;Journal column</source>
        <translation>Columna de re&amp;vista</translation>
    </message>
    <message>
        <source>&amp;Slide</source>
        <translation>&amp;Diapositiva</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Preajuste</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidad</translation>
    </message>
    <message>
        <source>pixels</source>
        <translation>píxeles</translation>
    </message>
    <message>
        <source>cm</source>
        <translation>cm</translation>
    </message>
    <message>
        <source>inches</source>
        <translation>pulgadas</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Ancho</translation>
    </message>
    <message>
        <source>×</source>
        <translation>×</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Alto</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Resolución</translation>
    </message>
    <message>
        <source>Font size</source>
        <translation>Tamaño de fuente</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>&amp;Título</translation>
    </message>
    <message>
        <source>&amp;Legend</source>
        <translation>&amp;Leyenda</translation>
    </message>
    <message>
        <source>&amp;Number the points</source>
        <translation>&amp;Numerar los puntos</translation>
    </message>
    <message>
        <source>Print-safe &amp;grey</source>
        <translation>&amp;Grises para imprimir</translation>
    </message>
    <message>
        <source>%1 × %2 cm</source>
        <translation>%1 × %2 cm</translation>
    </message>
    <message>
        <source>%1, %2 × %3 pixels</source>
        <translation>%1, %2 × %3 píxeles</translation>
    </message>
    <message>
        <source>%1, in the document’s own font</source>
        <translation>%1, con la fuente del documento</translation>
    </message>
    <message>
        <source>Resolution (&amp;dpi)</source>
        <translation>Resolución (&amp;ppp)</translation>
    </message>
    <message>
        <source>&amp;x-axis label</source>
        <translation>Rótulo del eje &amp;x</translation>
    </message>
    <message>
        <source>&amp;y-axis label</source>
        <translation>Rótulo del eje &amp;y</translation>
    </message>
    <message>
        <source>Loga&amp;rithmic x-axis</source>
        <translation>Eje x loga&amp;rítmico</translation>
    </message>
    <message>
        <source>Logarithmic y-ax&amp;is</source>
        <translation>Eje y logarít&amp;mico</translation>
    </message>
    <message>
        <source>&amp;Mark the selection or step</source>
        <translation>Marcar la &amp;selección o el paso</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Figura</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Rótulos</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Puntos</translation>
    </message>
    <message>
        <source>Show their &amp;values</source>
        <translation>Mostrar sus &amp;valores</translation>
    </message>
    <message>
        <source>Drag a label in the preview to move it. There, Page Up and Page Down pick a label, the arrow keys move it, and Delete puts it back.</source>
        <translation>Arrastre un rótulo en la vista previa para moverlo. Allí, Re Pág y Av Pág eligen un rótulo, las flechas lo mueven y Supr lo devuelve a su sitio.</translation>
    </message>
    <message>
        <source>Frontiers</source>
        <translation>Fronteras</translation>
    </message>
    <message>
        <source>Font size (&amp;pt)</source>
        <translation>T&amp;amaño de letra (pt)</translation>
    </message>
    <message>
        <source>The program’s own</source>
        <translation>La del programa</translation>
    </message>
    <message>
        <source>%1 (not installed)</source>
        <translation>%1 (no instalada)</translation>
    </message>
    <message>
        <source>F&amp;ont</source>
        <translation>F&amp;uente</translation>
    </message>
    <message>
        <source>Text with subscripts and Greek</source>
        <translation>Texto con índices y griego</translation>
    </message>
    <message>
        <source>Plain text</source>
        <translation>Texto sin formato</translation>
    </message>
    <message>
        <source>LaTeX</source>
        <translation>LaTeX</translation>
    </message>
    <message>
        <source>Type CO_{2} for CO₂, km^2 for km², and \lambda_1 for λ₁.</source>
        <translation>Escriba CO_{2} para CO₂, km^2 para km² y \lambda_1 para λ₁.</translation>
    </message>
    <message>
        <source>Every character is shown as it is typed.</source>
        <translation>Cada carácter se muestra tal como se escribe.</translation>
    </message>
    <message>
        <source>A LaTeX file gets the labels as they are typed. The other formats show what they can.</source>
        <translation>Un archivo LaTeX recibe los rótulos tal como se escriben. Los demás formatos muestran lo que pueden.</translation>
    </message>
    <message>
        <source>Labels are</source>
        <translation>Leer como</translation>
    </message>
    <message>
        <source>%1, in the document’s own serif font</source>
        <translation>%1, con la fuente con remates del documento</translation>
    </message>
    <message>
        <source>%1, in the document’s own sans-serif font</source>
        <translation>%1, con la fuente sin remates del documento</translation>
    </message>
    <message>
        <source>%1, in the document’s own typewriter font</source>
        <translation>%1, con la fuente monoespaciada del documento</translation>
    </message>
</context>
<context>
    <name>paretoscope::FigureFrontierList</name>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>&amp;Añadir…</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renombrar</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>&amp;Name of this frontier in the legend</source>
        <translation>&amp;Nombre de esta frontera en la leyenda</translation>
    </message>
    <message>
        <source>&amp;Other frontiers</source>
        <translation>&amp;Otras fronteras</translation>
    </message>
    <message>
        <source>The baseline “%1”</source>
        <translation>La referencia «%1»</translation>
    </message>
    <message>
        <source>Added from a file</source>
        <translation>Añadida desde un archivo</translation>
    </message>
    <message>
        <source>Solving %1…</source>
        <translation>Resolviendo %1…</translation>
    </message>
    <message>
        <source>Add projects, problems or results that have the same objectives. Their points are saved with this project. Baselines are listed here too.</source>
        <translation>Añada proyectos, problemas o resultados con los mismos objetivos. Sus puntos se guardan con este proyecto. Las referencias también aparecen aquí.</translation>
    </message>
    <message>
        <source>Add Frontiers to the Figure</source>
        <translation>Añadir fronteras a la figura</translation>
    </message>
    <message>
        <source>Projects and results (%1)</source>
        <translation>Proyectos y resultados (%1)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
</context>
<context>
    <name>paretoscope::FigureLabelEditor</name>
    <message>
        <source>Reset</source>
        <translation>Restablecer</translation>
    </message>
    <message>
        <source>Reset All</source>
        <translation>Restablecer todos</translation>
    </message>
    <message>
        <source>pick a point</source>
        <translation>elija un punto</translation>
    </message>
    <message>
        <source>Puts this label back beside its point</source>
        <translation>Vuelve a poner este rótulo junto a su punto</translation>
    </message>
    <message>
        <source>Puts every label back beside its point</source>
        <translation>Vuelve a poner cada rótulo junto a su punto</translation>
    </message>
    <message>
        <source>Label of</source>
        <translation>Rótulo de</translation>
    </message>
    <message>
        <source>Own text</source>
        <translation>Texto propio</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Posición</translation>
    </message>
</context>
<context>
    <name>paretoscope::FigurePreview</name>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
</context>
<context>
    <name>paretoscope::FileActions</name>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Open a Program, or All Files of a Network</source>
        <translation>Abrir un programa o todos los archivos de una red</translation>
    </message>
    <message>
        <source>Cannot Open</source>
        <translation>No se puede abrir</translation>
    </message>
    <message>
        <source>Decimal point (1,234.5)</source>
        <translation>Punto decimal (1,234.5)</translation>
    </message>
    <message>
        <source>Decimal comma (1.234,5)</source>
        <translation>Coma decimal (1.234,5)</translation>
    </message>
    <message>
        <source>export</source>
        <translation>exportación</translation>
    </message>
    <message>
        <source>Exported, with Changes</source>
        <translation>Exportado con cambios</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Cannot Export</source>
        <translation>No se puede exportar</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>Se exportó %1</translation>
    </message>
    <message>
        <source>Results of the command line (%1)</source>
        <translation>Resultados de la línea de órdenes (%1)</translation>
    </message>
    <message>
        <source>Networks, programs and results (%1)</source>
        <translation>Redes, programas y resultados (%1)</translation>
    </message>
    <message>
        <source>Cannot Reload</source>
        <translation>No se puede volver a cargar</translation>
    </message>
    <message>
        <source>Workbook (*.xlsx)</source>
        <translation>Libro (*.xlsx)</translation>
    </message>
    <message>
        <source>template</source>
        <translation>plantilla</translation>
    </message>
    <message>
        <source>Save the Template, to Fill It In</source>
        <translation>Guardar la plantilla para rellenarla</translation>
    </message>
</context>
<context>
    <name>paretoscope::FreePivoting</name>
    <message>
        <source>A pivot divides its row by the entry, so that cannot be 0.</source>
        <translation>Un pivote divide su fila entre el elemento, que por tanto no puede ser 0.</translation>
    </message>
    <message>
        <source>%1 is basic or fixed, and cannot enter.</source>
        <translation>%1 es básica o fija, y no puede entrar.</translation>
    </message>
    <message>
        <source>%1 has entered for %2.</source>
        <translation>%1 ha entrado por %2.</translation>
    </message>
    <message>
        <source>The method would make no pivot here.</source>
        <translation>El método no pivotaría aquí.</translation>
    </message>
    <message>
        <source>This basis has come round again.</source>
        <translation>Esta base ha vuelto a aparecer.</translation>
    </message>
    <message>
        <source>This basis is not feasible: it has %1.</source>
        <translation>Esta base no es factible: tiene %1.</translation>
    </message>
    <message>
        <source>This basis is feasible, and gives %1.</source>
        <translation>Esta base es factible y da %1.</translation>
    </message>
    <message>
        <source>Click any entry to pivot on it.</source>
        <translation>Haga clic en un elemento para pivotar sobre él.</translation>
    </message>
    <message>
        <source>Start Phase 2</source>
        <translation>Empezar la fase 2</translation>
    </message>
</context>
<context>
    <name>paretoscope::FrontierPanel</name>
    <message>
        <source>Frontier</source>
        <translation>Frontera</translation>
    </message>
    <message>
        <source>The non-dominated points: none can be improved in one objective without losing in the other</source>
        <translation>Los puntos no dominados: ninguno puede mejorar en un objetivo sin empeorar en el otro</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Ver todo</translation>
    </message>
    <message>
        <source>Undo the zoom. The mouse wheel zooms, and dragging pans.</source>
        <translation>Deshace el zoom. La rueda del ratón amplía, y arrastrar desplaza la vista.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Weight between the objectives</source>
        <translation>Ponderación de los objetivos</translation>
    </message>
    <message>
        <source>Picks the point that is best for this weighting (λ), each objective counted against its range</source>
        <translation>Elige el mejor punto para esta ponderación (λ), con cada objetivo medido respecto a su rango</translation>
    </message>
    <message>
        <source>The frontier will appear here</source>
        <translation>La frontera aparecerá aquí</translation>
    </message>
    <message>
        <source>Draw nodes and join them with arcs. Every route that no other beats in both objectives becomes a point.</source>
        <translation>Dibuje nodos y únalos con arcos. Cada ruta que ninguna otra supere en ambos objetivos se convierte en un punto.</translation>
    </message>
    <message>
        <source>Leave out arcs that lack a value</source>
        <translation>Omitir los arcos sin valor</translation>
    </message>
    <message>
        <source>Allow fractions</source>
        <translation>Permitir fracciones</translation>
    </message>
    <message>
        <source>This cannot be solved as it stands</source>
        <translation>Esto no puede resolverse tal como está</translation>
    </message>
    <message>
        <source>%1 matters</source>
        <translation>importa %1</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Resolviendo…</translation>
    </message>
    <message>
        <source>Not solved yet</source>
        <translation>Aún sin resolver</translation>
    </message>
    <message>
        <source>Points appear here as they are found.</source>
        <translation>Los puntos aparecen aquí a medida que se encuentran.</translation>
    </message>
    <message>
        <source>Press Solve to see the frontier.</source>
        <translation>Pulse Resolver para ver la frontera.</translation>
    </message>
    <message>
        <source>Stopped before the first point</source>
        <translation>Detenido antes del primer punto</translation>
    </message>
    <message>
        <source>Best: %1</source>
        <translation>Óptimo: %1</translation>
    </message>
    <message>
        <source>One objective has one best value. Choose a second to see what one costs in terms of the other.</source>
        <translation>Un solo objetivo tiene un único mejor valor. Elija un segundo para ver cuánto cuesta uno en términos del otro.</translation>
    </message>
    <message>
        <source>frontier</source>
        <translation>frontera</translation>
    </message>
    <message>
        <source>Between %1 and %2: %3</source>
        <translation>Entre %1 y %2: %3</translation>
    </message>
    <message>
        <source>A blend: %1</source>
        <translation>Una mezcla: %1</translation>
    </message>
    <message>
        <source>Point %1: %2</source>
        <translation>Punto %1: %2</translation>
    </message>
    <message>
        <source>Refine here</source>
        <translation>Refinar aquí</translation>
    </message>
    <message>
        <source>Solve only the part that is in view, which is quicker and comes out finer</source>
        <translation>Resolver solo la parte visible, lo que es más rápido y sale más fino</translation>
    </message>
    <message>
        <source>Whole frontier</source>
        <translation>Toda la frontera</translation>
    </message>
    <message>
        <source>Only the part within %1 is solved now</source>
        <translation>Ahora solo está resuelta la parte dentro de %1</translation>
    </message>
    <message>
        <source>Best so far: %1</source>
        <translation>Lo mejor hasta ahora: %1</translation>
    </message>
    <message>
        <source>That is %1 of the optimum.</source>
        <translation>Eso es el óptimo %1.</translation>
    </message>
    <message>
        <source>One objective has one best value. To see what it costs in terms of something else, choose a constraint or a variable as the second, or add a line such as “min other: x + y” to the model.</source>
        <translation>Un objetivo tiene un solo valor óptimo. Para ver lo que cuesta en otra cosa, elija una restricción o una variable como segundo objetivo, o añada al modelo una línea como «min other: x + y».</translation>
    </message>
    <message>
        <source>Let supplies go unused</source>
        <translation>Permitir oferta sin usar</translation>
    </message>
    <message>
        <source>Use them as sources</source>
        <translation>Usarlos como fuentes</translation>
    </message>
    <message>
        <source>Where do the goods come from?</source>
        <translation>¿De dónde salen las mercancías?</translation>
    </message>
    <message>
        <source>There is more supply than demand</source>
        <translation>Hay más oferta que demanda</translation>
    </message>
</context>
<context>
    <name>paretoscope::FrontierWording</name>
    <message>
        <source>Line %1: %2</source>
        <translation>Línea %1: %2</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, línea %2: %3</translation>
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
        <translation>%1 como mínimo %2 %3</translation>
    </message>
    <message>
        <source>%1 at most %2 %3</source>
        <translation>%1 como máximo %2 %3</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1, higher is better</source>
        <translation>%1, más es mejor</translation>
    </message>
    <message>
        <source>%1, lower is better</source>
        <translation>%1, menos es mejor</translation>
    </message>
    <message>
        <source>1 corner point</source>
        <translation>1 vértice</translation>
    </message>
    <message>
        <source>%1 corner points</source>
        <translation>%1 vértices</translation>
    </message>
    <message>
        <source>Complete: %1</source>
        <translation>Completa: %1</translation>
    </message>
    <message>
        <source>Incomplete: %1 found so far, %L2 of them proven</source>
        <translation>Incompleta: %1 hasta ahora, %L2 con demostración</translation>
    </message>
    <message>
        <source>Incomplete: %1 so far</source>
        <translation>Incompleta: %1 hasta ahora</translation>
    </message>
    <message>
        <source>There is no solution</source>
        <translation>No hay solución</translation>
    </message>
    <message>
        <source>There is no best solution</source>
        <translation>No hay solución óptima</translation>
    </message>
    <message>
        <source>labels kept: %L1</source>
        <translation>etiquetas fijadas: %L1</translation>
    </message>
    <message>
        <source>pivots: %L1</source>
        <translation>pivoteos: %L1</translation>
    </message>
    <message>
        <source>nodes: %L1</source>
        <translation>nodos: %L1</translation>
    </message>
    <message>
        <source>Pareto branchings: %L1</source>
        <translation>ramificaciones de Pareto: %L1</translation>
    </message>
    <message>
        <source>multi-point cuts: %L1</source>
        <translation>cortes multipunto: %L1</translation>
    </message>
    <message>
        <source>optimality cuts: %L1</source>
        <translation>cortes de optimalidad: %L1</translation>
    </message>
    <message>
        <source>feasibility cuts: %L1</source>
        <translation>cortes de factibilidad: %L1</translation>
    </message>
    <message>
        <source>single-objective solves: %L1</source>
        <translation>resoluciones monoobjetivo: %L1</translation>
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
        <translation>Hasta el vértice siguiente: %1</translation>
    </message>
    <message>
        <source>%1 points and 1 segment</source>
        <translation>%1 puntos y 1 segmento</translation>
    </message>
    <message>
        <source>%1 points and %L2 segments</source>
        <translation>%1 puntos y %L2 segmentos</translation>
    </message>
    <message>
        <source>1 point</source>
        <translation>1 punto</translation>
    </message>
    <message>
        <source>%1 points</source>
        <translation>%1 puntos</translation>
    </message>
    <message>
        <source>the best point in each objective in turn</source>
        <translation>el mejor punto en cada objetivo por orden</translation>
    </message>
    <message>
        <source>%1 within the limits</source>
        <translation>%1 dentro de los límites</translation>
    </message>
    <message>
        <source>Approximate, %1: %2</source>
        <translation>Aproximado, %1: %2</translation>
    </message>
    <message>
        <source>Incomplete, %1: %2 points so far</source>
        <translation>Incompleto, %1: %2 puntos hasta ahora</translation>
    </message>
    <message>
        <source>within %1 %</source>
        <translation>con un margen del %1 %</translation>
    </message>
    <message>
        <source>An open end: the point beside it is as good in one objective, and better in the other</source>
        <translation>Un extremo abierto: el punto de al lado es igual de bueno en un objetivo y mejor en el otro</translation>
    </message>
    <message>
        <source>approximate: %1</source>
        <translation>aproximado: %1</translation>
    </message>
    <message>
        <source>incomplete: %1</source>
        <translation>incompleto: %1</translation>
    </message>
    <message>
        <source>incomplete: proven so far</source>
        <translation>incompleto: demostrados hasta ahora</translation>
    </message>
    <message>
        <source>incomplete: only those found so far</source>
        <translation>incompleto: solo los hallados hasta ahora</translation>
    </message>
    <message>
        <source>Optimal: %1</source>
        <translation>Óptimo: %1</translation>
    </message>
    <message>
        <source>Unbounded: there is no best solution</source>
        <translation>No acotado: no hay una mejor solución</translation>
    </message>
    <message>
        <source>%1 (out of reach now)</source>
        <translation>%1 (ya inalcanzable)</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>That is %1</source>
        <translation>Es decir, %1</translation>
    </message>
    <message>
        <source>only the best efficient solution</source>
        <translation>solo la mejor solución eficiente</translation>
    </message>
</context>
<context>
    <name>paretoscope::Gesture</name>
    <message>
        <source>Move</source>
        <translation>Mover</translation>
    </message>
    <message>
        <source>Add Arc</source>
        <translation>Añadir arco</translation>
    </message>
    <message>
        <source>Move the Picture</source>
        <translation>Mover la imagen</translation>
    </message>
</context>
<context>
    <name>paretoscope::Handout</name>
    <message>
        <source>Arcs</source>
        <translation>Arcos</translation>
    </message>
    <message>
        <source>arc</source>
        <translation>arco</translation>
    </message>
    <message>
        <source>Supplies</source>
        <translation>Ofertas</translation>
    </message>
    <message>
        <source>node</source>
        <translation>nodo</translation>
    </message>
    <message>
        <source>supply</source>
        <translation>oferta</translation>
    </message>
    <message>
        <source>The objective is %1.</source>
        <translation>El objetivo es %1.</translation>
    </message>
    <message>
        <source>The objectives are %1.</source>
        <translation>Los objetivos son %1.</translation>
    </message>
    <message>
        <source> and </source>
        <translation> y </translation>
    </message>
    <message>
        <source>Send %1 from %2 to %3.</source>
        <translation>Envíe %1 de %2 a %3.</translation>
    </message>
    <message>
        <source>Go from %1 to %2.</source>
        <translation>Vaya de %1 a %2.</translation>
    </message>
    <message>
        <source>Step %1: %2</source>
        <translation>Paso %1: %2</translation>
    </message>
    <message>
        <source>The answer</source>
        <translation>La respuesta</translation>
    </message>
    <message>
        <source>point</source>
        <translation>punto</translation>
    </message>
    <message>
        <source>Efficient points</source>
        <translation>Puntos eficientes</translation>
    </message>
    <message>
        <source>best for λ from</source>
        <translation>mejor para λ desde</translation>
    </message>
    <message>
        <source>up to</source>
        <translation>hasta</translation>
    </message>
    <message>
        <source>—</source>
        <translation>—</translation>
    </message>
    <message>
        <source>No variable may be negative.</source>
        <translation>Ninguna variable puede ser negativa.</translation>
    </message>
    <message>
        <source>Your working</source>
        <translation>Su desarrollo</translation>
    </message>
    <message>
        <source>Use as much as you need, and go on overleaf if that is too little.</source>
        <translation>Use lo que necesite, y siga al dorso si no basta.</translation>
    </message>
    <message>
        <source>Your answer</source>
        <translation>Su respuesta</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Nombre:</translation>
    </message>
    <message>
        <source>%1 · page %2</source>
        <translation>%1 · página %2</translation>
    </message>
    <message>
        <source>Key to %1</source>
        <translation>Solución de %1</translation>
    </message>
</context>
<context>
    <name>paretoscope::History</name>
    <message>
        <source>Typing</source>
        <translation>Escritura</translation>
    </message>
</context>
<context>
    <name>paretoscope::ImportDialog</name>
    <message>
        <source>The first row holds &amp;headings</source>
        <translation>La primera fila contiene los &amp;encabezados</translation>
    </message>
    <message>
        <source>It is a &amp;matrix: the costs from each row to each column</source>
        <translation>Es una &amp;matriz: los costes de cada fila a cada columna</translation>
    </message>
    <message>
        <source>What Do the Columns Hold?</source>
        <translation>¿Qué contienen las columnas?</translation>
    </message>
    <message>
        <source>The first rows</source>
        <translation>Las primeras filas</translation>
    </message>
    <message>
        <source>Meaning of column %1</source>
        <translation>Significado de la columna %1</translation>
    </message>
    <message>
        <source>an attribute</source>
        <translation>un atributo</translation>
    </message>
    <message>
        <source>from node</source>
        <translation>nodo origen</translation>
    </message>
    <message>
        <source>to node</source>
        <translation>nodo destino</translation>
    </message>
    <message>
        <source>capacity</source>
        <translation>capacidad</translation>
    </message>
    <message>
        <source>lower bound</source>
        <translation>cota inferior</translation>
    </message>
    <message>
        <source>%1 has no columns headed “from” and “to”. Say which columns hold the two ends of each arc.</source>
        <translation>%1 no tiene columnas tituladas «from» y «to». Indique qué columnas contienen los dos extremos de cada arco.</translation>
    </message>
</context>
<context>
    <name>paretoscope::ItemFields</name>
    <message>
        <source>Set Values</source>
        <translation>Fijar valores</translation>
    </message>
    <message>
        <source>name</source>
        <translation>nombre</translation>
    </message>
    <message>
        <source>supply (− needs)</source>
        <translation>oferta (− demanda)</translation>
    </message>
    <message>
        <source>Set Supply</source>
        <translation>Fijar oferta</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renombrar</translation>
    </message>
    <message>
        <source>capacity</source>
        <translation>capacidad</translation>
    </message>
    <message>
        <source>cost of opening</source>
        <translation>coste de apertura</translation>
    </message>
    <message>
        <source>%1 a unit</source>
        <translation>%1 por unidad</translation>
    </message>
</context>
<context>
    <name>paretoscope::ItemPane</name>
    <message>
        <source>Only those in use</source>
        <translation>Solo los usados</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>Atributos</translation>
    </message>
    <message>
        <source>&amp;Add Attribute…</source>
        <translation>&amp;Añadir atributo…</translation>
    </message>
    <message>
        <source>&amp;Name, Unit and Formula…</source>
        <translation>&amp;Nombre, unidad y fórmula…</translation>
    </message>
    <message>
        <source>&amp;Remove Attribute</source>
        <translation>&amp;Quitar atributo</translation>
    </message>
    <message>
        <source>Remove Attribute</source>
        <translation>Quitar atributo</translation>
    </message>
</context>
<context>
    <name>paretoscope::ItemTable</name>
    <message>
        <source>Change Cell</source>
        <translation>Cambiar celda</translation>
    </message>
    <message>
        <source>Change Cells</source>
        <translation>Cambiar celdas</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Add Row</source>
        <translation>Añadir fila</translation>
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
        <translation>Mover</translation>
    </message>
    <message>
        <source>Add Node</source>
        <translation>Añadir nodo</translation>
    </message>
    <message>
        <source>Add Arc</source>
        <translation>Añadir arco</translation>
    </message>
</context>
<context>
    <name>paretoscope::KindWords</name>
    <message>
        <source>1 efficient point</source>
        <translation>1 punto eficiente</translation>
    </message>
    <message>
        <source>%1 efficient points</source>
        <translation>%1 puntos eficientes</translation>
    </message>
    <message>
        <source>To the next point: %1</source>
        <translation>Hasta el punto siguiente: %1</translation>
    </message>
    <message>
        <source>route</source>
        <translation>ruta</translation>
    </message>
    <message>
        <source>1 efficient route</source>
        <translation>1 ruta eficiente</translation>
    </message>
    <message>
        <source>%1 efficient routes</source>
        <translation>%1 rutas eficientes</translation>
    </message>
    <message>
        <source>To the next route: %1</source>
        <translation>Hasta la ruta siguiente: %1</translation>
    </message>
    <message>
        <source>flow</source>
        <translation>flujo</translation>
    </message>
    <message>
        <source>plan</source>
        <translation>plan</translation>
    </message>
    <message>
        <source>Routes from %1 to %2</source>
        <translation>Rutas de %1 a %2</translation>
    </message>
    <message>
        <source>Flows of the supplies</source>
        <translation>Flujos de las ofertas</translation>
    </message>
    <message>
        <source>Flows of %1 from %2 to %3</source>
        <translation>Flujos de valor %1 de %2 a %3</translation>
    </message>
    <message>
        <source>Flows from %1 to %2</source>
        <translation>Flujos de %1 a %2</translation>
    </message>
    <message>
        <source>Plans</source>
        <translation>Planes</translation>
    </message>
    <message>
        <source>route ‖ backup, each with its own figures</source>
        <translation>ruta ‖ respaldo, cada uno con sus cifras</translation>
    </message>
    <message>
        <source>1 efficient pair of routes</source>
        <translation>1 par de rutas eficiente</translation>
    </message>
    <message>
        <source>%1 efficient pairs of routes</source>
        <translation>%1 pares de rutas eficientes</translation>
    </message>
    <message>
        <source>To the next pair: %1</source>
        <translation>Al siguiente par: %1</translation>
    </message>
    <message>
        <source>Routes from %1 via %2 to %3</source>
        <translation>Rutas de %1 por %2 a %3</translation>
    </message>
    <message>
        <source>Pairs of routes from %1 to %2 that share no node</source>
        <translation>Pares de rutas de %1 a %2 sin nodos comunes</translation>
    </message>
    <message>
        <source>Pairs of routes from %1 to %2 that share no link</source>
        <translation>Pares de rutas de %1 a %2 sin enlaces comunes</translation>
    </message>
    <message>
        <source>Routings of the demands</source>
        <translation>Encaminamientos de las demandas</translation>
    </message>
    <message>
        <source>Flows within the supplies</source>
        <translation>Flujos dentro de las ofertas</translation>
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
        <translation>en el mejor caso acabaría en %1, y la ruta %2 no es peor</translation>
    </message>
    <message>
        <source>the way onwards narrows it to %1 at best, which %2 matches</source>
        <translation>el resto del camino la reduce a %1 en el mejor caso, y %2 lo iguala</translation>
    </message>
    <message>
        <source>The waiting label %1 is dropped: %2.</source>
        <translation>Se descarta la etiqueta en espera %1: %2.</translation>
    </message>
    <message>
        <source>%L1 more are dropped likewise.</source>
        <translation>Otras descartadas del mismo modo: %L1.</translation>
    </message>
    <message>
        <source>A label is a route from the start to some node, with its values so far. The first is %1.</source>
        <translation>Una etiqueta es una ruta desde el origen hasta un nodo, con sus valores acumulados. La primera es %1.</translation>
    </message>
    <message>
        <source>It is at the target, so %1 is an efficient route.</source>
        <translation>Está en el destino, así que %1 es una ruta eficiente.</translation>
    </message>
    <message>
        <source>It is at the target, so its route is efficient.</source>
        <translation>Está en el destino, así que su ruta es eficiente.</translation>
    </message>
    <message>
        <source>With the best way onwards for each objective on its own, it could end with %1.</source>
        <translation>Con la mejor continuación para cada objetivo por separado, podría acabar en %1.</translation>
    </message>
    <message>
        <source>New labels</source>
        <translation>Etiquetas nuevas</translation>
    </message>
    <message>
        <source>onwards to</source>
        <translation>hacia</translation>
    </message>
    <message>
        <source>label</source>
        <translation>etiqueta</translation>
    </message>
    <message>
        <source>fate</source>
        <translation>estado</translation>
    </message>
    <message>
        <source>dominated by %1</source>
        <translation>dominada por %1</translation>
    </message>
    <message>
        <source>waits</source>
        <translation>espera</translation>
    </message>
    <message>
        <source>The new label %1 is dominated at once: %2.</source>
        <translation>La nueva etiqueta %1 queda dominada de inmediato: %2.</translation>
    </message>
    <message>
        <source>Labels at each node</source>
        <translation>Etiquetas por nodo</translation>
    </message>
    <message>
        <source>node</source>
        <translation>nodo</translation>
    </message>
    <message>
        <source>kept</source>
        <translation>fijadas</translation>
    </message>
    <message>
        <source>waiting</source>
        <translation>en espera</translation>
    </message>
    <message>
        <source>dominated</source>
        <translation>dominadas</translation>
    </message>
    <message>
        <source>%1 +%2</source>
        <translation>%1 +%2</translation>
    </message>
    <message>
        <source>the last label kept, + others</source>
        <translation>última etiqueta fijada, + otras</translation>
    </message>
    <message>
        <source>label setting</source>
        <translation>fijación de etiquetas</translation>
    </message>
    <message>
        <source>at best</source>
        <translation>en el mejor caso</translation>
    </message>
    <message>
        <source>No label is waiting, so every other route is dominated by one of those found.</source>
        <translation>No queda ninguna etiqueta en espera, así que cualquier otra ruta está dominada por una de las encontradas.</translation>
    </message>
    <message>
        <source>%1, at the same node, is no worse</source>
        <translation>%1, en el mismo nodo, no es peor</translation>
    </message>
    <message>
        <source>%1 + %2 = %3</source>
        <translation>%1 + %2 = %3</translation>
    </message>
    <message>
        <source>The label %1 becomes permanent: of those that wait it is the least in the first objective, with ties settled by the next.</source>
        <translation>La etiqueta %1 se hace permanente: de las que esperan es la menor en el primer objetivo, y el siguiente deshace los empates.</translation>
    </message>
    <message>
        <source>It is at the target, so its route is a best one.</source>
        <translation>Está en el destino, así que su ruta es óptima.</translation>
    </message>
    <message>
        <source>permanent</source>
        <translation>permanente</translation>
    </message>
    <message>
        <source>the permanent label</source>
        <translation>la etiqueta permanente</translation>
    </message>
    <message>
        <source>Dijkstra’s method</source>
        <translation>el método de Dijkstra</translation>
    </message>
    <message>
        <source>Martins’ method</source>
        <translation>el método de Martins</translation>
    </message>
    <message>
        <source>Of the waiting labels, take the least in the first objective, and settle a tie by the next.</source>
        <translation>De las etiquetas que esperan, tome la menor en el primer objetivo, y desempate con el siguiente.</translation>
    </message>
    <message>
        <source>Which label becomes permanent next?</source>
        <translation>¿Qué etiqueta se hace permanente ahora?</translation>
    </message>
    <message>
        <source>Find a best route by Dijkstra’s method, and list the labels in the order in which they become permanent.</source>
        <translation>Halle una ruta óptima por el método de Dijkstra, y anote las etiquetas en el orden en que se hacen permanentes.</translation>
    </message>
    <message>
        <source>Find all efficient routes by label setting, and list the labels in the order in which they become permanent.</source>
        <translation>Halle todas las rutas eficientes por etiquetado, y anote las etiquetas en el orden en que se hacen permanentes.</translation>
    </message>
    <message>
        <source>new labels</source>
        <translation>nuevas etiquetas</translation>
    </message>
    <message>
        <source>The label %1 becomes permanent, since none that waits is less.</source>
        <translation>La etiqueta %1 se hace permanente, pues ninguna de las que esperan es menor.</translation>
    </message>
    <message>
        <source>The table gives each label with the node that it came from.</source>
        <translation>La tabla da cada etiqueta con el nodo del que procede.</translation>
    </message>
    <message>
        <source>Following each label back gives the route %1, with %2 = %3.</source>
        <translation>Siguiendo las etiquetas hacia atrás se obtiene la ruta %1, con %2 = %3.</translation>
    </message>
    <message>
        <source>The label %1 is kept: of all waiting labels, it has the best bound on %2, and nothing kept dominates it.</source>
        <translation>Se fija la etiqueta %1: de todas las que esperan, tiene la mejor cota de %2, y ninguna fijada la domina.</translation>
    </message>
</context>
<context>
    <name>paretoscope::LargeLesson</name>
    <message>
        <source>and %L1 more</source>
        <translation>y %L1 más</translation>
    </message>
    <message>
        <source>No reduced cost promises a better %1, so %2 is the last corner.</source>
        <translation>Ningún coste reducido promete mejorar %1, así que %2 es el último vértice.</translation>
    </message>
    <message>
        <source>Nothing blocks the next move that improves %1, so the frontier runs on from %2 as a ray.</source>
        <translation>Nada bloquea el siguiente movimiento que mejora %1, así que la frontera se prolonga desde %2 en un rayo.</translation>
    </message>
    <message>
        <source>not feasible</source>
        <translation>no factible</translation>
    </message>
    <message>
        <source>%1 enters.</source>
        <translation>%1 entra en la base.</translation>
    </message>
    <message>
        <source>%1 enters: each unit it moves %2.</source>
        <translation>%1 entra en la base: cada unidad que varía %2.</translation>
    </message>
    <message>
        <source> and </source>
        <translation> y </translation>
    </message>
    <message>
        <source>It pays once the weight on %1 falls to λ = %2, and nothing pays sooner.</source>
        <translation>Compensa en cuanto el peso de %1 baja a λ = %2, y nada compensa antes.</translation>
    </message>
    <message>
        <source>It reaches its own other bound after %1: a bound flip, which keeps the basis.</source>
        <translation>Alcanza su otra cota tras un paso de %1: un cambio de cota, que mantiene la base.</translation>
    </message>
    <message>
        <source>%1 leaves at its upper bound, after a step of %2.</source>
        <translation>%1 sale en su cota superior, tras un paso de %2.</translation>
    </message>
    <message>
        <source>%1 leaves at its lower bound, after a step of %2.</source>
        <translation>%1 sale en su cota inferior, tras un paso de %2.</translation>
    </message>
    <message>
        <source>This pivot is degenerate: the basis changes, but the point stays at %1.</source>
        <translation>Este pivoteo es degenerado: la base cambia, pero el punto sigue en %1.</translation>
    </message>
    <message>
        <source>That takes the objectives to %1.</source>
        <translation>Eso lleva los objetivos a %1.</translation>
    </message>
    <message>
        <source>No reduced cost promises a better %1, so %1 = %2 is optimal.</source>
        <translation>Ningún coste reducido promete un %1 mejor, así que %1 = %2 es óptimo.</translation>
    </message>
</context>
<context>
    <name>paretoscope::LectureView</name>
    <message>
        <source>Slide</source>
        <translation>Diapositiva</translation>
    </message>
    <message>
        <source>What is the next table? Press Esc to type it in.</source>
        <translation>¿Cuál es la tabla siguiente? Pulse Esc para escribirla.</translation>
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
        <translation>no cambia %1</translation>
    </message>
    <message>
        <source>lowers %1 by %2</source>
        <translation>reduce %1 en %2</translation>
    </message>
    <message>
        <source>raises %1 by %2</source>
        <translation>aumenta %1 en %2</translation>
    </message>
    <message>
        <source>finding a feasible basis</source>
        <translation>búsqueda de una base factible</translation>
    </message>
    <message>
        <source>optimising %1</source>
        <translation>optimización de %1</translation>
    </message>
    <message>
        <source>the sweep</source>
        <translation>barrido</translation>
    </message>
    <message>
        <source>Only this many steps were recorded, which is the limit. The method went on.</source>
        <translation>Solo se registraron estos pasos, que es el límite. El método continuó.</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>Find the optimum, and show each step.</source>
        <translation>Halle el óptimo y muestre cada paso.</translation>
    </message>
    <message>
        <source>Find all efficient points, and show each step.</source>
        <translation>Halle todos los puntos eficientes y muestre cada paso.</translation>
    </message>
    <message>
        <source>reduced %1</source>
        <translation>%1 reducido</translation>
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
        <translation>&amp;Exportar</translation>
    </message>
    <message>
        <source>%1[*] — Paretoscope</source>
        <translation>%1[*] — Paretoscope</translation>
    </message>
    <message>
        <source>Paretoscope did not close properly, and kept a copy of this unsaved work:</source>
        <translation>Paretoscope no se cerró correctamente y conservó una copia de este trabajo sin guardar:</translation>
    </message>
    <message>
        <source>%1, as of %2</source>
        <translation>%1, con fecha %2</translation>
    </message>
    <message>
        <source>Restore Unsaved Work</source>
        <translation>Restaurar el trabajo sin guardar</translation>
    </message>
    <message>
        <source>&amp;Restore</source>
        <translation>&amp;Restaurar</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Descartar</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>&amp;Más tarde</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>Mensajes</translation>
    </message>
    <message>
        <source>Messages (%1)</source>
        <translation>Mensajes (%1)</translation>
    </message>
    <message>
        <source>Compare Methods</source>
        <translation>Comparar métodos</translation>
    </message>
    <message>
        <source>What the readers and the solver had to say</source>
        <translation>Lo que hubo que decir al leer y al resolver</translation>
    </message>
</context>
<context>
    <name>paretoscope::ManualWindow</name>
    <message>
        <source>Paretoscope Manual</source>
        <translation>Manual de Paretoscope</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Buscar en el manual</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Páginas</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Página</translation>
    </message>
    <message>
        <source>The manual is in English.</source>
        <translation>El manual está en inglés.</translation>
    </message>
    <message>
        <source>Paretoscope</source>
        <translation>Paretoscope</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Atrás</translation>
    </message>
    <message>
        <source>No page has these words.</source>
        <translation>Ninguna página contiene estas palabras.</translation>
    </message>
</context>
<context>
    <name>paretoscope::ManyPage</name>
    <message>
        <source>View</source>
        <translation>Vista</translation>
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
        <translation>color</translation>
    </message>
    <message>
        <source>Scatter</source>
        <translation>Dispersión</translation>
    </message>
    <message>
        <source>Parallel axes</source>
        <translation>Ejes paralelos</translation>
    </message>
    <message>
        <source>3D</source>
        <translation>3D</translation>
    </message>
    <message>
        <source>Weight triangle</source>
        <translation>Triángulo de pesos</translation>
    </message>
    <message>
        <source>Weight of %1</source>
        <translation>Peso de %1</translation>
    </message>
    <message>
        <source>Picks the point that is best for these weights, each objective counted against its range</source>
        <translation>Elige el mejor punto para estos pesos, con cada objetivo medido respecto a su rango</translation>
    </message>
</context>
<context>
    <name>paretoscope::ManyPicture</name>
    <message>
        <source>ideal</source>
        <translation>ideal</translation>
    </message>
    <message>
        <source>nadir</source>
        <translation>nadir</translation>
    </message>
    <message>
        <source>target</source>
        <translation>meta</translation>
    </message>
    <message>
        <source>lighter: more %1</source>
        <translation>más claro: más %1</translation>
    </message>
    <message>
        <source>Directions in which it runs on without end: %L1</source>
        <translation>Direcciones no acotadas: %L1</translation>
    </message>
    <message>
        <source>dark: %1</source>
        <translation>oscuro: %1</translation>
    </message>
    <message>
        <source>ringed: %1</source>
        <translation>con círculo: %1</translation>
    </message>
    <message>
        <source>dashed: best %1</source>
        <translation>a trazos: óptimo de %1</translation>
    </message>
    <message>
        <source>★ best %1</source>
        <translation>★ óptimo de %1</translation>
    </message>
    <message>
        <source> · </source>
        <translation> · </translation>
    </message>
    <message>
        <source>The weights for which each point is best are shown for a complete frontier of up to 30,000 points.</source>
        <translation>Los pesos para los que cada punto es el mejor se muestran para una frontera completa de hasta 30&#xa0;000 puntos.</translation>
    </message>
    <message>
        <source>only %1 matters</source>
        <translation>solo importa %1</translation>
    </message>
</context>
<context>
    <name>paretoscope::ManyView</name>
    <message>
        <source>Frontier in several objectives</source>
        <translation>Frontera con varios objetivos</translation>
    </message>
</context>
<context>
    <name>paretoscope::Marking</name>
    <message>
        <source>not finished</source>
        <translation>sin terminar</translation>
    </message>
    <message>
        <source>began at step %1</source>
        <translation>empezó en el paso %1</translation>
    </message>
    <message>
        <source>typed the tables</source>
        <translation>escribió las tablas</translation>
    </message>
    <message>
        <source>; </source>
        <translation>; </translation>
    </message>
    <message>
        <source>Marks</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>file</source>
        <translation>archivo</translation>
    </message>
    <message>
        <source>student</source>
        <translation>estudiante</translation>
    </message>
    <message>
        <source>exercise</source>
        <translation>ejercicio</translation>
    </message>
    <message>
        <source>problem</source>
        <translation>problema</translation>
    </message>
    <message>
        <source>score (%)</source>
        <translation>nota (%)</translation>
    </message>
    <message>
        <source>right at once</source>
        <translation>a la primera</translation>
    </message>
    <message>
        <source>choices</source>
        <translation>decisiones</translation>
    </message>
    <message>
        <source>hints</source>
        <translation>pistas</translation>
    </message>
    <message>
        <source>remarks</source>
        <translation>observaciones</translation>
    </message>
    <message>
        <source>began from the basis %1</source>
        <translation>empezó desde la base %1</translation>
    </message>
    <message>
        <source>looked at the lesson</source>
        <translation>miró la lección</translation>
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
        <translation>sujeto a</translation>
    </message>
    <message>
        <source>integer</source>
        <translation>entero</translation>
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
        <translation>Límite de memor&amp;ia</translation>
    </message>
    <message>
        <source>&amp;Automatic (now %1)</source>
        <translation>&amp;Automático (ahora %1)</translation>
    </message>
</context>
<context>
    <name>paretoscope::Menus</name>
    <message>
        <source>&amp;Chart…</source>
        <translation>&amp;Gráfico…</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>&amp;Network…</source>
        <translation>&amp;Red…</translation>
    </message>
    <message>
        <source>&amp;Table…</source>
        <translation>&amp;Tabla…</translation>
    </message>
    <message>
        <source>&amp;Report…</source>
        <translation>&amp;Informe…</translation>
    </message>
    <message>
        <source>&amp;Problem in Another Format…</source>
        <translation>&amp;Problema en otro formato…</translation>
    </message>
    <message>
        <source>Copy the Chart as an &amp;Image</source>
        <translation>&amp;Copiar el gráfico como imagen</translation>
    </message>
    <message>
        <source>Ctrl+Shift+C</source>
        <translation>Ctrl+Shift+C</translation>
    </message>
    <message>
        <source>Copy the Table for a &amp;Spreadsheet</source>
        <translation>Copiar la tabla para una &amp;hoja de cálculo</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>New &amp;Network</source>
        <translation>&amp;Nueva red</translation>
    </message>
    <message>
        <source>Ctrl+Shift+N</source>
        <translation>Ctrl+Shift+N</translation>
    </message>
    <message>
        <source>New &amp;Window</source>
        <translation>Nueva &amp;ventana</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>S&amp;tart Page</source>
        <translation>Página de &amp;inicio</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Guardar c&amp;omo…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation>Ctrl+Shift+S</translation>
    </message>
    <message>
        <source>&amp;Close Window</source>
        <translation>&amp;Cerrar ventana</translation>
    </message>
    <message>
        <source>Ctrl+W</source>
        <translation>Ctrl+W</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>Open E&amp;xample</source>
        <translation>Abrir e&amp;jemplo</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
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
        <translation>&amp;Deshacer %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Rehacer %1</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Cor&amp;tar</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Pegar</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Eliminar</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Seleccionar todo</translation>
    </message>
    <message>
        <source>&amp;Find a Node</source>
        <translation>&amp;Buscar un nodo</translation>
    </message>
    <message>
        <source>Show as Linear &amp;Program</source>
        <translation>Mostrar como &amp;programa lineal</translation>
    </message>
    <message>
        <source>%1 as a program</source>
        <translation>%1 como programa</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>&amp;Ampliar</translation>
    </message>
    <message>
        <source>Ctrl+=</source>
        <translation>Ctrl+=</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>&amp;Reducir</translation>
    </message>
    <message>
        <source>&amp;Fit All</source>
        <translation>Encuadrar &amp;todo</translation>
    </message>
    <message>
        <source>Ctrl+0</source>
        <translation>Ctrl+0</translation>
    </message>
    <message>
        <source>Fit &amp;Solutions</source>
        <translation>Encuadrar &amp;soluciones</translation>
    </message>
    <message>
        <source>Ctrl+9</source>
        <translation>Ctrl+9</translation>
    </message>
    <message>
        <source>&amp;Next Point</source>
        <translation>&amp;Punto siguiente</translation>
    </message>
    <message>
        <source>Alt+Down</source>
        <translation>Alt+Down</translation>
    </message>
    <message>
        <source>&amp;Previous Point</source>
        <translation>Punto a&amp;nterior</translation>
    </message>
    <message>
        <source>Alt+Up</source>
        <translation>Alt+Up</translation>
    </message>
    <message>
        <source>Ne&amp;xt Solution of This Point</source>
        <translation>Solución siguiente de &amp;este punto</translation>
    </message>
    <message>
        <source>Alt+Right</source>
        <translation>Alt+Right</translation>
    </message>
    <message>
        <source>Frontier of the Re&amp;laxation</source>
        <translation>&amp;Frontera de la relajación</translation>
    </message>
    <message>
        <source>P&amp;resentation</source>
        <translation>Presenta&amp;ción</translation>
    </message>
    <message>
        <source>F11</source>
        <translation>F11</translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <translation>Re&amp;solver</translation>
    </message>
    <message>
        <source>F5</source>
        <translation>F5</translation>
    </message>
    <message>
        <source>S&amp;top</source>
        <translation>&amp;Detener</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Solve After Each &amp;Edit</source>
        <translation>Resolver tras cada &amp;edición</translation>
    </message>
    <message>
        <source>&amp;Check This Result</source>
        <translation>&amp;Comprobar este resultado</translation>
    </message>
    <message>
        <source>Book&amp;mark the Selection</source>
        <translation>Añadir &amp;marcador a la selección</translation>
    </message>
    <message>
        <source>Ctrl+M</source>
        <translation>Ctrl+M</translation>
    </message>
    <message>
        <source>&amp;Keep as a Baseline</source>
        <translation>Guardar como &amp;referencia</translation>
    </message>
    <message>
        <source>Ctrl+B</source>
        <translation>Ctrl+B</translation>
    </message>
    <message>
        <source>All Arcs Work &amp;Both Ways</source>
        <translation>&amp;Todos los arcos de doble sentido</translation>
    </message>
    <message>
        <source>&amp;Leave Out Arcs That Lack a Value</source>
        <translation>&amp;Omitir los arcos sin valor</translation>
    </message>
    <message>
        <source>Allow &amp;Fractions for Integer Variables</source>
        <translation>Permitir &amp;fracciones en las variables enteras</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>&amp;About Paretoscope</source>
        <translation>&amp;Acerca de Paretoscope</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>Auto</translation>
    </message>
    <message>
        <source>Solve again after each edit, as long as that takes under %1 seconds</source>
        <translation>Volver a resolver tras cada edición, mientras tarde menos de %1 segundos</translation>
    </message>
    <message>
        <source>Solve</source>
        <translation>Resolver</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Stop, and keep the points found so far (Esc)</source>
        <translation>Detener y conservar los puntos ya encontrados (Esc)</translation>
    </message>
    <message>
        <source>Find the frontier (F5)</source>
        <translation>Calcular la frontera (F5)</translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <comment>the command, not the menu</comment>
        <translation>Re&amp;solver</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manual</translation>
    </message>
    <message>
        <source>&amp;First Steps</source>
        <translation>&amp;Primeros pasos</translation>
    </message>
    <message>
        <source>&amp;Keyboard</source>
        <translation>&amp;Teclado</translation>
    </message>
    <message>
        <source>&amp;Refine What Is in View</source>
        <translation>Refinar lo &amp;visible</translation>
    </message>
    <message>
        <source>Solve the &amp;Whole Frontier</source>
        <translation>Resolver toda la fronter&amp;a</translation>
    </message>
    <message>
        <source>&amp;Feasible Region…</source>
        <translation>Región &amp;factible…</translation>
    </message>
    <message>
        <source>Re&amp;load the Data</source>
        <translation>Volver a cargar &amp;los datos</translation>
    </message>
    <message>
        <source>Ctrl+Shift+R</source>
        <translation>Ctrl+Shift+R</translation>
    </message>
    <message>
        <source>Template Workboo&amp;k…</source>
        <translation>Li&amp;bro de plantilla…</translation>
    </message>
    <message>
        <source>Selected P&amp;lan…</source>
        <translation>P&amp;lan seleccionado…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+E</source>
        <translation>Ctrl+Shift+E</translation>
    </message>
    <message>
        <source>New &amp;Model</source>
        <translation>Nuevo &amp;modelo</translation>
    </message>
    <message>
        <source>&amp;Messages…</source>
        <translation>&amp;Mensajes…</translation>
    </message>
    <message>
        <source>Com&amp;pare Methods…</source>
        <translation>Com&amp;parar métodos…</translation>
    </message>
    <message>
        <source>New Mo&amp;del with Sets</source>
        <translation>Nuevo modelo con conjun&amp;tos</translation>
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
        <translation>Mensajes</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Resolviendo…</translation>
    </message>
    <message>
        <source>There is no current result.</source>
        <translation>No hay ningún resultado actual.</translation>
    </message>
    <message>
        <source>%1 took %2 s.%3</source>
        <translation>%1 tardó %2 s.%3</translation>
    </message>
    <message>
        <source>%1 took %2 s; %3.</source>
        <translation>%1 tardó %2 s; %3.</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Advertencia: %1</translation>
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
        <translation>Ajustes de la pregunta y del método</translation>
    </message>
    <message>
        <source>Send &amp;whole units only</source>
        <translation>Enviar solo &amp;unidades enteras</translation>
    </message>
    <message>
        <source>Integer flows: finds the points between the corners too</source>
        <translation>Flujos enteros: encuentra también los puntos entre los vértices</translation>
    </message>
    <message>
        <source>Allow &amp;fractions</source>
        <translation>Permitir &amp;fracciones</translation>
    </message>
    <message>
        <source>Solves the linear relaxation</source>
        <translation>Resuelve la relajación lineal</translation>
    </message>
    <message>
        <source>List &amp;all solutions of each point</source>
        <translation>Enumerar &amp;todas las soluciones de cada punto</translation>
    </message>
    <message>
        <source>Every efficient solution; of a continuous problem, every efficient extreme one. A method that cannot list them gives way to one that can.</source>
        <translation>Todas las soluciones eficientes; en un problema continuo, todas las extremas. Un método que no pueda enumerarlas cede el paso a otro que sí.</translation>
    </message>
    <message>
        <source>Add the w&amp;eighted cuts</source>
        <translation>Añadir los cortes p&amp;onderados</translation>
    </message>
    <message>
        <source>Without them Benders accepts points that no solution has. For showing just that.</source>
        <translation>Sin ellos, Benders acepta puntos que ninguna solución alcanza. Sirve justo para mostrarlo.</translation>
    </message>
    <message>
        <source>Next &amp;node</source>
        <translation>&amp;Nodo siguiente</translation>
    </message>
    <message>
        <source>depth first</source>
        <translation>en profundidad</translation>
    </message>
    <message>
        <source>breadth first</source>
        <translation>en anchura</translation>
    </message>
    <message>
        <source>at random</source>
        <translation>al azar</translation>
    </message>
    <message>
        <source>&amp;Pareto branching</source>
        <translation>Ra&amp;mificación de Pareto</translation>
    </message>
    <message>
        <source>Multi-point &amp;cover cuts</source>
        <translation>Cortes de &amp;cubrimiento multipunto</translation>
    </message>
    <message>
        <source>Branch and cut takes these if neither kind is ticked</source>
        <translation>Ramificar y cortar los usa si no se marca ninguno de los dos tipos</translation>
    </message>
    <message>
        <source>all</source>
        <translation>todos</translation>
    </message>
    <message>
        <source>Below the root, bound a node by only this many weighted sums</source>
        <translation>Por debajo de la raíz, acotar cada nodo solo con este número de sumas ponderadas</translation>
    </message>
    <message>
        <source>W&amp;eights at a node</source>
        <translation>Pesos por no&amp;do</translation>
    </message>
    <message>
        <source>by dichotomy</source>
        <translation>por dicotomía</translation>
    </message>
    <message>
        <source>evenly</source>
        <translation>uniformemente</translation>
    </message>
    <message>
        <source>by the parent’s chords</source>
        <translation>según las cuerdas del padre</translation>
    </message>
    <message>
        <source> %</source>
        <translation> %</translation>
    </message>
    <message>
        <source>exact</source>
        <translation>exacto</translation>
    </message>
    <message>
        <source>Stop once no solution can beat the frontier by more than this share of the range in every objective at once</source>
        <translation>Parar cuando ninguna solución pueda superar la frontera en más de esta parte del rango en todos los objetivos a la vez</translation>
    </message>
    <message>
        <source>Stop wi&amp;thin</source>
        <translation>&amp;Parar con un margen de</translation>
    </message>
    <message>
        <source>They are chosen to stay as near the whole frontier as they can</source>
        <translation>Se eligen para quedar lo más cerca posible de toda la frontera</translation>
    </message>
    <message>
        <source>Points at &amp;most</source>
        <translation>Puntos como má&amp;ximo</translation>
    </message>
    <message>
        <source>&amp;Only the best point, by priority</source>
        <translation>&amp;Solo el mejor punto, por prioridad</translation>
    </message>
    <message>
        <source>The best in each objective in turn, or by the priorities and tolerances that the model gives</source>
        <translation>El mejor en cada objetivo por orden, o según las prioridades y tolerancias del modelo</translation>
    </message>
    <message>
        <source>The variables that tables and exports list, such as open_*, x</source>
        <translation>Las variables que enumeran las tablas y exportaciones, como open_*, x</translation>
    </message>
    <message>
        <source>&amp;Variables listed</source>
        <translation>&amp;Variables listadas</translation>
    </message>
    <message>
        <source>&amp;Solver</source>
        <translation>Solucion&amp;ador</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automático</translation>
    </message>
    <message>
        <source>The solver’s cuts and he&amp;uristics</source>
        <translation>Cortes y &amp;heurísticas del solucionador</translation>
    </message>
    <message>
        <source>For some weights at each node, GLPK or HiGHS solves its own root node</source>
        <translation>Para algunos pesos en cada nodo, GLPK o HiGHS resuelve su propio nodo raíz</translation>
    </message>
    <message>
        <source>Prices in exported &amp;JSON</source>
        <translation>Precios en el &amp;JSON exportado</translation>
    </message>
    <message>
        <source>Each point’s shadow prices, reduced costs and ranges</source>
        <translation>Precios sombra, costes reducidos e intervalos de cada punto</translation>
    </message>
    <message>
        <source>One child for each local nadir point that the node could still improve on</source>
        <translation>Un hijo por cada punto nadir local que el nodo aún podría mejorar</translation>
    </message>
    <message>
        <source>Weights c&amp;hosen</source>
        <translation>Pesos e&amp;legidos</translation>
    </message>
</context>
<context>
    <name>paretoscope::MethodsPanel</name>
    <message>
        <source>Methods</source>
        <translation>Métodos</translation>
    </message>
    <message>
        <source>method</source>
        <translation>método</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>segundos</translation>
    </message>
    <message>
        <source>points</source>
        <translation>puntos</translation>
    </message>
    <message>
        <source>agreement</source>
        <translation>concordancia</translation>
    </message>
    <message>
        <source>work</source>
        <translation>trabajo</translation>
    </message>
    <message>
        <source>Time limit for each method</source>
        <translation>Límite de tiempo por método</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>each at most</source>
        <translation>cada uno hasta</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Run those ticked</source>
        <translation>Ejecutar marcados</translation>
    </message>
    <message>
        <source>waiting…</source>
        <translation>en espera…</translation>
    </message>
    <message>
        <source>did not finish</source>
        <translation>no terminó</translation>
    </message>
    <message>
        <source>the reference</source>
        <translation>el patrón</translation>
    </message>
    <message>
        <source>agrees</source>
        <translation>coincide</translation>
    </message>
    <message>
        <source>DIFFERS from the reference</source>
        <translation>DIFIERE del patrón</translation>
    </message>
</context>
<context>
    <name>paretoscope::NamedList</name>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Double-click or press F2 to rename</source>
        <translation>Haga doble clic o pulse F2 para renombrar</translation>
    </message>
</context>
<context>
    <name>paretoscope::NetworkActions</name>
    <message>
        <source>&amp;Network</source>
        <translation>&amp;Red</translation>
    </message>
    <message>
        <source>&amp;Arrange</source>
        <translation>Organi&amp;zar</translation>
    </message>
    <message>
        <source>Snap to &amp;Grid</source>
        <translation>Ajustar a la cuadrícu&amp;la</translation>
    </message>
    <message>
        <source>Ctrl+G</source>
        <translation>Ctrl+G</translation>
    </message>
    <message>
        <source>Start &amp;from Here</source>
        <translation>&amp;Salir de aquí</translation>
    </message>
    <message>
        <source>Ctrl+1</source>
        <translation>Ctrl+1</translation>
    </message>
    <message>
        <source>Go &amp;to Here</source>
        <translation>Llegar a&amp;quí</translation>
    </message>
    <message>
        <source>Ctrl+2</source>
        <translation>Ctrl+2</translation>
    </message>
    <message>
        <source>Set &amp;Supply or Demand…</source>
        <translation>Fijar &amp;oferta o demanda…</translation>
    </message>
    <message>
        <source>&amp;Edit in Place	Enter</source>
        <translation>Edi&amp;tar directamente	Intro</translation>
    </message>
    <message>
        <source>&amp;Reverse</source>
        <translation>&amp;Invertir</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Invertir</translation>
    </message>
    <message>
        <source>Make Two-Way</source>
        <translation>Pasar a doble sentido</translation>
    </message>
    <message>
        <source>Make One-Way</source>
        <translation>Pasar a sentido único</translation>
    </message>
    <message>
        <source>Two-&amp;Way</source>
        <translation>&amp;Doble sentido</translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <translation>Ctrl+T</translation>
    </message>
    <message>
        <source>Switch On</source>
        <translation>Activar</translation>
    </message>
    <message>
        <source>Switch Off</source>
        <translation>Desactivar</translation>
    </message>
    <message>
        <source>Switched &amp;Off</source>
        <translation>Desacti&amp;vado</translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation>Ctrl+D</translation>
    </message>
    <message>
        <source>&amp;Delete	Del</source>
        <translation>&amp;Eliminar	Supr</translation>
    </message>
    <message>
        <source>A&amp;lign</source>
        <translation>&amp;Alinear</translation>
    </message>
    <message>
        <source>In a &amp;Row</source>
        <translation>En &amp;fila</translation>
    </message>
    <message>
        <source>In a &amp;Column</source>
        <translation>En &amp;columna</translation>
    </message>
    <message>
        <source>Spread Evenly &amp;Across</source>
        <translation>Distribuir &amp;horizontalmente</translation>
    </message>
    <message>
        <source>Spread Evenly &amp;Down</source>
        <translation>Distribuir &amp;verticalmente</translation>
    </message>
    <message>
        <source>Align</source>
        <translation>Alinear</translation>
    </message>
    <message>
        <source>&amp;Force-Directed</source>
        <translation>Por &amp;fuerzas</translation>
    </message>
    <message>
        <source>In &amp;Layers</source>
        <translation>En ca&amp;pas</translation>
    </message>
    <message>
        <source>In a &amp;Circle</source>
        <translation>En &amp;círculo</translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation>Organizar</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Pegar</translation>
    </message>
    <message>
        <source>&amp;Fit All</source>
        <translation>Encuadrar &amp;todo</translation>
    </message>
    <message>
        <source>Fit &amp;Solutions</source>
        <translation>Encuadrar &amp;soluciones</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
    <message>
        <source>Add &amp;Node</source>
        <translation>Añadir &amp;nodo</translation>
    </message>
    <message>
        <source>Ctrl+I</source>
        <translation>Ctrl+I</translation>
    </message>
    <message>
        <source>Add Ar&amp;c</source>
        <translation>Añadir a&amp;rco</translation>
    </message>
    <message>
        <source>Ctrl+J</source>
        <translation>Ctrl+J</translation>
    </message>
    <message>
        <source>Set Capacit&amp;y and Costs…</source>
        <translation>Fijar &amp;capacidad y costes…</translation>
    </message>
    <message>
        <source>Go &amp;Via Here</source>
        <translation>&amp;Forzar el paso por aquí</translation>
    </message>
    <message>
        <source>Ctrl+3</source>
        <translation>Ctrl+3</translation>
    </message>
    <message>
        <source>Avoid T&amp;his Node</source>
        <translation>No &amp;usar este nodo</translation>
    </message>
    <message>
        <source>Ctrl+4</source>
        <translation>Ctrl+4</translation>
    </message>
    <message>
        <source>Add a De&amp;mand Between Nodes</source>
        <translation>Añadir una de&amp;manda entre nodos</translation>
    </message>
    <message>
        <source>Read Demands from a F&amp;ile…</source>
        <translation>Leer demandas de un arc&amp;hivo…</translation>
    </message>
    <message>
        <source>Add Demand</source>
        <translation>Añadir demanda</translation>
    </message>
    <message>
        <source>Read Demands</source>
        <translation>Leer demandas</translation>
    </message>
</context>
<context>
    <name>paretoscope::NetworkCanvas</name>
    <message>
        <source>Add Node</source>
        <translation>Añadir nodo</translation>
    </message>
    <message>
        <source>Tab goes to the next field, Enter accepts, Esc cancels</source>
        <translation>Tab pasa al campo siguiente, Intro acepta, Esc cancela</translation>
    </message>
    <message>
        <source>Click to add a node</source>
        <translation>Haga clic para añadir un nodo</translation>
    </message>
    <message>
        <source>Drag to add an arc</source>
        <translation>Arrastre para añadir un arco</translation>
    </message>
    <message>
        <source>Type to rename it. Drag from its rim to add an arc.</source>
        <translation>Escriba para renombrarlo. Arrastre desde su borde para crear un arco.</translation>
    </message>
    <message>
        <source>Double-click adds a node. Drag from a node’s rim to add an arc.</source>
        <translation>Un doble clic crea un nodo; arrastrar desde su borde crea un arco.</translation>
    </message>
    <message>
        <source>Double-click anywhere to add a node,
or paste a table of arcs from a spreadsheet.</source>
        <translation>Haga doble clic para añadir un nodo,
o pegue una tabla de arcos de una hoja de cálculo.</translation>
    </message>
    <message>
        <source>Type the arc’s values, with blanks between: %1</source>
        <translation>Escriba los valores del arco, separados por espacios: %1</translation>
    </message>
    <message>
        <source>Type the arc’s value: %1</source>
        <translation>Escriba el valor del arco: %1</translation>
    </message>
    <message>
        <source>Drag the picture, or a corner to resize it. Enter finishes.</source>
        <translation>Arrastre la imagen, o una esquina para redimensionarla. Intro termina.</translation>
    </message>
    <message>
        <source>Drag A or B, and the frontier follows.</source>
        <translation>Arrastre A o B, y la frontera lo sigue.</translation>
    </message>
</context>
<context>
    <name>paretoscope::NetworkPainter</name>
    <message>
        <source>the same in all</source>
        <translation>igual en todas</translation>
    </message>
    <message>
        <source> | </source>
        <translation> | </translation>
    </message>
    <message>
        <source>%1 (off)</source>
        <translation>%1 (inactivo)</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>desde %1</translation>
    </message>
    <message>
        <source>to %1</source>
        <translation>hasta %1</translation>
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
        <translation>inactivo</translation>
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
        <translation>ruta elegida</translation>
    </message>
    <message>
        <source>open, with its flow</source>
        <translation>abierto, con su flujo</translation>
    </message>
    <message>
        <source>selected flow</source>
        <translation>flujo elegido</translation>
    </message>
    <message>
        <source>full</source>
        <translation>saturado</translation>
    </message>
    <message>
        <source>in some efficient flow</source>
        <translation>en algún flujo eficiente</translation>
    </message>
    <message>
        <source>on some efficient route</source>
        <translation>en alguna ruta eficiente</translation>
    </message>
    <message>
        <source>the flow gets this far</source>
        <translation>el flujo llega hasta aquí</translation>
    </message>
    <message>
        <source>can be reached</source>
        <translation>alcanzable</translation>
    </message>
    <message>
        <source>too narrow for the flow</source>
        <translation>muy estrecho para el flujo</translation>
    </message>
    <message>
        <source>network</source>
        <translation>red</translation>
    </message>
    <message>
        <source>open</source>
        <translation>abierto</translation>
    </message>
    <message>
        <source>closed</source>
        <translation>cerrado</translation>
    </message>
    <message>
        <source>undecided</source>
        <translation>sin decidir</translation>
    </message>
    <message>
        <source>the label’s route</source>
        <translation>ruta de la etiqueta</translation>
    </message>
    <message>
        <source>tree</source>
        <translation>árbol</translation>
    </message>
    <message>
        <source>at lower</source>
        <translation>cota inferior</translation>
    </message>
    <message>
        <source>at upper</source>
        <translation>cota superior</translation>
    </message>
    <message>
        <source>cycle</source>
        <translation>ciclo</translation>
    </message>
    <message>
        <source>new</source>
        <translation>nueva</translation>
    </message>
    <message>
        <source>enters</source>
        <translation>entra</translation>
    </message>
    <message>
        <source>dominated</source>
        <translation>dominada</translation>
    </message>
    <message>
        <source>leaves</source>
        <translation>sale</translation>
    </message>
    <message>
        <source>! out of bounds</source>
        <translation>! fuera de cotas</translation>
    </message>
    <message>
        <source>by the nodes: %1</source>
        <translation>junto a los nodos: %1</translation>
    </message>
    <message>
        <source>%1 !</source>
        <translation>%1 !</translation>
    </message>
    <message>
        <source>labels: %1 [capacity]</source>
        <translation>valores: %1 [capacidad]</translation>
    </message>
    <message>
        <source>labels: %1</source>
        <translation>valores: %1</translation>
    </message>
    <message>
        <source>load under %1 %</source>
        <translation>carga inferior al %1 %</translation>
    </message>
    <message>
        <source>from %1 %</source>
        <translation>desde el %1 %</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>avoid %1</source>
        <translation>evitar %1</translation>
    </message>
    <message>
        <source>via %1</source>
        <translation>por %1</translation>
    </message>
    <message>
        <source>primary: %1</source>
        <translation>principal: %1</translation>
    </message>
    <message>
        <source>primary</source>
        <translation>principal</translation>
    </message>
    <message>
        <source>backup: %1</source>
        <translation>respaldo: %1</translation>
    </message>
    <message>
        <source>backup</source>
        <translation>respaldo</translation>
    </message>
    <message>
        <source>every route needs it</source>
        <translation>todas las rutas lo necesitan</translation>
    </message>
    <message>
        <source>the picked demands</source>
        <translation>las demandas elegidas</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>de %1 a %2</translation>
    </message>
    <message>
        <source>%1 (closed)</source>
        <translation>%1 (cerrado)</translation>
    </message>
    <message>
        <source>%1 (open)</source>
        <translation>%1 (abierto)</translation>
    </message>
    <message>
        <source>site, as full as shown</source>
        <translation>centro, tan lleno como se ve</translation>
    </message>
    <message>
        <source>avoid</source>
        <translation>evitar</translation>
    </message>
    <message>
        <source>via</source>
        <translation>por</translation>
    </message>
    <message>
        <source>this flow</source>
        <translation>este flujo</translation>
    </message>
    <message>
        <source>this route</source>
        <translation>esta ruta</translation>
    </message>
    <message>
        <source>in use; others hidden</source>
        <translation>en uso; los demás ocultos</translation>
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
        <translation>disposición automática, no posiciones reales</translation>
    </message>
    <message>
        <source>position guessed</source>
        <translation>posición supuesta</translation>
    </message>
    <message>
        <source>© OpenStreetMap contributors</source>
        <translation>© colaboradores de OpenStreetMap</translation>
    </message>
    <message>
        <source>A: %1, B: %2</source>
        <translation>A: %1, B: %2</translation>
    </message>
    <message>
        <source>switched off</source>
        <translation>inactivo</translation>
    </message>
</context>
<context>
    <name>paretoscope::NetworkPanel</name>
    <message>
        <source>Drawing</source>
        <translation>Dibujo</translation>
    </message>
    <message>
        <source>Arcs</source>
        <translation>Arcos</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Nodos</translation>
    </message>
    <message>
        <source>Add node</source>
        <translation>Añadir nodo</translation>
    </message>
    <message>
        <source>Find a node</source>
        <translation>Buscar un nodo</translation>
    </message>
    <message>
        <source>Fit all</source>
        <translation>Ver todo</translation>
    </message>
    <message>
        <source>Show the whole network</source>
        <translation>Mostrar toda la red</translation>
    </message>
    <message>
        <source>Fit solutions</source>
        <translation>Soluciones</translation>
    </message>
    <message>
        <source>Zoom to the arcs that efficient solutions use</source>
        <translation>Ampliar a los arcos que usan las soluciones eficientes</translation>
    </message>
    <message>
        <source>Add arc</source>
        <translation>Añadir arco</translation>
    </message>
    <message>
        <source>Show ▾</source>
        <translation>Ver ▾</translation>
    </message>
    <message>
        <source>Choose the labels, the unused arcs, the coasts, or a picture of your own</source>
        <translation>Elegir las etiquetas, los arcos sin usar, las costas o una imagen propia</translation>
    </message>
</context>
<context>
    <name>paretoscope::NetworkView</name>
    <message>
        <source>Network drawing</source>
        <translation>Dibujo de la red</translation>
    </message>
    <message>
        <source>%1
supplies %2</source>
        <translation>%1
oferta %2</translation>
    </message>
    <message>
        <source>%1
needs %2</source>
        <translation>%1
demanda %2</translation>
    </message>
    <message>
        <source>selected flow: %1</source>
        <translation>flujo elegido: %1</translation>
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
        <translation>nodo</translation>
    </message>
</context>
<context>
    <name>paretoscope::NodeTable</name>
    <message>
        <source>on</source>
        <translation>activo</translation>
    </message>
    <message>
        <source>A node that is switched off takes no part, and nor do its arcs</source>
        <translation>Un nodo desactivado no interviene, ni tampoco sus arcos</translation>
    </message>
    <message>
        <source>name</source>
        <translation>nombre</translation>
    </message>
    <message>
        <source>supply</source>
        <translation>oferta</translation>
    </message>
    <message>
        <source>What the node sends; negative for what it needs</source>
        <translation>Lo que el nodo envía; negativo para lo que demanda</translation>
    </message>
    <message>
        <source>longitude</source>
        <translation>longitud</translation>
    </message>
    <message>
        <source>x</source>
        <translation>x</translation>
    </message>
    <message>
        <source>latitude</source>
        <translation>latitud</translation>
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
        <translation>Cómo llama el archivo al nodo, si difiere de su nombre</translation>
    </message>
    <message>
        <source>in use</source>
        <translation>en uso</translation>
    </message>
    <message>
        <source>What leaves the node in the selected solution</source>
        <translation>Lo que sale del nodo en la solución seleccionada</translation>
    </message>
</context>
<context>
    <name>paretoscope::ObjectiveDialog</name>
    <message>
        <source>Another Objective</source>
        <translation>Otro objetivo</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Sentido</translation>
    </message>
    <message>
        <source>Minimise</source>
        <translation>Minimizar</translation>
    </message>
    <message>
        <source>Maximise</source>
        <translation>Maximizar</translation>
    </message>
    <message>
        <source>Variable, constraint or formula</source>
        <translation>Variable, restricción o fórmula</translation>
    </message>
    <message>
        <source>Type the name of a variable or a constraint, or a formula such as “total = 2 x + y”.</source>
        <translation>Escriba el nombre de una variable o restricción, o una fórmula como «total = 2 x + y».</translation>
    </message>
    <message>
        <source>Type a formula such as “minutes = 60 * length / speed” or “cost + fixed(opening)”. There are min, max, abs, if and worst.</source>
        <translation>Escriba una fórmula como «minutes = 60 * length / speed» o «cost + fixed(opening)». Existen min, max, abs, if y worst.</translation>
    </message>
</context>
<context>
    <name>paretoscope::Opening</name>
    <message>
        <source>New network</source>
        <translation>Nueva red</translation>
    </message>
    <message>
        <source>cost</source>
        <translation>coste</translation>
    </message>
    <message>
        <source>time</source>
        <translation>tiempo</translation>
    </message>
    <message>
        <source>Change anything: the frontier follows.</source>
        <translation>Cambie lo que quiera: la frontera se actualiza.</translation>
    </message>
    <message>
        <source>New model</source>
        <translation>Nuevo modelo</translation>
    </message>
</context>
<context>
    <name>paretoscope::ParameterSlider</name>
    <message>
        <source>Parameter</source>
        <translation>Parámetro</translation>
    </message>
    <message>
        <source>The parameters that the model gives as one number</source>
        <translation>Los parámetros que el modelo da como un solo número</translation>
    </message>
    <message>
        <source>Slider for the parameter</source>
        <translation>Deslizador del parámetro</translation>
    </message>
    <message>
        <source>Drag it, and the frontier follows</source>
        <translation>Arrástrelo, y la frontera lo sigue</translation>
    </message>
    <message>
        <source>Value of the parameter</source>
        <translation>Valor del parámetro</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>Cambiar %1</translation>
    </message>
</context>
<context>
    <name>paretoscope::PivotPractice</name>
    <message>
        <source>Not yet: a variable still misses its bound.</source>
        <translation>Aún no: una variable sigue incumpliendo su cota.</translation>
    </message>
    <message>
        <source>Not %1: it is within its bounds. The dual simplex takes out one that is not.</source>
        <translation>%1 no: está dentro de sus cotas. El símplex dual saca una que no lo está.</translation>
    </message>
    <message>
        <source>Right: the basis has %1.</source>
        <translation>Correcto: la base tiene %1.</translation>
    </message>
    <message>
        <source>Right: nothing enters.</source>
        <translation>Correcto: no entra nada.</translation>
    </message>
    <message>
        <source>Some column can mend that row.</source>
        <translation>Alguna columna puede arreglar esa fila.</translation>
    </message>
    <message>
        <source>Not %1: moving it does not bring %2 nearer to its bound.</source>
        <translation>%1 no: moverla no acerca %2 a su cota.</translation>
    </message>
    <message>
        <source>Not %1: its ratio is %2, but that of %3 is only %4.</source>
        <translation>No es %1: su cociente es %2, pero el de %3 es solo %4.</translation>
    </message>
    <message>
        <source>Right.</source>
        <translation>Correcto.</translation>
    </message>
    <message>
        <source>The one to leave is %1.</source>
        <translation>Debe salir %1.</translation>
    </message>
    <message>
        <source>Look for a basic variable that misses its bound.</source>
        <translation>Busque una variable básica que incumpla su cota.</translation>
    </message>
    <message>
        <source>Of the columns that can mend the row, look for the least ratio of reduced cost to entry.</source>
        <translation>Entre las columnas que pueden arreglar la fila, busque el menor cociente entre coste reducido y elemento.</translation>
    </message>
    <message>
        <source>Nothing enters.</source>
        <translation>No entra nada.</translation>
    </message>
    <message>
        <source>The one to enter is %1.</source>
        <translation>Debe entrar %1.</translation>
    </message>
    <message>
        <source>Nothing Enters</source>
        <translation>Nada entra</translation>
    </message>
    <message>
        <source>Nothing Leaves</source>
        <translation>Nada sale</translation>
    </message>
    <message>
        <source>Nothing Blocks</source>
        <translation>Nada bloquea</translation>
    </message>
    <message>
        <source>Not %1: it leaves %2 as it is.</source>
        <translation>%1 no: deja %2 igual.</translation>
    </message>
    <message>
        <source>Not %1: each unit it moves raises %2 by %3.</source>
        <translation>%1 no: cada unidad que se mueve aumenta %2 en %3.</translation>
    </message>
    <message>
        <source>Not %1: %2.</source>
        <translation>%1 no: %2.</translation>
    </message>
    <message>
        <source>Not %1: %2. This stage has to improve %3.</source>
        <translation>No es %1: %2. Esta fase debe mejorar %3.</translation>
    </message>
    <message>
        <source>Not yet %1: it pays only from λ = %2, and %3 already from λ = %4.</source>
        <translation>Aún no es %1: solo compensa a partir de λ = %2, y %3 ya a partir de λ = %4.</translation>
    </message>
    <message>
        <source>The basis would no longer be optimal for the present λ.</source>
        <translation>La base dejaría de ser óptima para el λ actual.</translation>
    </message>
    <message>
        <source>It skips a vertex.</source>
        <translation>Se salta un vértice.</translation>
    </message>
    <message>
        <source>Not %1: it changes neither objective, and only gives another solution for the same point.</source>
        <translation>No es %1: no cambia ningún objetivo y solo da otra solución para el mismo punto.</translation>
    </message>
    <message>
        <source>Not %1: %2. That goes back the way the sweep came.</source>
        <translation>No es %1: %2. Eso desanda el camino del barrido.</translation>
    </message>
    <message>
        <source>Not %1: %2. Nothing gets better, so the new point would be dominated.</source>
        <translation>No es %1: %2. Nada mejora, así que el nuevo punto estaría dominado.</translation>
    </message>
    <message numerus="yes">
        <source>Not yet: %n of the reduced costs would still help.</source>
        <translation>
            <numerusform>Aún no: %n coste reducido todavía permite mejorar.</numerusform>
            <numerusform>Aún no: %n costes reducidos todavía permiten mejorar.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is in the basis already.</source>
        <translation>%1 ya está en la base.</translation>
    </message>
    <message>
        <source>%1 is fixed, and cannot move.</source>
        <translation>%1 tiene un valor fijo y no puede variar.</translation>
    </message>
    <message>
        <source>Right: each unit that %1 moves lowers %2 by %3.</source>
        <translation>Correcto: cada unidad que se mueve %1 reduce %2 en %3.</translation>
    </message>
    <message>
        <source>Right, %1: %2.</source>
        <translation>Correcto, %1: %2.</translation>
    </message>
    <message>
        <source>Its λ = %1 ties for the largest.</source>
        <translation>Su λ = %1 empata como el mayor.</translation>
    </message>
    <message>
        <source>Its λ = %1 is the largest.</source>
        <translation>Su λ = %1 es el mayor.</translation>
    </message>
    <message>
        <source>The rule in use would take %1, but any that helps will do at this stage.</source>
        <translation>La regla en uso tomaría %1, pero en esta fase vale cualquier opción que ayude.</translation>
    </message>
    <message>
        <source>Something does block: after a step of %1, a variable is on its bound.</source>
        <translation>Sí hay algo que bloquea: tras un paso de %1, una variable llega a su cota.</translation>
    </message>
    <message>
        <source>True, nothing blocks it, but this ray leads the wrong way. Undo, and let another enter.</source>
        <translation>Cierto, nada bloquea, pero este rayo va en sentido equivocado. Deshaga y elija otra entrada.</translation>
    </message>
    <message>
        <source>That is the right one to leave.</source>
        <translation>Esa es la salida correcta.</translation>
    </message>
    <message>
        <source>Not %1: it has room for %2, but %3 for only %4.</source>
        <translation>No es %1: su margen es %2, pero el de %3 es solo %4.</translation>
    </message>
    <message>
        <source>%1 would go negative, to %2.</source>
        <translation>%1 tomaría un valor negativo, %2.</translation>
    </message>
    <message>
        <source>It would put %1.</source>
        <translation>El resultado sería que %1.</translation>
    </message>
    <message>
        <source>%1 cannot leave: it is not a basic cell of the loop.</source>
        <translation>%1 no puede salir: no es una celda básica del circuito.</translation>
    </message>
    <message>
        <source>%1 cannot leave: it is not a tree arc of the cycle.</source>
        <translation>%1 no puede salir: no es un arco del árbol que esté en el ciclo.</translation>
    </message>
    <message>
        <source>%1 cannot leave: its entry in this column is 0.</source>
        <translation>%1 no puede salir: su coeficiente en esta columna es 0.</translation>
    </message>
    <message>
        <source>Not %1: it rises by %2 a unit, with no bound ahead. To make it leave, %3 would have to move the wrong way.</source>
        <translation>No es %1: sube %2 por unidad, sin cota por delante. Para que saliera, %3 tendría que moverse en sentido equivocado.</translation>
    </message>
    <message>
        <source>Not %1: it falls by %2 a unit, with no bound ahead. To make it leave, %3 would have to move the wrong way.</source>
        <translation>No es %1: baja %2 por unidad, sin cota por delante. Para que saliera, %3 tendría que moverse en sentido equivocado.</translation>
    </message>
    <message>
        <source>The first to reach a bound leaves: the one with the least room for its rate. Those figures are now filled in.</source>
        <translation>Sale lo que primero alcanza una cota: lo que tiene menos margen en relación con su tasa de cambio. Ya se muestran esas cifras.</translation>
    </message>
    <message>
        <source>Nothing blocks it.</source>
        <translation>Nada bloquea.</translation>
    </message>
    <message>
        <source>Nothing improves %1 any more. Look for one that leaves it as it is, and improves %2.</source>
        <translation>Ya nada mejora %1. Busque una opción que no cambie ese valor y mejore %2.</translation>
    </message>
    <message>
        <source>Among those that improve %1, look for the largest λ = gain / (price + gain). Those figures are now filled in.</source>
        <translation>Entre las opciones que mejoran %1, busque el mayor λ = ganancia / (precio + ganancia). Ya se muestran esas cifras.</translation>
    </message>
    <message>
        <source>Look for a reduced cost that improves %1.</source>
        <translation>Busque un coste reducido que mejore %1.</translation>
    </message>
    <message>
        <source>That lands at %1, which is not feasible: it has %2.</source>
        <translation>Se llega a %1, que no es factible: %2.</translation>
    </message>
    <message>
        <source>That lands at %1, which is dominated.</source>
        <translation>Eso lleva a %1, que está dominado.</translation>
    </message>
    <message>
        <source>That lands at %1.</source>
        <translation>Se llega a %1.</translation>
    </message>
    <message>
        <source>This basis has come round again.</source>
        <translation>Esta base ha vuelto a aparecer.</translation>
    </message>
    <message>
        <source>“Undo Choice” goes back.</source>
        <translation>«Deshacer» vuelve atrás.</translation>
    </message>
    <message>
        <source>That is the end of the method.</source>
        <translation>Aquí termina el método.</translation>
    </message>
    <message>
        <source>Click the cell that leaves.</source>
        <translation>Haga clic en la celda que sale.</translation>
    </message>
    <message>
        <source>Click the arc that leaves.</source>
        <translation>Haga clic en el arco que sale.</translation>
    </message>
    <message>
        <source>Click the row that leaves.</source>
        <translation>Haga clic en la fila que sale.</translation>
    </message>
    <message>
        <source>Click the cell that enters.</source>
        <translation>Haga clic en la celda que entra.</translation>
    </message>
    <message>
        <source>Click the arc that enters, in the list or on the drawing.</source>
        <translation>Haga clic en el arco que entra, en la lista o en el dibujo.</translation>
    </message>
    <message>
        <source>Next table</source>
        <translation>Tabla siguiente</translation>
    </message>
    <message>
        <source>Now fill in the next table. Type a fraction or a decimal into each framed cell, and press Enter.</source>
        <translation>Rellene ahora la tabla siguiente. Escriba una fracción o un decimal en cada celda enmarcada y pulse Intro.</translation>
    </message>
    <message>
        <source>Right: the table is complete.</source>
        <translation>Correcto: la tabla está completa.</translation>
    </message>
    <message>
        <source>“%1” is no number. Write it as 7/2, 3.5 or 2M − 1.</source>
        <translation>«%1» no es un número. Escríbalo como 7/2, 3,5 o 2M − 1.</translation>
    </message>
    <message>
        <source>%1 is not right for that cell.</source>
        <translation>%1 no es correcto para esa celda.</translation>
    </message>
    <message>
        <source>Shift the amount round the cycle, and price the new basis as you did the last.</source>
        <translation>Desplace la cantidad por el ciclo y valore la nueva base como la anterior.</translation>
    </message>
    <message>
        <source>Divide the pivot’s row by the pivot. From each other row, take that new row times its entry in the pivot’s column.</source>
        <translation>Divida la fila del pivote entre el pivote. A cada otra fila réstele esa nueva fila por su elemento en la columna del pivote.</translation>
    </message>
    <message>
        <source>One cell is now filled in.</source>
        <translation>Se ha rellenado una celda.</translation>
    </message>
    <message>
        <source>Not %1.</source>
        <translation>%1 no.</translation>
    </message>
    <message>
        <source>Click the column that enters, or say that nothing enters.</source>
        <translation>Haga clic en la columna que entra, o indique que no entra ninguna.</translation>
    </message>
</context>
<context>
    <name>paretoscope::PivotWords</name>
    <message>
        <source>the slack of %1</source>
        <translation>la holgura de %1</translation>
    </message>
    <message>
        <source>%1, the made-up arc that carries back the amount sent,</source>
        <translation>%1, el arco ficticio que devuelve la cantidad enviada,</translation>
    </message>
    <message>
        <source>The slack of %1</source>
        <translation>La holgura de %1</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 y %2</translation>
    </message>
    <message>
        <source>each unit sent round its cycle %1</source>
        <translation>cada unidad enviada por su ciclo %1</translation>
    </message>
    <message>
        <source>each unit taken off it, round its cycle, %1</source>
        <translation>cada unidad retirada a lo largo de su ciclo %1</translation>
    </message>
    <message>
        <source>each unit %1</source>
        <translation>cada unidad %1</translation>
    </message>
    <message>
        <source>each unit less of it %1</source>
        <translation>cada unidad de menos %1</translation>
    </message>
    <message>
        <source>%1 at %2, below its bound %3</source>
        <translation>%1 vale %2, por debajo de su cota %3</translation>
    </message>
    <message>
        <source>%1 at %2, above its bound %3</source>
        <translation>%1 vale %2, por encima de su cota %3</translation>
    </message>
    <message>
        <source>and more</source>
        <translation>y hay más</translation>
    </message>
    <message>
        <source>; </source>
        <translation>; </translation>
    </message>
    <message>
        <source>the weighted sum at λ = %1</source>
        <translation>la suma ponderada con λ = %1</translation>
    </message>
    <message>
        <source>Nothing else would help.</source>
        <translation>Nada más ayudaría.</translation>
    </message>
    <message>
        <source>Of the %1 that would help, Bland’s rule takes the first.</source>
        <translation>De las %1 opciones que ayudarían, la regla de Bland toma la primera.</translation>
    </message>
    <message>
        <source>Dantzig’s rule takes the largest gain per unit. There is a tie with %1; any would do, and the first is taken.</source>
        <translation>La regla de Dantzig toma la mayor ganancia por unidad. Hay empate con %1; valdría cualquier opción, y se toma la primera.</translation>
    </message>
    <message>
        <source>Of the %1 that would help, Dantzig’s rule takes the largest gain per unit.</source>
        <translation>De las %1 opciones que ayudarían, la regla de Dantzig toma la de mayor ganancia por unidad.</translation>
    </message>
    <message>
        <source>This basis is not feasible: it has %1. In all, that is a shortfall of %2.</source>
        <translation>Esta base no es factible: %1. En total, la infactibilidad es de %2.</translation>
    </message>
    <message>
        <source>%1 enters: %2.</source>
        <translation>%1 entra en la base: %2.</translation>
    </message>
    <message>
        <source>That improves %1 by %2 a unit.</source>
        <translation>Eso mejora %1 en %2 por unidad.</translation>
    </message>
    <message>
        <source>The basis is optimal for %1 already. Among those optima the best %2 comes first, or the sweep would begin at a point that is no corner of the frontier.</source>
        <translation>La base ya es óptima para %1. Entre esos óptimos se busca primero el mejor valor de %2; si no, el barrido empezaría en un punto que no es vértice de la frontera.</translation>
    </message>
    <message>
        <source>It pays once the weight on %1 falls to λ = %2 / (%3 + %4) = %5.</source>
        <translation>Compensa en cuanto el peso de %1 baja a λ = %2 / (%3 + %4) = %5.</translation>
    </message>
    <message>
        <source>Nothing else improves %1.</source>
        <translation>Nada más mejora %1.</translation>
    </message>
    <message>
        <source>There is a tie with %1 at that λ: they lead the same way on the chart, so any would do, and the first is taken.</source>
        <translation>Con ese λ hay empate con %1: llevan en la misma dirección en el gráfico, así que valdría cualquier opción, y se toma la primera.</translation>
    </message>
    <message>
        <source>That is the largest such λ; next would be %1, at %2.</source>
        <translation>Es el mayor de esos λ; después vendría %1, con %2.</translation>
    </message>
    <message>
        <source>So %1 has no best value. But the ray costs %2, and stops paying at λ = %3. The frontier begins with a ray, and the method goes on at that λ.</source>
        <translation>Así que %1 no tiene valor óptimo. Pero el rayo empeora %2 y deja de compensar en λ = %3. La frontera empieza con un rayo, y el método sigue con ese λ.</translation>
    </message>
    <message>
        <source>The frontier runs on from %1 without end, in the direction %2.</source>
        <translation>La frontera se prolonga indefinidamente desde %1, en la dirección %2.</translation>
    </message>
    <message>
        <source>Every solution can be improved without end, so none is efficient.</source>
        <translation>Toda solución puede mejorarse indefinidamente, así que ninguna es eficiente.</translation>
    </message>
    <message>
        <source>No arc of the cycle ever fills or empties: this is a ray.</source>
        <translation>Ningún arco del ciclo llega a saturarse ni a vaciarse: es un rayo.</translation>
    </message>
    <message>
        <source>No variable ever reaches a bound as it moves: this is a ray.</source>
        <translation>Ninguna variable llega a una cota durante este movimiento: es un rayo.</translation>
    </message>
    <message>
        <source>It reaches its own other bound, %1, after a step of %2, and nothing stops it sooner. This is a bound flip: the basis stays the same.</source>
        <translation>Alcanza su otra cota, %1, tras un paso de %2, sin ningún bloqueo previo. Es un cambio de cota: la base sigue igual.</translation>
    </message>
    <message>
        <source>%1 leaves the tree: it is the first of the cycle to reach a bound, %2, once %3 has been pushed round.</source>
        <translation>%1 sale del árbol: es el primer arco del ciclo en alcanzar una cota, %2, tras enviar %3 por el ciclo.</translation>
    </message>
    <message>
        <source>%1 leaves: it reaches %2 first, after a step of %3 / %4 = %5.</source>
        <translation>%1 sale de la base: es la primera en alcanzar %2, tras un paso de %3 / %4 = %5.</translation>
    </message>
    <message>
        <source>This pivot is degenerate: the basis changes, but the point stays at %1.</source>
        <translation>Este pivoteo es degenerado: la base cambia, pero el punto sigue en %1.</translation>
    </message>
    <message>
        <source>That leaves a shortfall of %1.</source>
        <translation>Queda una infactibilidad de %1.</translation>
    </message>
    <message>
        <source>That takes %1 to %2.</source>
        <translation>Eso lleva %1 a %2.</translation>
    </message>
    <message>
        <source>This basis still has %1, and no variable can move in a way that lowers the shortfall of %2.</source>
        <translation>En esta base %1, y ninguna variable puede moverse de modo que reduzca la infactibilidad, que es de %2.</translation>
    </message>
    <message>
        <source>So every solution of the equations misses some bound. That proves that none is feasible.</source>
        <translation>Así que toda solución de las ecuaciones incumple alguna cota. Eso demuestra que ninguna es factible.</translation>
    </message>
    <message>
        <source>The last step found a ray.</source>
        <translation>El último paso encontró un rayo.</translation>
    </message>
    <message>
        <source>No reduced cost promises a better %1, and the basis is optimal at λ = %2.</source>
        <translation>Ningún coste reducido promete mejorar %1, y la base es óptima para λ = %2.</translation>
    </message>
    <message>
        <source>That proves that %1 stays best all the way down to λ = 0, so no corner is left.</source>
        <translation>Eso demuestra que %1 sigue siendo óptimo hasta λ = 0, así que no queda ningún vértice.</translation>
    </message>
    <message>
        <source>The ratio test has a tie with %1, which could leave as well. What does not leave stays in the basis on its bound, so the next basis is degenerate.</source>
        <translation>En la prueba del cociente hay empate con %1, cuya salida también sería posible. Lo que no sale queda en la base en su cota, así que la base siguiente es degenerada.</translation>
    </message>
    <message>
        <source>That takes the objectives to %1.</source>
        <translation>Eso lleva los objetivos a %1.</translation>
    </message>
    <message>
        <source>That takes the objectives to %1: a gain of %2 in %3, at a price of %4 in %5.</source>
        <translation>Eso lleva los objetivos a %1: una ganancia de %2 en %3, a un precio de %4 en %5.</translation>
    </message>
    <message>
        <source>the shortfall</source>
        <translation>la infactibilidad</translation>
    </message>
    <message>
        <source>%1 leaves, since it misses its bound. %2 enters, with the least ratio, %3.</source>
        <translation>%1 sale, pues incumple su cota. %2 entra, con el menor cociente, %3.</translation>
    </message>
    <message>
        <source>%1 enters: each unit it moves lowers %2 by %3.</source>
        <translation>%1 entra: cada unidad que se mueve reduce %2 en %3.</translation>
    </message>
    <message>
        <source>%1 enters, with the largest λ, %2.</source>
        <translation>%1 entra, con el mayor λ, %2.</translation>
    </message>
    <message>
        <source>Nothing blocks it.</source>
        <translation>Nada bloquea.</translation>
    </message>
    <message>
        <source>It reaches its own other bound first.</source>
        <translation>Alcanza antes su propia otra cota.</translation>
    </message>
    <message>
        <source>%1 leaves, with the least room, %2.</source>
        <translation>%1 sale, con el menor margen, %2.</translation>
    </message>
    <message>
        <source>%1 leaves, with the least ratio, %2.</source>
        <translation>%1 sale, con el menor cociente, %2.</translation>
    </message>
    <message>
        <source>The reduced costs are optimal, but the basis is not feasible.</source>
        <translation>Los costes reducidos son óptimos, pero la base no es factible.</translation>
    </message>
    <message>
        <source>By Bland’s rule, the first variable that misses a bound leaves: %1.</source>
        <translation>Por la regla de Bland, sale la primera variable que incumple una cota: %1.</translation>
    </message>
    <message>
        <source>The variable that misses its bound by most leaves: %1.</source>
        <translation>Sale la variable que más incumple su cota: %1.</translation>
    </message>
    <message>
        <source>Of the columns that can mend its row, %1 has the least ratio of reduced cost to entry, %2 / %3 = %4. It enters, and the reduced costs stay optimal.</source>
        <translation>De las columnas que pueden arreglar su fila, %1 tiene el menor cociente entre coste reducido y elemento, %2 / %3 = %4. Entra, y los costes reducidos siguen siendo óptimos.</translation>
    </message>
    <message>
        <source>Dantzig’s rule has stalled at this corner, so Bland’s takes over until the point moves: of the %1 that would help, the first enters.</source>
        <translation>La regla de Dantzig se ha estancado en este vértice, así que rige la de Bland hasta que el punto se mueva: de las %1 que ayudarían, entra la primera.</translation>
    </message>
    <message>
        <source>%1 improves along it without end, so the problem is unbounded.</source>
        <translation>%1 mejora sin fin a lo largo de él, así que el problema no está acotado.</translation>
    </message>
    <message>
        <source>Round its loop, the cells gain and lose in turn. Of those that lose, %1 has the least, %2. That much is shifted, and it leaves.</source>
        <translation>En su circuito, las celdas ganan y pierden por turno. De las que pierden, %1 tiene lo mínimo, %2. Eso es lo que se desplaza, y sale.</translation>
    </message>
    <message>
        <source>This pivot is degenerate: the basis changes, but the solution does not.</source>
        <translation>Este pivote es degenerado: cambia la base, pero no la solución.</translation>
    </message>
    <message>
        <source>No reduced cost promises a better %1, so %1 = %2 is optimal.</source>
        <translation>Ningún coste reducido promete un %1 mejor, así que %1 = %2 es óptimo.</translation>
    </message>
    <message>
        <source>No reduced cost promises a better %1, so %1 = %2 is optimal, at %3.</source>
        <translation>Ningún coste reducido promete un %1 mejor, así que %1 = %2 es óptimo, en %3.</translation>
    </message>
    <message>
        <source>It is not the only optimum: %1 has the reduced cost 0, and can enter at no loss.</source>
        <translation>No es el único óptimo: %1 tiene coste reducido 0 y puede entrar sin pérdida.</translation>
    </message>
    <message>
        <source>The optimal solutions run on without end.</source>
        <translation>Las soluciones óptimas se prolongan sin fin.</translation>
    </message>
    <message>
        <source>That leads to %1, and all between the two is optimal as well.</source>
        <translation>Eso lleva a %1, y todo lo que hay entre ambas también es óptimo.</translation>
    </message>
    <message>
        <source>It is the only optimum.</source>
        <translation>Es el único óptimo.</translation>
    </message>
    <message>
        <source>No column can mend the row that has %1. That proves that the problem is infeasible.</source>
        <translation>Ninguna columna puede arreglar la fila que tiene %1. Eso prueba que el problema es infactible.</translation>
    </message>
    <message>
        <source>The artificial variables still add up to %1, and no column can lower that. That proves that the problem is infeasible.</source>
        <translation>Las variables artificiales aún suman %1, y ninguna columna puede reducirlo. Eso prueba que el problema es infactible.</translation>
    </message>
    <message>
        <source>the sum that M penalises</source>
        <translation>la suma que M penaliza</translation>
    </message>
</context>
<context>
    <name>paretoscope::PlanFile</name>
    <message>
        <source>Workbook (*.xlsx)</source>
        <translation>Libro (*.xlsx)</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>Tabla CSV (*.csv)</translation>
    </message>
    <message>
        <source>GeoJSON for maps (*.geojson)</source>
        <translation>GeoJSON para mapas (*.geojson)</translation>
    </message>
    <message>
        <source>GPX track (*.gpx)</source>
        <translation>Traza GPX (*.gpx)</translation>
    </message>
    <message>
        <source>Paths</source>
        <translation>Caminos</translation>
    </message>
    <message>
        <source>origin</source>
        <translation>origen</translation>
    </message>
    <message>
        <source>destination</source>
        <translation>destino</translation>
    </message>
    <message>
        <source>amount</source>
        <translation>cantidad</translation>
    </message>
    <message>
        <source>path</source>
        <translation>camino</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>Restricciones</translation>
    </message>
    <message>
        <source>constraint</source>
        <translation>restricción</translation>
    </message>
    <message>
        <source>value</source>
        <translation>valor</translation>
    </message>
    <message>
        <source>at least</source>
        <translation>mínimo</translation>
    </message>
    <message>
        <source>at most</source>
        <translation>máximo</translation>
    </message>
    <message>
        <source>to spare</source>
        <translation>holgura</translation>
    </message>
    <message>
        <source>share used</source>
        <translation>parte usada</translation>
    </message>
    <message>
        <source>Frontier</source>
        <translation>Frontera</translation>
    </message>
    <message>
        <source>point</source>
        <translation>punto</translation>
    </message>
    <message>
        <source>remark</source>
        <translation>observación</translation>
    </message>
    <message>
        <source>change from the row above</source>
        <translation>cambio respecto a la fila anterior</translation>
    </message>
    <message>
        <source>chosen</source>
        <translation>elegido</translation>
    </message>
    <message>
        <source>blends with the row above</source>
        <translation>se mezcla con la fila anterior</translation>
    </message>
    <message>
        <source>open end</source>
        <translation>extremo abierto</translation>
    </message>
    <message>
        <source>may be beaten</source>
        <translation>puede ser superado</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>Bookmarks</source>
        <translation>Marcadores</translation>
    </message>
    <message>
        <source>kind</source>
        <translation>tipo</translation>
    </message>
    <message>
        <source>name</source>
        <translation>nombre</translation>
    </message>
    <message>
        <source>objective</source>
        <translation>objetivo</translation>
    </message>
    <message>
        <source>open site</source>
        <translation>centro abierto</translation>
    </message>
    <message>
        <source>arc</source>
        <translation>arco</translation>
    </message>
    <message>
        <source>variable</source>
        <translation>variable</translation>
    </message>
    <message>
        <source>About</source>
        <translation>Acerca de</translation>
    </message>
    <message>
        <source>km on street</source>
        <translation>km por la calle</translation>
    </message>
</context>
<context>
    <name>paretoscope::PlanPage</name>
    <message>
        <source>Variable by its indices</source>
        <translation>Variable por sus índices</translation>
    </message>
    <message>
        <source>Only non-zero</source>
        <translation>Solo no nulas</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Variables</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>Restricciones</translation>
    </message>
    <message>
        <source>Only binding</source>
        <translation>Solo activas</translation>
    </message>
    <message>
        <source>Part of the plan</source>
        <translation>Parte del plan</translation>
    </message>
    <message>
        <source>Index to plot over</source>
        <translation>Índice del gráfico</translation>
    </message>
    <message>
        <source>All variables and constraints</source>
        <translation>Todas las variables y restricciones</translation>
    </message>
    <message>
        <source>No plot</source>
        <translation>Sin gráfico</translation>
    </message>
    <message>
        <source>Plot over %1</source>
        <translation>Gráfico sobre %1</translation>
    </message>
</context>
<context>
    <name>paretoscope::PlanPane</name>
    <message>
        <source>Selected plan</source>
        <translation>Plan seleccionado</translation>
    </message>
    <message>
        <source>This result has only its points.</source>
        <translation>Este resultado solo tiene sus puntos.</translation>
    </message>
    <message>
        <source>The selected plan is shown here in full.</source>
        <translation>Aquí se muestra en detalle el plan seleccionado.</translation>
    </message>
</context>
<context>
    <name>paretoscope::PlanRows</name>
    <message>
        <source>kind</source>
        <translation>tipo</translation>
    </message>
    <message>
        <source>variable</source>
        <translation>variable</translation>
    </message>
    <message>
        <source>lane or site</source>
        <translation>enlace o centro</translation>
    </message>
    <message>
        <source>from</source>
        <translation>de</translation>
    </message>
    <message>
        <source>to</source>
        <translation>a</translation>
    </message>
    <message>
        <source>other</source>
        <translation>otros</translation>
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
        <translation>(sin nombre)</translation>
    </message>
    <message>
        <source>%1 → %2</source>
        <translation>%1 → %2</translation>
    </message>
    <message>
        <source>site</source>
        <translation>centro</translation>
    </message>
    <message>
        <source>open site</source>
        <translation>centro abierto</translation>
    </message>
    <message>
        <source>closed site</source>
        <translation>centro cerrado</translation>
    </message>
    <message>
        <source>backup</source>
        <translation>respaldo</translation>
    </message>
    <message>
        <source>primary</source>
        <translation>principal</translation>
    </message>
    <message>
        <source>street</source>
        <translation>calle</translation>
    </message>
    <message>
        <source>lane</source>
        <translation>enlace</translation>
    </message>
    <message>
        <source>link</source>
        <translation>enlace</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>amount</source>
        <translation>cantidad</translation>
    </message>
    <message>
        <source>value</source>
        <translation>valor</translation>
    </message>
    <message>
        <source>capacity</source>
        <translation>capacidad</translation>
    </message>
    <message>
        <source>upper bound</source>
        <translation>cota superior</translation>
    </message>
    <message>
        <source>used</source>
        <translation>usado</translation>
    </message>
    <message>
        <source>share used</source>
        <translation>parte usada</translation>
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
        <translation>aún puede ser superado</translation>
    </message>
    <message>
        <source>out of date</source>
        <translation>desactualizada</translation>
    </message>
    <message>
        <source>points may hide here</source>
        <translation>aquí puede haber puntos</translation>
    </message>
    <message>
        <source>best for some weighting</source>
        <translation>óptimo para alguna ponderación</translation>
    </message>
    <message>
        <source>efficient, but no weighting finds it</source>
        <translation>eficiente; ninguna ponderación lo halla</translation>
    </message>
    <message>
        <source>plans with fractions</source>
        <translation>planes con fracciones</translation>
    </message>
    <message>
        <source>feasible plans</source>
        <translation>planes factibles</translation>
    </message>
    <message>
        <source>claimed without weighted cuts</source>
        <translation>supuesta sin cortes ponderados</translation>
    </message>
    <message>
        <source>false: no solution has this</source>
        <translation>falso: sin solución que lo dé</translation>
    </message>
    <message>
        <source>false</source>
        <translation>falso</translation>
    </message>
    <message>
        <source>with fractions allowed</source>
        <translation>permitiendo fracciones</translation>
    </message>
    <message>
        <source>best %1</source>
        <translation>óptimo de %1</translation>
    </message>
    <message>
        <source>ideal</source>
        <translation>ideal</translation>
    </message>
    <message>
        <source>nadir</source>
        <translation>nadir</translation>
    </message>
    <message>
        <source>target</source>
        <translation>meta</translation>
    </message>
    <message>
        <source>supported</source>
        <translation>soportado</translation>
    </message>
    <message>
        <source>unsupported</source>
        <translation>no soportado</translation>
    </message>
    <message>
        <source>solved only within limits</source>
        <translation>resuelto solo dentro de límites</translation>
    </message>
    <message>
        <source>an end that another point beats</source>
        <translation>un extremo que otro punto supera</translation>
    </message>
    <message>
        <source>beaten end</source>
        <translation>extremo superado</translation>
    </message>
    <message>
        <source>this frontier</source>
        <translation>esta frontera</translation>
    </message>
    <message>
        <source>approximate</source>
        <translation>aproximada</translation>
    </message>
    <message>
        <source>incomplete</source>
        <translation>incompleta</translation>
    </message>
    <message>
        <source>only a part</source>
        <translation>solo una parte</translation>
    </message>
    <message>
        <source>Point %1</source>
        <translation>Punto %1</translation>
    </message>
    <message>
        <source>the shade changes with the open sites</source>
        <translation>el tono cambia con los centros abiertos</translation>
    </message>
    <message>
        <source>shade: open sites</source>
        <translation>tono: centros abiertos</translation>
    </message>
    <message>
        <source>the shade changes with the integer plan</source>
        <translation>el tono cambia con el plan entero</translation>
    </message>
    <message>
        <source>shade: integer plan</source>
        <translation>tono: plan entero</translation>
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
        <translation>la región no está acotada</translation>
    </message>
</context>
<context>
    <name>paretoscope::Practice</name>
    <message>
        <source>Your score is %1 %: %2 of %3 choices were right at once. Hints taken: %4.</source>
        <translation>Su nota es %1 %: %2 de %3 decisiones fueron correctas a la primera. Pistas usadas: %4.</translation>
    </message>
    <message>
        <source>Right.</source>
        <translation>Correcto.</translation>
    </message>
    <message>
        <source>Right, though the lesson goes on with another that is as good.</source>
        <translation>Correcto, aunque la lección sigue con otra igual de buena.</translation>
    </message>
</context>
<context>
    <name>paretoscope::Preferences</name>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>The language changes when Paretoscope is started again.</source>
        <translation>El idioma cambiará al volver a iniciar Paretoscope.</translation>
    </message>
    <message>
        <source>&amp;Restart Now</source>
        <translation>&amp;Reiniciar ahora</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>&amp;Más tarde</translation>
    </message>
    <message>
        <source>&amp;Appearance</source>
        <translation>Aspect&amp;o</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>Como el &amp;sistema</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Claro</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Oscuro</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>All but English are model-translated</source>
        <translation>Traducciones hechas por un modelo de lenguaje</translation>
    </message>
</context>
<context>
    <name>paretoscope::PriceTable</name>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>node</source>
        <translation>nodo</translation>
    </message>
    <message>
        <source>arc</source>
        <translation>arco</translation>
    </message>
    <message>
        <source>constraint</source>
        <translation>restricción</translation>
    </message>
    <message>
        <source>variable</source>
        <translation>variable</translation>
    </message>
    <message>
        <source>value</source>
        <translation>valor</translation>
    </message>
    <message>
        <source>supply</source>
        <translation>oferta</translation>
    </message>
    <message>
        <source>flow</source>
        <translation>flujo</translation>
    </message>
    <message>
        <source>reduced cost</source>
        <translation>coste reducido</translation>
    </message>
    <message>
        <source>potential</source>
        <translation>potencial</translation>
    </message>
    <message>
        <source>shadow price</source>
        <translation>precio sombra</translation>
    </message>
    <message>
        <source>reduced %1</source>
        <translation>%1 reducido</translation>
    </message>
    <message>
        <source>potential in %1</source>
        <translation>potencial en %1</translation>
    </message>
    <message>
        <source>price in %1</source>
        <translation>precio en %1</translation>
    </message>
    <message>
        <source>weighted</source>
        <translation>ponderado</translation>
    </message>
    <message>
        <source>The same for the weighted sum of the objectives</source>
        <translation>Lo mismo para la suma ponderada de los objetivos</translation>
    </message>
    <message>
        <source>Within this range the basis stays optimal, if nothing else changes</source>
        <translation>En este intervalo la base sigue siendo óptima, si nada más cambia</translation>
    </message>
    <message>
        <source>limit’s range</source>
        <translation>intervalo del límite</translation>
    </message>
    <message>
        <source>if full, capacity’s range</source>
        <translation>si está lleno, intervalo de capacidad</translation>
    </message>
    <message>
        <source>cost’s range</source>
        <translation>intervalo del coste</translation>
    </message>
    <message>
        <source>range in %1</source>
        <translation>intervalo en %1</translation>
    </message>
    <message>
        <source>weighted range</source>
        <translation>intervalo ponderado</translation>
    </message>
    <message>
        <source>%1, one-sided</source>
        <translation>%1, unilateral</translation>
    </message>
    <message>
        <source>%1 by %2</source>
        <translation>%1 en %2</translation>
    </message>
    <message>
        <source> and </source>
        <translation> y </translation>
    </message>
    <message>
        <source>The limit of %1 has no price anywhere from %2.</source>
        <translation>El límite de %1 no tiene precio en el intervalo %2.</translation>
    </message>
    <message>
        <source>%1 is full. For capacities from %3, each unit more changes %2.</source>
        <translation>%1 está lleno. Para capacidades en el intervalo %3, cada unidad más cambia %2.</translation>
    </message>
    <message>
        <source>For limits of %1 from %3, each unit more changes %2.</source>
        <translation>Para límites de %1 en el intervalo %3, cada unidad más cambia %2.</translation>
    </message>
    <message>
        <source>It stands at an end of that range, so beyond it another price holds.</source>
        <translation>Está en un extremo de ese intervalo, así que más allá rige otro precio.</translation>
    </message>
    <message>
        <source>Sending %1 one more unit from the largest supplier changes %2.</source>
        <translation>Enviar a %1 una unidad más desde el mayor proveedor cambia %2.</translation>
    </message>
    <message>
        <source>%1 has no reduced cost. The solution stays optimal while its cost stays in its range.</source>
        <translation>%1 no tiene coste reducido. La solución sigue siendo óptima mientras su coste esté en su intervalo.</translation>
    </message>
    <message>
        <source>Forcing one unit more of %1 changes %2.</source>
        <translation>Forzar una unidad más de %1 cambia %2.</translation>
    </message>
</context>
<context>
    <name>paretoscope::PriceWording</name>
    <message>
        <source>time</source>
        <translation>tiempo</translation>
    </message>
    <message>
        <source>distance</source>
        <translation>distancia</translation>
    </message>
    <message>
        <source>distance on main roads</source>
        <translation>distancia por vías principales</translation>
    </message>
    <message>
        <source>%1 percentage points</source>
        <translation>%1 puntos porcentuales</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>%1 more %2</source>
        <translation>%1 más de %2</translation>
    </message>
    <message>
        <source>%1 less %2</source>
        <translation>%1 menos de %2</translation>
    </message>
    <message>
        <source>minute</source>
        <translation>minuto</translation>
    </message>
    <message>
        <source>hour</source>
        <translation>hora</translation>
    </message>
    <message>
        <source>hop</source>
        <translation>salto</translation>
    </message>
    <message>
        <source>percentage point</source>
        <translation>punto porcentual</translation>
    </message>
    <message>
        <source>unit</source>
        <translation>unidad</translation>
    </message>
    <message>
        <source>%1 units</source>
        <translation>%1 unidades</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <comment>unit of time</comment>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>percentage points</source>
        <translation>puntos porcentuales</translation>
    </message>
    <message>
        <source>%1 per %2 saved</source>
        <translation>%1 por %2 menos</translation>
    </message>
    <message>
        <source>%1 per %2 gained</source>
        <translation>%1 por %2 más</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>al menos %1</translation>
    </message>
    <message>
        <source>up to %1</source>
        <translation>hasta %1</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>%1 percentage points of %2</source>
        <translation>%1 puntos porcentuales de %2</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <comment>2 in cost</comment>
        <translation>%1 en %2</translation>
    </message>
    <message>
        <source>%1 for each %2 saved</source>
        <translation>%1 por cada %2 menos</translation>
    </message>
    <message>
        <source>%1 for each %2 gained</source>
        <translation>%1 por cada %2 más</translation>
    </message>
    <message>
        <source>%1 buys %2</source>
        <translation>%1 permite %2</translation>
    </message>
    <message>
        <source>%1 buy %2</source>
        <translation>%1 permiten %2</translation>
    </message>
    <message>
        <source> and </source>
        <translation> y </translation>
    </message>
    <message>
        <source>km of main road</source>
        <translation>km de vía principal</translation>
    </message>
</context>
<context>
    <name>paretoscope::PricesPanel</name>
    <message>
        <source>Prices of the flow</source>
        <translation>Precios del flujo</translation>
    </message>
    <message>
        <source>Prices</source>
        <translation>Precios</translation>
    </message>
    <message>
        <source>Only priced</source>
        <translation>Con precio</translation>
    </message>
    <message>
        <source>Vary It</source>
        <translation>Variar</translation>
    </message>
    <message>
        <source>Show the Dual</source>
        <translation>Ver el dual</translation>
    </message>
    <message>
        <source>What the table lists</source>
        <translation>Lo que muestra la tabla</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Nodos</translation>
    </message>
    <message>
        <source>Arcs</source>
        <translation>Arcos</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>Restricciones</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Variables</translation>
    </message>
    <message>
        <source>Plot the best value as this limit or cost varies</source>
        <translation>Trazar el mejor valor al variar este límite o coste</translation>
    </message>
    <message>
        <source>Prices appear once a solution is selected.</source>
        <translation>Los precios aparecen al seleccionar una solución.</translation>
    </message>
    <message>
        <source>Working out the prices…</source>
        <translation>Calculando los precios…</translation>
    </message>
    <message>
        <source>This point has no prices: no weights were found for which it is optimal.</source>
        <translation>Este punto no tiene precios: no se hallaron pesos para los que sea óptimo.</translation>
    </message>
    <message>
        <source>The weighted sum is %1, for which this point is best.</source>
        <translation>La suma ponderada es %1, para la que este punto es el mejor.</translation>
    </message>
    <message>
        <source>These prices hold with the integer choices fixed as they are.</source>
        <translation>Estos precios valen con las decisiones enteras fijadas tal como están.</translation>
    </message>
    <message>
        <source>The point is degenerate, so some prices hold on one side only, and others would be as valid.</source>
        <translation>El punto es degenerado, así que algunos precios valen solo por un lado y otros serían igual de válidos.</translation>
    </message>
    <message>
        <source>Dual of the relaxation of %1</source>
        <translation>Dual de la relajación de %1</translation>
    </message>
    <message>
        <source>Dual of %1</source>
        <translation>Dual de %1</translation>
    </message>
    <message>
        <source>The point lies inside an edge or a face. These figures are those of one of its corners.</source>
        <translation>El punto está en el interior de una arista o cara. Estas cifras son las de uno de sus vértices.</translation>
    </message>
</context>
<context>
    <name>paretoscope::ProbeLesson</name>
    <message>
        <source>weight space</source>
        <translation>espacio de pesos</translation>
    </message>
    <message>
        <source>search zones</source>
        <translation>zonas de búsqueda</translation>
    </message>
    <message>
        <source>No corner of any region gives a better point, so no weights do.</source>
        <translation>Ningún vértice de ninguna región da un punto mejor, así que ningún otro peso lo da.</translation>
    </message>
    <message>
        <source>No zone is left in which a point could hide.</source>
        <translation>No queda ninguna zona en la que pueda ocultarse un punto.</translation>
    </message>
    <message>
        <source>This problem</source>
        <translation>Este problema</translation>
    </message>
    <message>
        <source>objective</source>
        <translation>objetivo</translation>
    </message>
    <message>
        <source>weight</source>
        <translation>peso</translation>
    </message>
    <message>
        <source>at worst</source>
        <translation>peor valor</translation>
    </message>
    <message>
        <source>found</source>
        <translation>hallado</translation>
    </message>
    <message>
        <source>No known point dominates anything within these limits. The best %1 is sought there.</source>
        <translation>Ningún punto conocido domina nada dentro de estos límites. Se busca ahí el mejor valor de %1.</translation>
    </message>
    <message>
        <source>Equal weights give a first solution.</source>
        <translation>Con pesos iguales se obtiene una primera solución.</translation>
    </message>
    <message>
        <source>The weights %1 are a corner of the regions in which the known points are best.</source>
        <translation>Los pesos %1 son un vértice de las regiones en las que los puntos conocidos son los mejores.</translation>
    </message>
    <message>
        <source>%1 is better there than any of them, and gets a region of its own.</source>
        <translation>%1 es ahí mejor que todos ellos y recibe una región propia.</translation>
    </message>
    <message>
        <source>%1 is new. Each zone that holds it is split, one part for each objective.</source>
        <translation>%1 es nuevo. Cada zona que lo contiene se divide, con una parte por objetivo.</translation>
    </message>
    <message>
        <source>Their sum improves without end in the direction %1, which rules out all such weights.</source>
        <translation>Su suma mejora indefinidamente en la dirección %1, lo que descarta todos los pesos de ese tipo.</translation>
    </message>
    <message>
        <source>Nothing is better there, so this corner stands.</source>
        <translation>Ahí no hay nada mejor, así que este vértice se mantiene.</translation>
    </message>
    <message>
        <source>There is none, so this zone is empty.</source>
        <translation>No hay ninguno, así que esta zona está vacía.</translation>
    </message>
</context>
<context>
    <name>paretoscope::ProfileChart</name>
    <message>
        <source>Values along the frontier</source>
        <translation>Valores a lo largo de la frontera</translation>
    </message>
</context>
<context>
    <name>paretoscope::ProgramEditor</name>
    <message>
        <source>Text of the program</source>
        <translation>Texto del programa</translation>
    </message>
    <message>
        <source>Loading the text…</source>
        <translation>Cargando el texto…</translation>
    </message>
    <message>
        <source>This is only the beginning. The text is too large to edit here: the limit is %1 MB, and %L2 characters a line.</source>
        <translation>Esto es solo el principio. El texto es demasiado grande para editarlo aquí: el límite es de %1 MB y %L2 caracteres por línea.</translation>
    </message>
    <message>
        <source>Files of the model</source>
        <translation>Archivos del modelo</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
</context>
<context>
    <name>paretoscope::ProgramPanel</name>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Bloques</translation>
    </message>
    <message>
        <source>The split for Benders decomposition</source>
        <translation>La división para la descomposición de Benders</translation>
    </message>
</context>
<context>
    <name>paretoscope::Purposes</name>
    <message>
        <source>Choose a route</source>
        <translation>Elegir una ruta</translation>
    </message>
    <message>
        <source>Plan a supply chain or a backbone</source>
        <translation>Planificar una cadena de suministro o una red troncal</translation>
    </message>
    <message>
        <source>Solve a model</source>
        <translation>Resolver un modelo</translation>
    </message>
    <message>
        <source>Teach and learn the simplex</source>
        <translation>Enseñar y aprender el símplex</translation>
    </message>
</context>
<context>
    <name>paretoscope::QuestionBar</name>
    <message>
        <source>Kind of question</source>
        <translation>Tipo de pregunta</translation>
    </message>
    <message>
        <source>First objective</source>
        <translation>Primer objetivo</translation>
    </message>
    <message>
        <source>Second objective</source>
        <translation>Segundo objetivo</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Further objectives</source>
        <translation>Más objetivos</translation>
    </message>
    <message>
        <source>Trade three or more objectives</source>
        <translation>Contraponer tres objetivos o más</translation>
    </message>
    <message>
        <source>Amount to send</source>
        <translation>Cantidad que enviar</translation>
    </message>
    <message>
        <source>any</source>
        <translation>libre</translation>
    </message>
    <message>
        <source>The amount to send. Leave it empty to trade the amount itself.</source>
        <translation>La cantidad que enviar. Déjela vacía para tratar la propia cantidad como objetivo.</translation>
    </message>
    <message>
        <source>From node</source>
        <translation>Nodo de origen</translation>
    </message>
    <message>
        <source>To node</source>
        <translation>Nodo de destino</translation>
    </message>
    <message>
        <source>Type any part of a name, or right-click a node in the drawing</source>
        <translation>Escriba parte de un nombre o haga clic con el botón derecho en un nodo del dibujo</translation>
    </message>
    <message>
        <source>of</source>
        <translation>de valor</translation>
    </message>
    <message>
        <source>from</source>
        <translation>de</translation>
    </message>
    <message>
        <source>to</source>
        <translation>a</translation>
    </message>
    <message>
        <source>trading</source>
        <translation>con</translation>
    </message>
    <message>
        <source>against</source>
        <translation>frente a</translation>
    </message>
    <message>
        <source>method</source>
        <translation>método</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>Rutas</translation>
    </message>
    <message>
        <source>Single paths between two nodes (bi-objective shortest paths)</source>
        <translation>Caminos individuales entre dos nodos (caminos mínimos biobjetivo)</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Flujo</translation>
    </message>
    <message>
        <source>An amount between two nodes, split as needed within the capacities</source>
        <translation>Una cantidad entre dos nodos, repartida según haga falta dentro de las capacidades</translation>
    </message>
    <message>
        <source>Flow of the supplies</source>
        <translation>Flujo de las ofertas</translation>
    </message>
    <message>
        <source>From the nodes’ supplies to their demands (minimum-cost flow)</source>
        <translation>De las ofertas de los nodos a sus demandas (flujo de coste mínimo)</translation>
    </message>
    <message>
        <source>Integer program</source>
        <translation>Programa entero</translation>
    </message>
    <message>
        <source>Linear program</source>
        <translation>Programa lineal</translation>
    </message>
    <message>
        <source>Plans that meet all constraints</source>
        <translation>Planes que cumplen todas las restricciones</translation>
    </message>
    <message>
        <source>+</source>
        <translation>+</translation>
    </message>
    <message>
        <source>and %1</source>
        <translation>y %1</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>y %1 más</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nada</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Mixed program</source>
        <translation>Programa mixto</translation>
    </message>
    <message>
        <source>Variable, constraint or formula…</source>
        <translation>Variable, restricción o fórmula…</translation>
    </message>
    <message>
        <source>via…</source>
        <translation>por…</translation>
    </message>
    <message>
        <source>Nodes to pass through or to avoid</source>
        <translation>Nodos por los que pasar o que evitar</translation>
    </message>
    <message>
        <source>Route + backup (links)</source>
        <translation>Ruta + respaldo (enlaces)</translation>
    </message>
    <message>
        <source>A route and a backup that share no link</source>
        <translation>Una ruta y un respaldo que no comparten ningún enlace</translation>
    </message>
    <message>
        <source>Route + backup (nodes)</source>
        <translation>Ruta + respaldo (nodos)</translation>
    </message>
    <message>
        <source>A route and a backup that share no node but their ends</source>
        <translation>Una ruta y un respaldo que solo comparten sus extremos</translation>
    </message>
    <message>
        <source>Demands</source>
        <translation>Demandas</translation>
    </message>
    <message>
        <source>Many origins and destinations that share the capacities (multi-commodity flow)</source>
        <translation>Muchos orígenes y destinos que comparten las capacidades (flujo multiproducto)</translation>
    </message>
    <message>
        <source>Flow within the supplies</source>
        <translation>Flujo dentro de las ofertas</translation>
    </message>
    <message>
        <source>The same, with each supply as an upper limit</source>
        <translation>Lo mismo, con cada oferta como límite superior</translation>
    </message>
    <message>
        <source>Formula…</source>
        <translation>Fórmula…</translation>
    </message>
    <message>
        <source>New attribute…</source>
        <translation>Nuevo atributo…</translation>
    </message>
    <message>
        <source>Way of travelling</source>
        <translation>Modo de viaje</translation>
    </message>
    <message>
        <source>by car</source>
        <translation>en coche</translation>
    </message>
    <message>
        <source>by bike</source>
        <translation>en bici</translation>
    </message>
    <message>
        <source>on foot</source>
        <translation>a pie</translation>
    </message>
</context>
<context>
    <name>paretoscope::QuizPractice</name>
    <message>
        <source>Choices</source>
        <translation>Opciones</translation>
    </message>
    <message>
        <source>click your choice</source>
        <translation>haga clic en su elección</translation>
    </message>
    <message>
        <source>Not “%1”.</source>
        <translation>«%1» no.</translation>
    </message>
    <message>
        <source>The answer is “%1”.</source>
        <translation>La respuesta es «%1».</translation>
    </message>
</context>
<context>
    <name>paretoscope::Recovery</name>
    <message>
        <source>Recovered work</source>
        <translation>Trabajo recuperado</translation>
    </message>
    <message>
        <source>No recovery copy could be kept, so save soon. %1</source>
        <translation>No se pudo conservar una copia de recuperación, así que guarde pronto. %1</translation>
    </message>
</context>
<context>
    <name>paretoscope::RegionPainter</name>
    <message>
        <source>no plan meets them all</source>
        <translation>ningún plan las cumple todas</translation>
    </message>
    <message>
        <source>the region has no end</source>
        <translation>la región no está acotada</translation>
    </message>
    <message>
        <source>(%1, %2)</source>
        <translation>(%1; %2)</translation>
    </message>
    <message>
        <source>incumbent</source>
        <translation>incumbente</translation>
    </message>
</context>
<context>
    <name>paretoscope::RegionView</name>
    <message>
        <source>Feasible region</source>
        <translation>Región factible</translation>
    </message>
    <message>
        <source>Drag to turn it</source>
        <translation>Arrastre para girarla</translation>
    </message>
    <message>
        <source>region</source>
        <translation>región</translation>
    </message>
</context>
<context>
    <name>paretoscope::Report</name>
    <message>
        <source>The best efficient solution has %1 = %2, at %3.</source>
        <translation>La mejor solución eficiente tiene %1 = %2, con %3.</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Advertencia: %1</translation>
    </message>
    <message>
        <source>%L1 warnings bear on this; they are listed at the end.</source>
        <translation>Hay %L1 avisos al respecto; figuran al final.</translation>
    </message>
    <message>
        <source>and %L1 more</source>
        <translation>y %L1 más</translation>
    </message>
    <message>
        <source>Bookmark: %1</source>
        <translation>Marcador: %1</translation>
    </message>
    <message>
        <source>It has %1.</source>
        <translation>Tiene %1.</translation>
    </message>
    <message>
        <source>Where the bookmarks differ</source>
        <translation>En qué difieren los marcadores</translation>
    </message>
    <message>
        <source>Against the baselines</source>
        <translation>Frente a las referencias</translation>
    </message>
    <message>
        <source>How this was worked out</source>
        <translation>Cómo se ha calculado</translation>
    </message>
    <message>
        <source>A solution is efficient if no other is better in one objective without being worse in another. The chart shows those.</source>
        <translation>Una solución es eficiente si ninguna otra es mejor en un objetivo sin ser peor en otro. El gráfico muestra esas.</translation>
    </message>
    <message>
        <source>The chosen solution</source>
        <translation>La solución elegida</translation>
    </message>
    <message>
        <source>All efficient solutions</source>
        <translation>Todas las soluciones eficientes</translation>
    </message>
    <message>
        <source>%1. The method was “%2”, and it took %3 s.</source>
        <translation>%1. El método fue «%2» y tardó %3 s.</translation>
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
        <translation>Esta es la solución elegida.</translation>
    </message>
    <message>
        <source>en</source>
        <comment>the code of this language</comment>
        <translation>es</translation>
    </message>
    <message>
        <source>Click the chart or move the slider to see another solution. This page holds %L1 of the %L2.</source>
        <translation>Haga clic en el gráfico o mueva el control para ver otra solución. Esta página contiene %L1 de las %L2.</translation>
    </message>
    <message>
        <source>Click the chart or move the slider to see another solution.</source>
        <translation>Haga clic en el gráfico o mueva el control para ver otra solución.</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Solución</translation>
    </message>
    <message>
        <source>Back to the chosen one</source>
        <translation>Volver a la elegida</translation>
    </message>
</context>
<context>
    <name>paretoscope::ResultCheck</name>
    <message>
        <source>Check This Result</source>
        <translation>Comprobar este resultado</translation>
    </message>
    <message>
        <source>Checking the result without the method that made it…</source>
        <translation>Comprobando el resultado sin el método que lo produjo…</translation>
    </message>
    <message>
        <source>The result is wrong:</source>
        <translation>El resultado es incorrecto:</translation>
    </message>
    <message>
        <source>Proved:</source>
        <translation>Demostrado:</translation>
    </message>
    <message>
        <source>Not proved:</source>
        <translation>No demostrado:</translation>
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
        <translation>todo 0</translation>
    </message>
    <message>
        <source>integer plan</source>
        <translation>plan entero</translation>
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
        <translation>no guardada</translation>
    </message>
    <message>
        <source>plan: open sites</source>
        <translation>plan: centros abiertos</translation>
    </message>
    <message>
        <source>plan</source>
        <translation>plan</translation>
    </message>
    <message>
        <source>open: %1; %2</source>
        <translation>abiertos: %1; %2</translation>
    </message>
    <message>
        <source>open: %1</source>
        <translation>abiertos: %1</translation>
    </message>
    <message>
        <source>arcs in use: %L1</source>
        <translation>arcos en uso: %L1</translation>
    </message>
    <message>
        <source>; </source>
        <translation>; </translation>
    </message>
    <message>
        <source>opens %1</source>
        <translation>abre %1</translation>
    </message>
    <message>
        <source>closes %1</source>
        <translation>cierra %1</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>an arc, and the change of its flow</comment>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>and %L1 more</source>
        <translation>y %L1 más</translation>
    </message>
    <message>
        <source>the same flows</source>
        <translation>los mismos flujos</translation>
    </message>
</context>
<context>
    <name>paretoscope::ResultTable</name>
    <message>
        <source>Efficient points</source>
        <translation>Puntos eficientes</translation>
    </message>
    <message>
        <source>point</source>
        <translation>punto</translation>
    </message>
    <message>
        <source>solution</source>
        <translation>solución</translation>
    </message>
    <message>
        <source>incomplete</source>
        <translation>incompleta</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>only within limits</source>
        <translation>solo dentro de límites</translation>
    </message>
    <message>
        <source>chosen by priority</source>
        <translation>elegido por prioridad</translation>
    </message>
    <message>
        <source>° open end</source>
        <translation>° extremo abierto</translation>
    </message>
    <message>
        <source>only the best solution</source>
        <translation>solo la mejor solución</translation>
    </message>
</context>
<context>
    <name>paretoscope::RevisedLesson</name>
    <message>
        <source>A large program is made feasible by the dual simplex. It first picks a variable that is out of bounds to leave, and then from that one’s row the variable that mends it at the least cost.</source>
        <translation>Un programa grande se hace factible con el símplex dual. Este elige primero para salir una variable que está fuera de sus cotas y luego, en su fila, la variable que lo corrige al menor coste.</translation>
    </message>
    <message>
        <source>Column of %1</source>
        <translation>Columna de %1</translation>
    </message>
    <message>
        <source>row</source>
        <translation>fila</translation>
    </message>
    <message>
        <source>value</source>
        <translation>valor</translation>
    </message>
    <message>
        <source>ratio</source>
        <translation>cociente</translation>
    </message>
    <message>
        <source>—</source>
        <translation>—</translation>
    </message>
    <message>
        <source>Row of %1</source>
        <translation>Fila de %1</translation>
    </message>
    <message>
        <source>column</source>
        <translation>columna</translation>
    </message>
</context>
<context>
    <name>paretoscope::RunStatus</name>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Abriendo…</translation>
    </message>
    <message>
        <source>Solving… points so far: %L1</source>
        <translation>Resolviendo… puntos hasta ahora: %L1</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Resolviendo…</translation>
    </message>
    <message>
        <source>Not solved</source>
        <translation>Sin resolver</translation>
    </message>
    <message>
        <source>Out of date: this problem is too slow to follow each edit, so press Solve</source>
        <translation>Desactualizada: este problema es demasiado lento para seguir cada edición; pulse Resolver</translation>
    </message>
    <message>
        <source>Out of date: press Solve</source>
        <translation>Desactualizada: pulse Resolver</translation>
    </message>
    <message>
        <source>Solving… %1, points so far: %L2</source>
        <translation>Resolviendo… %1, puntos hasta ahora: %L2</translation>
    </message>
    <message>
        <source>Practice: the answer stays hidden until you finish</source>
        <translation>Práctica: la respuesta queda oculta hasta que termine</translation>
    </message>
    <message>
        <source>Translating the model…</source>
        <translation>Traduciendo el modelo…</translation>
    </message>
</context>
<context>
    <name>paretoscope::Saving</name>
    <message>
        <source>%1 has been changed by another window or program since this one read it.</source>
        <translation>Otra ventana u otro programa ha modificado %1 desde que se leyó aquí.</translation>
    </message>
    <message>
        <source>Save the Project</source>
        <translation>Guardar el proyecto</translation>
    </message>
    <message>
        <source>Paretoscope project (*.pscope)</source>
        <translation>Proyecto de Paretoscope (*.pscope)</translation>
    </message>
    <message>
        <source>%1 already exists.</source>
        <translation>%1 ya existe.</translation>
    </message>
    <message>
        <source>Save &amp;Elsewhere…</source>
        <translation>Guardar en &amp;otro lugar…</translation>
    </message>
    <message>
        <source>&amp;Replace It</source>
        <translation>&amp;Reemplazar</translation>
    </message>
    <message>
        <source>Cannot Save</source>
        <translation>No se puede guardar</translation>
    </message>
    <message>
        <source>%1

Your work is still here, and any earlier file is unchanged.</source>
        <translation>%1

Su trabajo sigue aquí, y cualquier archivo anterior está intacto.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Se guardó %1</translation>
    </message>
    <message>
        <source>Unsaved Work</source>
        <translation>Trabajo sin guardar</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>¿Desea guardar los cambios de %1?</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Descartar</translation>
    </message>
</context>
<context>
    <name>paretoscope::SlideDeck</name>
    <message>
        <source>Step %1 of %2 · %3</source>
        <translation>Paso %1 de %2 · %3</translation>
    </message>
</context>
<context>
    <name>paretoscope::SolutionPager</name>
    <message>
        <source>These solutions have the same values in every objective</source>
        <translation>Estas soluciones tienen los mismos valores en todos los objetivos</translation>
    </message>
    <message>
        <source>Previous solution of this point</source>
        <translation>Solución anterior de este punto</translation>
    </message>
    <message>
        <source>Next solution of this point</source>
        <translation>Solución siguiente de este punto</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 de %L2</translation>
    </message>
</context>
<context>
    <name>paretoscope::SolutionsTable</name>
    <message>
        <source>#</source>
        <translation>n.º</translation>
    </message>
    <message>
        <source>This point may yet be beaten</source>
        <translation>Este punto aún puede ser superado</translation>
    </message>
    <message>
        <source>(%L1 of %L2) %3</source>
        <translation>(%L1 de %L2) %3</translation>
    </message>
    <message>
        <source>Solutions</source>
        <translation>Soluciones</translation>
    </message>
    <message>
        <source>The efficient solutions are listed here once there are some.</source>
        <translation>Las soluciones eficientes aparecerán aquí cuando las haya.</translation>
    </message>
    <message>
        <source>The price of the step from the row above</source>
        <translation>El precio del paso desde la fila anterior</translation>
    </message>
    <message>
        <source>change from the row above</source>
        <translation>cambio respecto a la fila anterior</translation>
    </message>
    <message>
        <source>Each runs at least %1 % of its way apart from another of them</source>
        <translation>Cada una recorre al menos el %1 % de su camino aparte de otra de ellas</translation>
    </message>
    <message>
        <source>Only routes that really differ (%L1 of %L2)</source>
        <translation>Solo rutas realmente distintas (%L1 de %L2)</translation>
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
        <translation>Vea cuánto cuesta un objetivo en términos de otro.</translation>
    </message>
    <message>
        <source>Draw a network</source>
        <translation>Dibujar una red</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Abrir…</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Recientes</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Archivos recientes</translation>
    </message>
    <message>
        <source>Back to %1</source>
        <translation>Volver a %1</translation>
    </message>
    <message>
        <source>None yet. Drop files here.</source>
        <translation>Ninguno. Suelte archivos aquí.</translation>
    </message>
    <message>
        <source>Template workbook…</source>
        <translation>Plantilla…</translation>
    </message>
    <message>
        <source>Write a model</source>
        <translation>Escribir un modelo</translation>
    </message>
</context>
<context>
    <name>paretoscope::StartWords</name>
    <message>
        <source>%1 for %2</source>
        <translation>%1 para %2</translation>
    </message>
    <message>
        <source>Substituting for the basic variables gives the line of %1.</source>
        <translation>Al sustituir las variables básicas se obtiene la línea de %1.</translation>
    </message>
    <message>
        <source>The row of %1 is first written from its costs; %2 then clears it under the basic variables.</source>
        <translation>La fila de %1 se escribe primero con sus costes; luego %2 la anula bajo las variables básicas.</translation>
    </message>
    <message>
        <source>Slack and surplus variables make equations: %1.</source>
        <translation>Las variables de holgura y de exceso dan ecuaciones: %1.</translation>
    </message>
    <message>
        <source>The equations are solved for the first basis that was asked for.</source>
        <translation>Las ecuaciones están resueltas para la base inicial pedida.</translation>
    </message>
    <message>
        <source>Artificial variables complete the basis: %1. Each unit of them worsens the objective by a huge M.</source>
        <translation>Las variables artificiales completan la base: %1. Cada unidad de ellas empeora el objetivo en una M enorme.</translation>
    </message>
    <message>
        <source>Artificial variables complete the basis: %1. Phase 1 minimises their sum, %2.</source>
        <translation>Las variables artificiales completan la base: %1. La fase 1 minimiza su suma, %2.</translation>
    </message>
    <message>
        <source>The dual simplex needs reduced costs that are optimal. So until the basis is feasible it works on %1, in which the costs that would pay count as 0.</source>
        <translation>El símplex dual necesita costes reducidos óptimos. Por eso, hasta que la base sea factible, trabaja con %1, donde los costes que compensarían cuentan como 0.</translation>
    </message>
    <message>
        <source>This basis is feasible already, which leaves the dual simplex nothing to do.</source>
        <translation>Esta base ya es factible, así que el símplex dual no tiene nada que hacer.</translation>
    </message>
    <message>
        <source>Every variable is within its bounds, so the basis is feasible, and phase 1 ends.</source>
        <translation>Todas las variables están dentro de sus cotas, así que la base es factible y termina la fase 1.</translation>
    </message>
    <message>
        <source>%1 is 0, so no artificial variable is in use. The basis is feasible, and phase 1 ends.</source>
        <translation>%1 es 0, así que no se usa ninguna variable artificial. La base es factible y termina la fase 1.</translation>
    </message>
    <message>
        <source>Phase 2 brings the true costs back.</source>
        <translation>La fase 2 recupera los costes verdaderos.</translation>
    </message>
    <message>
        <source>Phase 2 drops the artificial columns, and brings the true costs back.</source>
        <translation>La fase 2 elimina las columnas artificiales y recupera los costes verdaderos.</translation>
    </message>
    <message>
        <source>An artificial variable that is still basic has to stay 0, so it leaves as soon as a pivot would change it.</source>
        <translation>Una variable artificial que siga en la base debe valer 0, así que sale en cuanto un pivote fuera a cambiarla.</translation>
    </message>
</context>
<context>
    <name>paretoscope::StepActions</name>
    <message>
        <source>S&amp;teps</source>
        <translation>&amp;Pasos</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>F&amp;irst Step</source>
        <translation>Pr&amp;imer paso</translation>
    </message>
    <message>
        <source>Shift+F7</source>
        <translation>Shift+F7</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Atrás</translation>
    </message>
    <message>
        <source>F7</source>
        <translation>F7</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Reproducir</translation>
    </message>
    <message>
        <source>&amp;Forward</source>
        <translation>Ade&amp;lante</translation>
    </message>
    <message>
        <source>F8</source>
        <translation>F8</translation>
    </message>
    <message>
        <source>&amp;Next Vertex</source>
        <translation>Vértice &amp;siguiente</translation>
    </message>
    <message>
        <source>F9</source>
        <translation>F9</translation>
    </message>
    <message>
        <source>Previous &amp;Vertex</source>
        <translation>&amp;Vértice anterior</translation>
    </message>
    <message>
        <source>Shift+F9</source>
        <translation>Shift+F9</translation>
    </message>
    <message>
        <source>&amp;Last Step</source>
        <translation>Últi&amp;mo paso</translation>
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
        <translation>Pis&amp;ta</translation>
    </message>
    <message>
        <source>Ctrl+H</source>
        <translation>Ctrl+H</translation>
    </message>
    <message>
        <source>Take It &amp;Anyway</source>
        <translation>&amp;Forzar</translation>
    </message>
    <message>
        <source>Alt+Return</source>
        <translation>Alt+Return</translation>
    </message>
    <message>
        <source>&amp;Undo Choice</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>Alt+Left</source>
        <translation>Alt+Left</translation>
    </message>
    <message>
        <source>Nothing Enters</source>
        <translation>Nada entra</translation>
    </message>
    <message>
        <source>Option&amp;s</source>
        <translation>&amp;Opciones</translation>
    </message>
    <message>
        <source>Hand&amp;out</source>
        <translation>Ap&amp;untes</translation>
    </message>
    <message>
        <source>All Steps &amp;with Answers…</source>
        <translation>Todos los pasos con &amp;respuestas…</translation>
    </message>
    <message>
        <source>&amp;Copy This Table for a Spreadsheet</source>
        <translation>&amp;Copiar esta tabla para una hoja de cálculo</translation>
    </message>
    <message>
        <source>Copy This Table as &amp;LaTeX</source>
        <translation>Copiar esta tabla como &amp;LaTeX</translation>
    </message>
    <message>
        <source>Copy This Table as &amp;Markdown</source>
        <translation>Copiar esta tabla como &amp;Markdown</translation>
    </message>
    <message>
        <source>F4</source>
        <translation>F4</translation>
    </message>
    <message>
        <source>Let &amp;Me Try</source>
        <translation>Déjeme &amp;probar</translation>
    </message>
    <message>
        <source>Take the steps yourself, with the answer hidden (Ctrl+L). For problems of teaching size.</source>
        <translation>Dé los pasos usted, con la respuesta oculta (Ctrl+L). Para problemas de tamaño didáctico.</translation>
    </message>
    <message>
        <source>Pivot on Any &amp;Cell</source>
        <translation>Pivotar en cualquier &amp;celda</translation>
    </message>
    <message>
        <source>Ctrl+Shift+L</source>
        <translation>Ctrl+Shift+L</translation>
    </message>
    <message>
        <source>Save Attemp&amp;t…</source>
        <translation>&amp;Guardar el intento…</translation>
    </message>
    <message>
        <source>&amp;Replay Attempt</source>
        <translation>Reproducir el i&amp;ntento</translation>
    </message>
    <message>
        <source>New &amp;Exercises…</source>
        <translation>Nuevos e&amp;jercicios…</translation>
    </message>
    <message>
        <source>Mar&amp;k Attempts…</source>
        <translation>Calificar int&amp;entos…</translation>
    </message>
    <message>
        <source>W&amp;orksheet…</source>
        <translation>&amp;Hoja de trabajo…</translation>
    </message>
    <message>
        <source>&amp;Slides…</source>
        <translation>&amp;Diapositivas…</translation>
    </message>
</context>
<context>
    <name>paretoscope::StepsPanel</name>
    <message>
        <source>Explanation</source>
        <translation>Explicación</translation>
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
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Steps a second while playing</source>
        <translation>Pasos por segundo al reproducir</translation>
    </message>
    <message>
        <source>%1/s</source>
        <translation>%1/s</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
    </message>
    <message>
        <source>Solving… The steps appear when the run ends or is stopped.</source>
        <translation>Resolviendo… Los pasos aparecen cuando la ejecución termina o se detiene.</translation>
    </message>
    <message>
        <source>There are no steps until the problem can be solved.</source>
        <translation>No hay pasos hasta que el problema pueda resolverse.</translation>
    </message>
    <message>
        <source>%1 solves whole problems at a time, and has no pivots to show. Choose the method Automatic.</source>
        <translation>El método %1 resuelve problemas completos y no tiene pivoteos que mostrar. Elija el método Automático.</translation>
    </message>
    <message>
        <source>No step was needed to see this. %1</source>
        <translation>No hizo falta ningún paso para verlo. %1</translation>
    </message>
    <message>
        <source>Press Solve to run the method and record its steps.</source>
        <translation>Pulse Resolver para ejecutar el método y registrar sus pasos.</translation>
    </message>
    <message>
        <source>Your turn · %1</source>
        <translation>Su turno · %1</translation>
    </message>
    <message>
        <source>Step %1 of %2 · %3</source>
        <translation>Paso %1 de %2 · %3</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Pasos</translation>
    </message>
    <message>
        <source>Move %1 of %2 · %3</source>
        <translation>Jugada %1 de %2 · %3</translation>
    </message>
</context>
<context>
    <name>paretoscope::TablePane</name>
    <message>
        <source>Filter</source>
        <translation>Filtrar</translation>
    </message>
    <message>
        <source>Filter for %1</source>
        <translation>Filtro de %1</translation>
    </message>
</context>
<context>
    <name>paretoscope::TablePasting</name>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
    <message>
        <source>Update the Matching Rows?</source>
        <translation>¿Actualizar las filas coincidentes?</translation>
    </message>
    <message>
        <source>The network already has %L1 of these %L2 rows. Updating gives those the new values, and adds the others.</source>
        <translation>La red ya tiene %L1 de estas %L2 filas. Actualizar les da los nuevos valores y añade las demás.</translation>
    </message>
    <message>
        <source>&amp;Update Them</source>
        <translation>Ac&amp;tualizarlas</translation>
    </message>
    <message>
        <source>&amp;Add All as New</source>
        <translation>Añadir todas como &amp;nuevas</translation>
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
        <translation>LD</translation>
    </message>
    <message>
        <source>Dictionary</source>
        <translation>Diccionario</translation>
    </message>
    <message>
        <source>Tableau</source>
        <translation>Tabla símplex</translation>
    </message>
    <message>
        <source>its cost</source>
        <translation>su coste</translation>
    </message>
    <message>
        <source>value</source>
        <translation>valor</translation>
    </message>
    <message>
        <source>ratio</source>
        <translation>cociente</translation>
    </message>
    <message>
        <source>row operation</source>
        <translation>operación de fila</translation>
    </message>
    <message>
        <source>stands at</source>
        <translation>vale</translation>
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
        <translation>%1 (fija)</translation>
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
        <translation>cota propia</translation>
    </message>
    <message>
        <source>Inverse of the basis</source>
        <translation>Inversa de la base</translation>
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
        <translation>Elegir</translation>
    </message>
    <message>
        <source>click or drag round items, and drag nodes to move them. Shift picks more.</source>
        <translation>haga clic en los elementos o rodéelos, y arrastre los nodos para moverlos. Mayús amplía la selección.</translation>
    </message>
    <message>
        <source>Node</source>
        <translation>Nodo</translation>
    </message>
    <message>
        <source>each click adds one</source>
        <translation>cada clic añade uno</translation>
    </message>
    <message>
        <source>Arc</source>
        <translation>Arco</translation>
    </message>
    <message>
        <source>each drag adds one, and any node it lacks</source>
        <translation>cada arrastre añade uno, con los nodos que le falten</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Mano</translation>
    </message>
    <message>
        <source>drag to move the view. The middle button does that with any tool.</source>
        <translation>arrastre para mover la vista. El botón central lo hace con cualquier herramienta.</translation>
    </message>
    <message>
        <source>Snap</source>
        <translation>Ajustar</translation>
    </message>
    <message>
        <source>nodes land on a grid</source>
        <translation>los nodos se colocan en una cuadrícula</translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation>Organizar</translation>
    </message>
    <message>
        <source>lay the whole network out anew</source>
        <translation>volver a distribuir toda la red</translation>
    </message>
</context>
<context>
    <name>paretoscope::TransportLesson</name>
    <message>
        <source>Transportation table</source>
        <translation>Tabla de transporte</translation>
    </message>
    <message>
        <source>demand</source>
        <translation>demanda</translation>
    </message>
    <message>
        <source>supply</source>
        <translation>oferta</translation>
    </message>
    <message>
        <source>Cells that improve %1</source>
        <translation>Celdas que mejoran %1</translation>
    </message>
    <message>
        <source>cell</source>
        <translation>celda</translation>
    </message>
    <message>
        <source>λ</source>
        <translation>λ</translation>
    </message>
    <message>
        <source>The first plan comes to %1. Its shipments are bold.</source>
        <translation>El plan inicial suma %1. Sus envíos van en negrita.</translation>
    </message>
    <message>
        <source>Starting from u = 0 in the first row, u + v equals the cost in each of their cells. Every other cell shows its reduced cost, cost − u − v, in brackets.</source>
        <translation>Partiendo de u = 0 en la primera fila, u + v es igual al coste en cada una de sus celdas. Las demás muestran entre paréntesis su coste reducido, coste − u − v.</translation>
    </message>
    <message>
        <source>%1 is the north-west corner of what is still open.</source>
        <translation>%1 es la esquina noroeste de lo que sigue abierto.</translation>
    </message>
    <message>
        <source>Only one line is still open, and %1 is its best cell.</source>
        <translation>Solo queda una línea abierta, y %1 es su mejor celda.</translation>
    </message>
    <message>
        <source>%1 has the largest penalty, %2, and its best open cell is %3.</source>
        <translation>%1 tiene la mayor penalización, %2, y su mejor celda abierta es %3.</translation>
    </message>
    <message>
        <source>Vogel’s method</source>
        <translation>el método de Vogel</translation>
    </message>
    <message>
        <source>the north-west corner rule</source>
        <translation>la regla de la esquina noroeste</translation>
    </message>
    <message>
        <source>penalty</source>
        <translation>penalización</translation>
    </message>
    <message>
        <source>—</source>
        <translation>—</translation>
    </message>
    <message>
        <source>Each cell has its cost in the corner. A line’s penalty is the gap between its two best open cells in %1.</source>
        <translation>Cada celda lleva su coste en la esquina. La penalización de una línea es la diferencia entre sus dos mejores celdas abiertas en %1.</translation>
    </message>
    <message>
        <source>Each cell has its cost in the corner. The margins show what is still to be sent and received.</source>
        <translation>Cada celda lleva su coste en la esquina. Los márgenes muestran lo que queda por enviar y recibir.</translation>
    </message>
    <message>
        <source>It gets %1, the lesser of the supply %2 and the demand %3, which closes %4.</source>
        <translation>Recibe %1, el menor entre la oferta %2 y la demanda %3, lo que cierra %4.</translation>
    </message>
    <message>
        <source>Both are used up, but only one is closed. The other gets a basic cell with 0, so that the basis stays complete.</source>
        <translation>Ambas se agotan, pero solo se cierra una. La otra recibe una celda básica con 0, para que la base quede completa.</translation>
    </message>
    <message>
        <source>Find a first plan by Vogel’s method.</source>
        <translation>Halle un plan inicial por el método de Vogel.</translation>
    </message>
    <message>
        <source>Find a first plan by the north-west corner rule.</source>
        <translation>Halle un plan inicial por la regla de la esquina noroeste.</translation>
    </message>
    <message>
        <source>Improve it with u, v and the stepping-stone loop.</source>
        <translation>Mejórelo con u, v y el circuito de reasignación.</translation>
    </message>
    <message>
        <source>Take the best open cell of the line with the largest penalty.</source>
        <translation>Tome la mejor celda abierta de la línea con mayor penalización.</translation>
    </message>
    <message>
        <source>Take the open cell that is furthest up and to the left.</source>
        <translation>Tome la celda abierta situada más arriba y a la izquierda.</translation>
    </message>
    <message>
        <source>Click the cell that gets the next shipment.</source>
        <translation>Haga clic en la celda que recibe el siguiente envío.</translation>
    </message>
</context>
<context>
    <name>paretoscope::TreeLesson</name>
    <message>
        <source>Search tree</source>
        <translation>Árbol de búsqueda</translation>
    </message>
    <message>
        <source>split</source>
        <translation>ramificado</translation>
    </message>
    <message>
        <source>split by objectives</source>
        <translation>ramificado por objetivos</translation>
    </message>
    <message>
        <source>infeasible</source>
        <translation>infactible</translation>
    </message>
    <message>
        <source>solved</source>
        <translation>resuelto</translation>
    </message>
    <message>
        <source>%1 open</source>
        <translation>%1 abierto</translation>
    </message>
    <message>
        <source>%1 closed</source>
        <translation>%1 cerrado</translation>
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
        <translation> y </translation>
    </message>
    <message>
        <source>No solution meets this, so the frontier ends here.</source>
        <translation>Ninguna solución cumple esto, así que la frontera termina aquí.</translation>
    </message>
    <message>
        <source>Pruned: not even fractions meet all this.</source>
        <translation>Podado: ni siquiera con fracciones se cumple todo esto.</translation>
    </message>
    <message>
        <source>Every integer variable is fixed, so this is a single solution, and the branch ends.</source>
        <translation>Todas las variables enteras están fijadas, así que es una única solución y la rama termina.</translation>
    </message>
    <message>
        <source>The best %1 within that limit gives the point %2. The next limit lies one step beyond it.</source>
        <translation>El mejor valor de %1 dentro de ese límite da el punto %2. El límite siguiente queda un paso más allá.</translation>
    </message>
    <message>
        <source>Each child minimises one objective under a limit on the other.</source>
        <translation>Cada hijo minimiza un objetivo con un límite en el otro.</translation>
    </message>
    <message>
        <source>It may still hold a new point.</source>
        <translation>Aún puede contener un punto nuevo.</translation>
    </message>
    <message>
        <source>It branches on the arc %1: open in one child, closed in the other.</source>
        <translation>Se ramifica en el arco %1: abierto en un hijo, cerrado en el otro.</translation>
    </message>
    <message>
        <source>No variable is fractional, so it branches on %1, which is not fixed yet.</source>
        <translation>Ninguna variable es fraccionaria, así que se ramifica en %1, que aún no está fijada.</translation>
    </message>
    <message>
        <source>It branches on %1, above and below the %2 that the relaxation suggests.</source>
        <translation>Se ramifica en %1, por encima y por debajo del valor %2 que sugiere la relajación.</translation>
    </message>
    <message>
        <source>Fixings</source>
        <translation>Fijaciones</translation>
    </message>
    <message>
        <source>node</source>
        <translation>nodo</translation>
    </message>
    <message>
        <source>fixes</source>
        <translation>fija</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nada</translation>
    </message>
    <message>
        <source>upper bound set</source>
        <translation>conjunto cota superior</translation>
    </message>
    <message>
        <source>New points found here: %L1. The upper bound set now has %L2.</source>
        <translation>Puntos nuevos hallados aquí: %L1. El conjunto cota superior tiene ahora %L2.</translation>
    </message>
    <message>
        <source>the search tree</source>
        <translation>árbol de búsqueda</translation>
    </message>
    <message>
        <source>No node is open, so the upper bound set is the frontier.</source>
        <translation>No queda ningún nodo abierto, así que el conjunto cota superior es la frontera.</translation>
    </message>
    <message>
        <source>The bound sets are named as for minimising: “lower” means better.</source>
        <translation>Los conjuntos cota se nombran como al minimizar: «inferior» significa mejor.</translation>
    </message>
    <message>
        <source>Node %1 adds %2 to node %3.</source>
        <translation>El nodo %1 añade al nodo %3: %2.</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>ningún límite</translation>
    </message>
    <message>
        <source>Only solutions with %1 could be new here.</source>
        <translation>Aquí solo podrían ser nuevas las soluciones con %1.</translation>
    </message>
    <message>
        <source>Cover cuts added: %L1.</source>
        <translation>Cortes de cubrimiento añadidos: %L1.</translation>
    </message>
    <message>
        <source>before cuts</source>
        <translation>antes de los cortes</translation>
    </message>
    <message>
        <source>point found</source>
        <translation>punto hallado</translation>
    </message>
    <message>
        <source>lower bound set</source>
        <translation>conjunto cota inferior</translation>
    </message>
    <message>
        <source>the node’s limits</source>
        <translation>límites del nodo</translation>
    </message>
    <message>
        <source>Pruned: its lower bound set is nowhere better than the upper bound set, so all it could hold is dominated by the points and segments found.</source>
        <translation>Podado: su conjunto cota inferior no es mejor en ningún lugar que el conjunto cota superior, así que todo lo que podría contener está dominado por los puntos y segmentos hallados.</translation>
    </message>
    <message>
        <source>Every integer variable is fixed, so this is a single integer plan, and the branch ends.</source>
        <translation>Todas las variables enteras están fijadas, así que este es un solo plan entero y la rama termina.</translation>
    </message>
    <message>
        <source>Its lower bound set is better than the upper bound set in %L1 separate places. Each becomes a child of its own.</source>
        <translation>Su conjunto cota inferior es mejor que el conjunto cota superior en %L1 lugares separados. Cada uno pasa a ser un hijo propio.</translation>
    </message>
    <message>
        <source>a new plan’s own frontier</source>
        <translation>frontera propia de un plan nuevo</translation>
    </message>
    <message>
        <source>The relaxation has whole numbers here. With those fixed, the simplex sweeps the plan’s own frontier, and its better parts join the upper bound set. Plans in that set: %L1.</source>
        <translation>La relajación tiene aquí números enteros. Con ellos fijados, el símplex barre la frontera propia del plan, y sus mejores partes se unen al conjunto cota superior. Planes en ese conjunto: %L1.</translation>
    </message>
    <message>
        <source>Weights for which the solver tightened the bound: %L1.</source>
        <translation>Pesos para los que el solucionador ajustó la cota: %L1.</translation>
    </message>
    <message>
        <source>pruned</source>
        <translation>podado</translation>
    </message>
    <message>
        <source>limits</source>
        <translation>límites</translation>
    </message>
    <message>
        <source>%1 in steps of %2</source>
        <translation>%1 en pasos de %2</translation>
    </message>
    <message>
        <source>Whole numbers move %1, so only a gain of a full step counts.</source>
        <translation>Los enteros mueven %1, así que solo cuenta una ganancia de un paso completo.</translation>
    </message>
    <message>
        <source>Pruned: it holds nothing better than the incumbent, %1.</source>
        <translation>Podado: no contiene nada mejor que la incumbente, %1.</translation>
    </message>
    <message>
        <source>Pruned: its lower bound set reaches none of the places where a new point could lie.</source>
        <translation>Podado: su conjunto cota inferior no alcanza ningún lugar donde pudiera haber un punto nuevo.</translation>
    </message>
    <message>
        <source>Its lower bound set reaches %L1 of the places where a new point could lie. Pareto branching makes a child for each.</source>
        <translation>Su conjunto cota inferior alcanza %L1 de los lugares donde podría haber un punto nuevo. La ramificación de Pareto crea un hijo para cada uno.</translation>
    </message>
    <message>
        <source>worst for a new point</source>
        <translation>lo peor para un punto nuevo</translation>
    </message>
    <message>
        <source>Rounding its solution gives the new incumbent, %1.</source>
        <translation>Al redondear su solución se obtiene la nueva incumbente, %1.</translation>
    </message>
    <message>
        <source>No node is open, so nothing can beat the incumbent.</source>
        <translation>No queda ningún nodo abierto, así que nada puede superar a la incumbente.</translation>
    </message>
    <message>
        <source>The root stands for the whole problem, with fractions allowed and its rows tightened as far as whole numbers permit.</source>
        <translation>La raíz representa todo el problema, admitiendo fracciones y con las filas tan ajustadas como permiten los enteros.</translation>
    </message>
    <message>
        <source>Its bound is %1.</source>
        <translation>Su cota es %1.</translation>
    </message>
    <message>
        <source>The relaxation has no end, and there is a solution in whole numbers.</source>
        <translation>La relajación no está acotada, y hay una solución entera.</translation>
    </message>
</context>
<context>
    <name>paretoscope::TreeSheets</name>
    <message>
        <source>Reduced costs</source>
        <translation>Costes reducidos</translation>
    </message>
    <message>
        <source>arc</source>
        <translation>arco</translation>
    </message>
    <message>
        <source>at</source>
        <translation>cota</translation>
    </message>
    <message>
        <source>shortfall</source>
        <translation>infactibilidad</translation>
    </message>
    <message>
        <source>λ</source>
        <translation>λ</translation>
    </message>
    <message>
        <source>lower</source>
        <translation>inferior</translation>
    </message>
    <message>
        <source>upper</source>
        <translation>superior</translation>
    </message>
    <message>
        <source>Cycle</source>
        <translation>Ciclo</translation>
    </message>
    <message>
        <source>cycle</source>
        <translation>ciclo</translation>
    </message>
    <message>
        <source>way</source>
        <translation>sentido</translation>
    </message>
    <message>
        <source>carries</source>
        <translation>flujo</translation>
    </message>
    <message>
        <source>bounds</source>
        <translation>cotas</translation>
    </message>
    <message>
        <source>room</source>
        <translation>margen</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>—</source>
        <translation>—</translation>
    </message>
    <message>
        <source>Tree</source>
        <translation>Árbol</translation>
    </message>
    <message>
        <source>tree arc</source>
        <translation>arco del árbol</translation>
    </message>
    <message>
        <source>Potentials</source>
        <translation>Potenciales</translation>
    </message>
    <message>
        <source>node</source>
        <translation>nodo</translation>
    </message>
    <message>
        <source>potentials</source>
        <translation>potenciales</translation>
    </message>
</context>
<context>
    <name>paretoscope::UsagePanel</name>
    <message>
        <source>arc</source>
        <translation>arco</translation>
    </message>
    <message>
        <source>variable</source>
        <translation>variable</translation>
    </message>
    <message>
        <source>is in</source>
        <translation>está en</translation>
    </message>
    <message>
        <source>solutions</source>
        <translation>soluciones</translation>
    </message>
    <message>
        <source>Unless all solutions are listed, there is one for each point</source>
        <translation>Salvo que se enumeren todas las soluciones, hay una por punto</translation>
    </message>
    <message>
        <source>every</source>
        <translation>todas</translation>
    </message>
    <message>
        <source>some</source>
        <translation>algunas</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguna</translation>
    </message>
    <message>
        <source>Usage</source>
        <translation>Uso</translation>
    </message>
    <message>
        <source>Only in the selection</source>
        <translation>Solo en la selección</translation>
    </message>
    <message>
        <source>This is known once there is a frontier.</source>
        <translation>Esto se sabrá cuando haya una frontera.</translation>
    </message>
    <message>
        <source>In every efficient solution: %L1. In some: %L2. In none: %L3. Pick a row to mark the points that use it.</source>
        <translation>En todas las soluciones eficientes: %L1. En algunas: %L2. En ninguna: %L3. Elija una fila para marcar los puntos que la usan.</translation>
    </message>
    <message>
        <source>In every solution listed: %L1. In some: %L2. In none: %L3. Pick a row to mark the points that use it.</source>
        <translation>En todas las soluciones enumeradas: %L1. En algunas: %L2. En ninguna: %L3. Elija una fila para marcar los puntos que la usan.</translation>
    </message>
    <message>
        <source>flow</source>
        <translation>flujo</translation>
    </message>
    <message>
        <source>value</source>
        <translation>valor</translation>
    </message>
    <message>
        <source>This result has only its points.</source>
        <translation>Este resultado solo tiene sus puntos.</translation>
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
        <translation>ninguno</translation>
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
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>variable</source>
        <translation>variable</translation>
    </message>
    <message>
        <source>value</source>
        <translation>valor</translation>
    </message>
    <message>
        <source>limits</source>
        <translation>límites</translation>
    </message>
</context>
<context>
    <name>paretoscope::VariationLesson</name>
    <message>
        <source>infeasible</source>
        <translation>infactible</translation>
    </message>
    <message>
        <source>unbounded</source>
        <translation>no acotado</translation>
    </message>
    <message>
        <source>%1 = %2</source>
        <translation>%1 = %2</translation>
    </message>
    <message>
        <source>That is the end of the range.</source>
        <translation>Ese es el final del intervalo.</translation>
    </message>
    <message>
        <source>At %1, %2 reaches its bound, and no column can mend its row. Beyond that the problem is infeasible.</source>
        <translation>En %1, %2 alcanza su cota y ninguna columna puede arreglar su fila. Más allá el problema es infactible.</translation>
    </message>
    <message>
        <source>At %1, %2 reaches its bound and leaves. By the dual ratio test, %3 enters.</source>
        <translation>En %1, %2 alcanza su cota y sale. Por la prueba del cociente dual, entra %3.</translation>
    </message>
    <message>
        <source>At %1, the reduced cost of %2 reaches 0, and it enters.</source>
        <translation>En %1, el coste reducido de %2 llega a 0, y entra.</translation>
    </message>
    <message>
        <source>Nothing blocks it, so beyond that the problem is unbounded.</source>
        <translation>Nada la bloquea, así que más allá el problema no está acotado.</translation>
    </message>
    <message>
        <source>It reaches its own other bound first.</source>
        <translation>Alcanza antes su propia otra cota.</translation>
    </message>
    <message>
        <source>By the ratio test, %1 leaves.</source>
        <translation>Por la prueba del cociente, sale %1.</translation>
    </message>
    <message>
        <source>varying %1</source>
        <translation>variando %1</translation>
    </message>
    <message>
        <source>Now %1 stands for the limit of %2, and rises from %3.</source>
        <translation>Ahora %1 representa el límite de %2, y crece desde %3.</translation>
    </message>
    <message>
        <source>Now %1 stands for the cost of %2, and rises from %3.</source>
        <translation>Ahora %1 representa el coste de %2, y crece desde %3.</translation>
    </message>
    <message>
        <source>This basis is optimal for %1 ≤ %2 ≤ %3, with %4 = %5.</source>
        <translation>Esta base es óptima para %1 ≤ %2 ≤ %3, con %4 = %5.</translation>
    </message>
    <message>
        <source>This basis is optimal only at %1 = %2.</source>
        <translation>Esta base solo es óptima en %1 = %2.</translation>
    </message>
</context>
<context>
    <name>paretoscope::VariationPanel</name>
    <message>
        <source>limit of %1</source>
        <translation>límite de %1</translation>
    </message>
    <message>
        <source>cost of %1</source>
        <translation>coste de %1</translation>
    </message>
    <message>
        <source>unbounded</source>
        <translation>no acotado</translation>
    </message>
    <message>
        <source>infeasible</source>
        <translation>infactible</translation>
    </message>
    <message>
        <source>now</source>
        <translation>ahora</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Show the Pivots</source>
        <translation>Ver los pivotes</translation>
    </message>
    <message>
        <source>The least value</source>
        <translation>El valor mínimo</translation>
    </message>
    <message>
        <source>The greatest value</source>
        <translation>El valor máximo</translation>
    </message>
    <message>
        <source>The best value over the range</source>
        <translation>El mejor valor en el intervalo</translation>
    </message>
    <message>
        <source>to</source>
        <translation>a</translation>
    </message>
    <message>
        <source>Vary</source>
        <translation>Variar</translation>
    </message>
    <message>
        <source>from</source>
        <translation>de</translation>
    </message>
    <message>
        <source>for the best</source>
        <translation>para el mejor</translation>
    </message>
    <message>
        <source>The range needs two numbers, the smaller first.</source>
        <translation>El intervalo necesita dos números, primero el menor.</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nada</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Resolviendo…</translation>
    </message>
    <message>
        <source>Choose a limit or a cost, and see the best value over its range.</source>
        <translation>Elija un límite o un coste, y vea el mejor valor en su intervalo.</translation>
    </message>
    <message>
        <source>There is no best value anywhere in this range.</source>
        <translation>No hay un mejor valor en ningún lugar de este intervalo.</translation>
    </message>
</context>
<context>
    <name>paretoscope::WaypointBar</name>
    <message>
        <source>via</source>
        <translation>por</translation>
    </message>
    <message>
        <source>Add a node to pass through</source>
        <translation>Añadir un nodo por el que pasar</translation>
    </message>
    <message>
        <source>avoiding</source>
        <translation>evitando</translation>
    </message>
    <message>
        <source>Add a node to avoid</source>
        <translation>Añadir un nodo que evitar</translation>
    </message>
    <message>
        <source>add a node</source>
        <translation>añadir un nodo</translation>
    </message>
    <message>
        <source>%1 ×</source>
        <translation>%1 ×</translation>
    </message>
    <message>
        <source>Take out %1</source>
        <translation>Quitar %1</translation>
    </message>
</context>
<context>
    <name>paretoscope::WeightStrip</name>
    <message>
        <source>Which point is best for which weight</source>
        <translation>Qué punto es el mejor para cada peso</translation>
    </message>
    <message>
        <source>The point that is best for λ × the first objective + (1 − λ) × the second. Where some range would be too narrow to see, all are drawn equally wide.</source>
        <translation>El mejor punto para λ × el primer objetivo + (1 − λ) × el segundo. Si algún intervalo es demasiado estrecho para verse, todos se dibujan igual de anchos.</translation>
    </message>
    <message>
        <source>λ = 1</source>
        <translation>λ = 1</translation>
    </message>
    <message>
        <source>still to come</source>
        <translation>pendiente</translation>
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
        <translation>n.º&#xa0;%1</translation>
    </message>
    <message>
        <source>λ = %1</source>
        <translation>λ = %1</translation>
    </message>
    <message>
        <source>not to scale</source>
        <translation>no a escala</translation>
    </message>
</context>
<context>
    <name>paretoscope::WhatIfPanel</name>
    <message>
        <source>Baselines</source>
        <translation>Referencias</translation>
    </message>
    <message>
        <source>Keep as a baseline</source>
        <translation>Guardar como referencia</translation>
    </message>
    <message>
        <source>Differences from the baselines</source>
        <translation>Diferencias con las referencias</translation>
    </message>
    <message>
        <source>Keep the frontier as a baseline, then edit the problem or switch off a link. The chart shows both, and the difference is summed up here.</source>
        <translation>Guarde la frontera como referencia y luego edite el problema o desactive un arco. El gráfico muestra ambas, y aquí se resume la diferencia.</translation>
    </message>
    <message>
        <source>Remove Baseline</source>
        <translation>Quitar referencia</translation>
    </message>
    <message>
        <source>Change Baseline</source>
        <translation>Cambiar referencia</translation>
    </message>
    <message>
        <source>Baseline %1</source>
        <translation>Referencia %1</translation>
    </message>
    <message>
        <source>Keep Baseline</source>
        <translation>Guardar referencia</translation>
    </message>
    <message>
        <source>“%1” is compared once there is a result.</source>
        <translation>«%1» se comparará cuando haya un resultado.</translation>
    </message>
</context>
<context>
    <name>paretoscope::WorkbookDialog</name>
    <message>
        <source>arcs (lanes or links)</source>
        <translation>arcos (trayectos o enlaces)</translation>
    </message>
    <message>
        <source>nodes (sites or places)</source>
        <translation>nodos (centros o lugares)</translation>
    </message>
    <message>
        <source>demands between nodes</source>
        <translation>demandas entre nodos</translation>
    </message>
    <message>
        <source>a matrix of costs</source>
        <translation>una matriz de costes</translation>
    </message>
    <message>
        <source>nothing to read</source>
        <translation>nada que leer</translation>
    </message>
    <message>
        <source>origin</source>
        <translation>origen</translation>
    </message>
    <message>
        <source>destination</source>
        <translation>destino</translation>
    </message>
    <message>
        <source>amount</source>
        <translation>cantidad</translation>
    </message>
    <message>
        <source>not read</source>
        <translation>no se lee</translation>
    </message>
    <message>
        <source>from node</source>
        <translation>nodo origen</translation>
    </message>
    <message>
        <source>to node</source>
        <translation>nodo destino</translation>
    </message>
    <message>
        <source>lower bound</source>
        <translation>cota inferior</translation>
    </message>
    <message>
        <source>node</source>
        <translation>nodo</translation>
    </message>
    <message>
        <source>label</source>
        <translation>etiqueta</translation>
    </message>
    <message>
        <source>supply</source>
        <translation>oferta</translation>
    </message>
    <message>
        <source>demand</source>
        <translation>demanda</translation>
    </message>
    <message>
        <source>latitude</source>
        <translation>latitud</translation>
    </message>
    <message>
        <source>longitude</source>
        <translation>longitud</translation>
    </message>
    <message>
        <source>zone</source>
        <translation>zona</translation>
    </message>
    <message>
        <source>capacity</source>
        <translation>capacidad</translation>
    </message>
    <message>
        <source>attribute</source>
        <translation>atributo</translation>
    </message>
    <message>
        <source>What the Sheets Hold</source>
        <translation>Qué contienen las hojas</translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation>Hojas</translation>
    </message>
    <message>
        <source>The first rows</source>
        <translation>Las primeras filas</translation>
    </message>
    <message>
        <source>This sheet &amp;holds</source>
        <translation>Esta &amp;hoja contiene</translation>
    </message>
    <message>
        <source>%1 will be read like this. Change whatever is not as you meant it.</source>
        <translation>%1 se leerá así. Cambie lo que no sea como usted pretendía.</translation>
    </message>
    <message>
        <source>Meaning of column %1</source>
        <translation>Significado de la columna %1</translation>
    </message>
    <message>
        <source>%1, rows: %L2
    %3</source>
        <translation>%1, filas: %L2
    %3</translation>
    </message>
    <message>
        <source>A capacity limits what leaves the node. An attribute can go into an objective, such as a fixed cost of opening.</source>
        <translation>Una capacidad limita lo que sale del nodo. Un atributo puede entrar en un objetivo, como un coste fijo de apertura.</translation>
    </message>
    <message>
        <source>An attribute with numbers can be an objective. One with words tells arcs between the same nodes apart.</source>
        <translation>Un atributo con números puede ser un objetivo. Uno con palabras distingue los arcos entre los mismos nodos.</translation>
    </message>
    <message>
        <source>Each amount goes from its origin to its destination, and all share the capacities.</source>
        <translation>Cada cantidad va de su origen a su destino, y todas comparten las capacidades.</translation>
    </message>
    <message>
        <source>Each cell is an arc from its row to its column.</source>
        <translation>Cada celda es un arco de su fila a su columna.</translation>
    </message>
    <message>
        <source>If this sheet is part of the network, say above what it holds.</source>
        <translation>Si esta hoja forma parte de la red, indique arriba qué contiene.</translation>
    </message>
</context>
</TS>
