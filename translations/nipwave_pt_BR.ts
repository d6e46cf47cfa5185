<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR">
<context>
    <name>Nipwave</name>
    <message>
        <source>CDP %1 has no coherent reflection near %2 s.</source>
        <translation>O CDP %1 não tem reflexão coerente perto de %2 s.</translation>
    </message>
    <message>
        <source>The events of CDP %1 are flat: it seems to be corrected for NMO already. Eta needs the gather without that correction.</source>
        <translation>Os eventos do CDP %1 são horizontais: ele parece já ter correção de NMO. O eta requer a família sem essa correção.</translation>
    </message>
    <message>
        <source>No reflection stands out from the noise at CDP %1. A wider supergather, a band-pass or AGC may bring one out.</source>
        <translation>Nenhuma reflexão se destaca do ruído no CDP %1. Uma superfamília mais larga, um passa-banda ou AGC podem revelar alguma.</translation>
    </message>
    <message>
        <source>%1: the velocity (--%2) of %3 is not a seismic one. Give it in %4.</source>
        <translation>%1: a velocidade (--%2) de %3 não é sísmica. Informe-a em %4.</translation>
    </message>
    <message>
        <source>The lowest velocity (--vmin), %1, must be below the highest (--vmax), %2.</source>
        <translation>A velocidade mínima (--vmin), %1, deve ser menor que a máxima (--vmax), %2.</translation>
    </message>
    <message>
        <source>%1 has too few samples after time zero to hold a reflection.</source>
        <translation>%1 tem poucas amostras após o tempo zero para conter uma reflexão.</translation>
    </message>
    <message>
        <source>%1: the times (--time) %2 to %3 s hold no sample. The traces run from %4 to %5 s.</source>
        <translation>%1: os tempos (--time) de %2 a %3 s não contêm amostras. Os traços vão de %4 a %5 s.</translation>
    </message>
    <message>
        <source>%1: the event (--events) at %2 s is outside the traces, which run from %3 to %4 s.</source>
        <translation>%1: o evento (--events) em %2 s está fora dos traços, que vão de %3 a %4 s.</translation>
    </message>
    <message>
        <source>%1: the frequency (--frequency) of %2 Hz is outside what the traces can hold, %3 to %4 Hz.</source>
        <translation>%1: a frequência (--frequency) de %2 Hz está fora do que os traços comportam, de %3 a %4 Hz.</translation>
    </message>
    <message>
        <source>%1: CDP %2 has %3 live traces within the largest offset, and a moveout needs %4. Choose another CDP, a wider supergather (--supergather) or a larger offset (--max-offset).</source>
        <translation>%1: o CDP %2 tem %3 traços vivos dentro do afastamento máximo, e um sobretempo requer %4. Escolha outro CDP, uma superfamília mais larga (--supergather) ou um afastamento maior (--max-offset).</translation>
    </message>
    <message>
        <source>%1: the traces of CDP %2 all have the offset %3 %4, so they show no moveout. Put coordinates or offsets in the headers, or give the whole line.</source>
        <translation>%1: todos os traços do CDP %2 têm afastamento de %3 %4, e por isso não mostram sobretempo. Ponha coordenadas ou afastamentos nos cabeçalhos, ou forneça a linha inteira.</translation>
    </message>
    <message>
        <source>The spread is too short to resolve eta: that takes offsets of 1.5 times the depth.</source>
        <translation>O lanço é curto demais para resolver eta: são necessários afastamentos de 1,5 vez a profundidade.</translation>
    </message>
    <message>
        <source>The spread is too short to resolve eta at this scatter of the traveltimes.</source>
        <translation>O lanço é curto demais para resolver eta com esta dispersão dos tempos de trânsito.</translation>
    </message>
    <message>
        <source>No plausible eta explains this moveout.</source>
        <translation>Nenhum eta plausível explica este sobretempo.</translation>
    </message>
    <message>
        <source>The iteration diverged. The joint fit does not need it.</source>
        <translation>A iteração divergiu. O ajuste conjunto não precisa dela.</translation>
    </message>
    <message>
        <source>Too few near offsets for the first of the two steps.</source>
        <translation>Há poucos afastamentos curtos para o primeiro dos dois passos.</translation>
    </message>
    <message>
        <source>A hyperbola has no eta. Choose another moveout.</source>
        <translation>Uma hipérbole não tem eta. Escolha outro sobretempo.</translation>
    </message>
    <message>
        <source>Largest offset</source>
        <translation>Afastamento máximo</translation>
    </message>
    <message>
        <source>The length of the spread in metres, over a reflector 1000 m deep.</source>
        <translation>O comprimento do lanço em metros, sobre um refletor a 1000 m de profundidade.</translation>
    </message>
    <message>
        <source>Signal to noise</source>
        <translation>Sinal/ruído</translation>
    </message>
    <message>
        <source>Add white noise at this ratio. By default there is none.</source>
        <translation>Adiciona ruído branco com esta razão. Por padrão, não há ruído.</translation>
    </message>
    <message>
        <source>Noise seed</source>
        <translation>Semente do ruído</translation>
    </message>
    <message>
        <source>The same seed gives the same noise.</source>
        <translation>A mesma semente produz o mesmo ruído.</translation>
    </message>
    <message>
        <source>%1 has no CDP %2. Its only gather is CDP %3.</source>
        <translation>%1 não tem o CDP %2. Sua única família é o CDP %3.</translation>
    </message>
    <message>
        <source>%1 has no CDP %2. Its CDPs run from %3 to %4, and the nearest is %5.</source>
        <translation>%1 não tem o CDP %2. Seus CDPs vão de %3 a %4, e o mais próximo é %5.</translation>
    </message>
    <message>
        <source>Hyperbolic</source>
        <translation>Hiperbólico</translation>
    </message>
    <message>
        <source>Exact acoustic</source>
        <translation>Acústico exato</translation>
    </message>
    <message>
        <source>No event was measured, so there is no moveout to correct with.</source>
        <translation>Nenhum evento foi medido, portanto não há sobretempo para a correção.</translation>
    </message>
    <message>
        <source>Alkhalifah, eq. 6</source>
        <translation>Alkhalifah, eq. 6</translation>
    </message>
    <message>
        <source>Aleixo, eq. 16</source>
        <translation>Aleixo, eq. 16</translation>
    </message>
    <message>
        <source>Aleixo, eq. 18</source>
        <translation>Aleixo, eq. 18</translation>
    </message>
    <message>
        <source>Aleixo, iterated</source>
        <translation>Aleixo, iterado</translation>
    </message>
    <message>
        <source>Joint fit</source>
        <translation>Ajuste conjunto</translation>
    </message>
    <message>
        <source>CDP</source>
        <translation>CDP</translation>
    </message>
    <message>
        <source>The gather to analyse. By default the fullest near the middle.</source>
        <translation>A família a analisar. Por padrão, a mais completa perto do meio.</translation>
    </message>
    <message>
        <source>Supergather</source>
        <translation>Superfamília</translation>
    </message>
    <message>
        <source>How many neighbouring CMPs are merged. By default enough for 24 traces, and at most 5.</source>
        <translation>Quantos CMPs vizinhos são reunidos. Por padrão, o bastante para 24 traços, e no máximo 5.</translation>
    </message>
    <message>
        <source>Estimator</source>
        <translation>Estimador</translation>
    </message>
    <message>
        <source>How v_nmo and eta are found from the measured traveltimes.</source>
        <translation>Como v_nmo e eta são obtidos dos tempos de trânsito medidos.</translation>
    </message>
    <message>
        <source>Iterate with</source>
        <translation>Iterar com</translation>
    </message>
    <message>
        <source>The factor B with which the iterative estimator corrects v_nmo.</source>
        <translation>O fator B com que o estimador iterativo corrige v_nmo.</translation>
    </message>
    <message>
        <source>Moveout</source>
        <translation>Sobretempo</translation>
    </message>
    <message>
        <source>The traveltime law of the joint fit, the semblance map and the NMO correction.</source>
        <translation>A lei de tempo de trânsito do ajuste conjunto, do mapa de semblance e da correção de NMO.</translation>
    </message>
    <message>
        <source>The largest distance from source to receiver that is used.</source>
        <translation>A maior distância entre fonte e receptor que é usada.</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Eventos</translation>
    </message>
    <message>
        <source>Analyse these events instead of searching, each as T0, T0:V or T0:V:ETA, with commas between. One with an eta is corrected with just those values.</source>
        <translation>Analisa estes eventos em vez de procurá-los, cada um como T0, T0:V ou T0:V:ETA, separados por vírgulas. Um evento com eta é corrigido exatamente com esses valores.</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Tempos</translation>
    </message>
    <message>
        <source>The zero-offset times at which events are sought.</source>
        <translation>Os tempos de afastamento nulo em que os eventos são procurados.</translation>
    </message>
    <message>
        <source>Lowest velocity</source>
        <translation>Velocidade mínima</translation>
    </message>
    <message>
        <source>The lowest NMO velocity that is tried.</source>
        <translation>A menor velocidade de NMO testada.</translation>
    </message>
    <message>
        <source>Highest velocity</source>
        <translation>Velocidade máxima</translation>
    </message>
    <message>
        <source>The highest NMO velocity that is tried.</source>
        <translation>A maior velocidade de NMO testada.</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequência</translation>
    </message>
    <message>
        <source>The dominant frequency of the reflections, which sets the steps of the search.</source>
        <translation>A frequência dominante das reflexões, que define os passos da busca.</translation>
    </message>
    <message>
        <source>Longest spread</source>
        <translation>Lanço máximo</translation>
    </message>
    <message>
        <source>Offsets beyond this many times t0 v_nmo, which is about twice the depth, are left out.</source>
        <translation>Afastamentos além deste múltiplo de t0 v_nmo, que é cerca do dobro da profundidade, ficam de fora.</translation>
    </message>
    <message>
        <source>Short spread</source>
        <translation>Lanço curto</translation>
    </message>
    <message>
        <source>The two-step estimators fit their hyperbola out to this many times t0 v_nmo.</source>
        <translation>Os estimadores de dois passos ajustam sua hipérbole até este múltiplo de t0 v_nmo.</translation>
    </message>
    <message>
        <source>Largest margin</source>
        <translation>Margem máxima</translation>
    </message>
    <message>
        <source>Eta gets no figure if its 95% interval reaches further than this to either side.</source>
        <translation>Eta fica sem valor se seu intervalo de 95% se estender mais que isto para cada lado.</translation>
    </message>
    <message>
        <source>Stretch mute</source>
        <translation>Limite de estiramento</translation>
    </message>
    <message>
        <source>Traces are muted where NMO would stretch them by more than this.</source>
        <translation>Os traços são silenciados onde o NMO os estiraria mais que isto.</translation>
    </message>
    <message>
        <source>CMP step</source>
        <translation>Passo de CMPs</translation>
    </message>
    <message>
        <source>Along the line, analyse one CMP in this many.</source>
        <translation>Ao longo da linha, analisa um CMP a cada tantos.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; names no event (--events). Write T0, T0:V or T0:V:ETA, with eta from %2 to %3.</source>
        <translation>&apos;%1&apos; não indica um evento (--events). Escreva T0, T0:V ou T0:V:ETA, com eta de %2 a %3.</translation>
    </message>
    <message>
        <source>Did you mean &apos;%1&apos;?</source>
        <translation>Você quis dizer &apos;%1&apos;?</translation>
    </message>
    <message>
        <source>Choose from: %1.</source>
        <translation>Escolha entre: %1.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither true nor false.</source>
        <translation>&apos;%1&apos; não é true nem false.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a whole number.</source>
        <translation>&apos;%1&apos; não é um número inteiro.</translation>
    </message>
    <message>
        <source>%1 is too large.</source>
        <translation>%1 é grande demais.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a range; write LOW:HIGH.</source>
        <translation>&apos;%1&apos; não é um intervalo; escreva MÍNIMO:MÁXIMO.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a grid; write FIRST:LAST:STEP.</source>
        <translation>&apos;%1&apos; não é uma malha; escreva PRIMEIRO:ÚLTIMO:PASSO.</translation>
    </message>
    <message>
        <source>the step must be above zero.</source>
        <translation>o passo deve ser maior que zero.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has more than %2 points; take a larger step.</source>
        <translation>&apos;%1&apos; tem mais de %2 pontos; use um passo maior.</translation>
    </message>
    <message>
        <source>there is no &apos;%1&apos;. %2</source>
        <translation>não existe &apos;%1&apos;. %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a number.</source>
        <translation>&apos;%1&apos; não é um número.</translation>
    </message>
    <message>
        <source>%1 must be above zero.</source>
        <translation>%1 deve ser maior que zero.</translation>
    </message>
    <message>
        <source>%1 is below the least allowed, %2.</source>
        <translation>%1 está abaixo do mínimo permitido, %2.</translation>
    </message>
    <message>
        <source>%1 is above the most allowed, %2.</source>
        <translation>%1 está acima do máximo permitido, %2.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; runs backwards; put the lower end first.</source>
        <translation>&apos;%1&apos; está invertido; ponha primeiro o limite inferior.</translation>
    </message>
    <message>
        <source>There is no parameter &apos;%1&apos;. %2</source>
        <translation>Não existe o parâmetro &apos;%1&apos;. %2</translation>
    </message>
    <message>
        <source>--memory: &apos;%1&apos; is not an amount of memory. Write it as 500M or 2G.</source>
        <translation>--memory: &apos;%1&apos; não é uma quantidade de memória. Escreva como 500M ou 2G.</translation>
    </message>
    <message>
        <source>This job needs about %1 MB of memory, and may use %2 MB. Raise --memory, or choose a smaller grid or aperture, or fewer threads.</source>
        <translation>Esta tarefa requer cerca de %1 MB de memória e pode usar %2 MB. Aumente --memory, ou escolha uma malha ou abertura menor, ou menos threads.</translation>
    </message>
    <message>
        <source>%1 has no samples after time zero, so there is nothing to stack.</source>
        <translation>%1 não tem amostras após o tempo zero, portanto não há o que empilhar.</translation>
    </message>
    <message>
        <source>The lowest velocity (--vmin), %1, is above the highest (--vmax), %2.</source>
        <translation>A velocidade mínima (--vmin), %1, é maior que a máxima (--vmax), %2.</translation>
    </message>
    <message>
        <source>%1: the CDPs (--cdp) %2 to %3 hold no CMP. The line has CDPs %4 to %5.</source>
        <translation>%1: os CDPs (--cdp) de %2 a %3 não contêm nenhum CMP. A linha tem os CDPs de %4 a %5.</translation>
    </message>
    <message>
        <source>%1: the window (--window) of %2 s is longer than the traces, %3 s. Give it in seconds.</source>
        <translation>%1: a janela (--window) de %2 s é mais longa que os traços, de %3 s. Informe-a em segundos.</translation>
    </message>
    <message>
        <source>Continuity (--continuity) needs the global search (--search global).</source>
        <translation>A continuidade (--continuity) requer a busca global (--search global).</translation>
    </message>
    <message>
        <source>Several events (--events) need the global or the exhaustive search (--search).</source>
        <translation>Vários eventos (--events) requerem a busca global ou a exaustiva (--search).</translation>
    </message>
    <message>
        <source>%1: the largest offset (--%2) of %3 %4 leaves no trace. The offsets run from %5 to %6 %4.</source>
        <translation>%1: o afastamento máximo (--%2) de %3 %4 não deixa nenhum traço. Os afastamentos vão de %5 a %6 %4.</translation>
    </message>
    <message>
        <source>Global</source>
        <translation>Global</translation>
    </message>
    <message>
        <source>Sequential</source>
        <translation>Sequencial</translation>
    </message>
    <message>
        <source>Annealing (VFSA)</source>
        <translation>Recozimento (VFSA)</translation>
    </message>
    <message>
        <source>Exhaustive</source>
        <translation>Exaustiva</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Busca</translation>
    </message>
    <message>
        <source>How the three parameters of the CRS surface are found.</source>
        <translation>Como são obtidos os três parâmetros da superfície CRS.</translation>
    </message>
    <message>
        <source>Surface velocity</source>
        <translation>Veloc. na superfície</translation>
    </message>
    <message>
        <source>The velocity near the surface, which turns slopes into angles and curvatures.</source>
        <translation>A velocidade perto da superfície, que converte inclinações em ângulos e curvaturas.</translation>
    </message>
    <message>
        <source>Midpoint aperture</source>
        <translation>Abertura em CMP</translation>
    </message>
    <message>
        <source>How far from each CMP midpoints are stacked, to either side.</source>
        <translation>Até que distância de cada CMP os pontos médios são empilhados, para cada lado.</translation>
    </message>
    <message>
        <source>The largest distance from source to receiver that is stacked.</source>
        <translation>A maior distância entre fonte e receptor que é empilhada.</translation>
    </message>
    <message>
        <source>How many events of different dip are kept at a sample. All of them add to the stack.</source>
        <translation>Quantos eventos de mergulhos diferentes são mantidos em uma amostra. Todos contribuem para o empilhamento.</translation>
    </message>
    <message>
        <source>Continuity</source>
        <translation>Continuidade</translation>
    </message>
    <message>
        <source>Gather evidence along each event, to find reflectors that are too weak for one aperture.</source>
        <translation>Reúne evidências ao longo de cada evento, para achar refletores fracos demais para uma só abertura.</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Janela</translation>
    </message>
    <message>
        <source>The whole length of the semblance window.</source>
        <translation>O comprimento total da janela de semblance.</translation>
    </message>
    <message>
        <source>CDPs</source>
        <translation>CDPs</translation>
    </message>
    <message>
        <source>The CDP numbers to compute. Traces outside still contribute.</source>
        <translation>Os números de CDP a calcular. Os traços de fora continuam contribuindo.</translation>
    </message>
    <message>
        <source>The times to compute. The rest of each trace is zero.</source>
        <translation>Os tempos a calcular. O resto de cada traço é zero.</translation>
    </message>
    <message>
        <source>Aperture by time</source>
        <translation>Abertura por tempo</translation>
    </message>
    <message>
        <source>A midpoint aperture that varies with time, as TIME:LENGTH pairs such as 0.5:100,2:375.</source>
        <translation>Uma abertura em ponto médio que varia com o tempo, em pares TEMPO:COMPRIMENTO como 0.5:100,2:375.</translation>
    </message>
    <message>
        <source>Offset by time</source>
        <translation>Afastamento por tempo</translation>
    </message>
    <message>
        <source>A largest offset that varies with time, as TIME:LENGTH pairs such as 0.5:600,2:2500.</source>
        <translation>Um afastamento máximo que varia com o tempo, em pares TEMPO:COMPRIMENTO como 0.5:600,2:2500.</translation>
    </message>
    <message>
        <source>Largest angle</source>
        <translation>Ângulo máximo</translation>
    </message>
    <message>
        <source>The steepest emergence angle that is tried, to either side.</source>
        <translation>O maior ângulo de emergência testado, para cada lado.</translation>
    </message>
    <message>
        <source>Taper</source>
        <translation>Rampa</translation>
    </message>
    <message>
        <source>The outer share of the midpoint aperture that is weighted down.</source>
        <translation>A fração externa da abertura em ponto médio que recebe peso menor.</translation>
    </message>
    <message>
        <source>Grid angles</source>
        <translation>Ângulos da malha</translation>
    </message>
    <message>
        <source>How many angles the exhaustive search tries.</source>
        <translation>Quantos ângulos a busca exaustiva testa.</translation>
    </message>
    <message>
        <source>Grid curvatures</source>
        <translation>Curvaturas da malha</translation>
    </message>
    <message>
        <source>How many curvatures the exhaustive search tries.</source>
        <translation>Quantas curvaturas a busca exaustiva testa.</translation>
    </message>
    <message>
        <source>Grid velocities</source>
        <translation>Velocidades da malha</translation>
    </message>
    <message>
        <source>How many velocities the exhaustive search tries.</source>
        <translation>Quantas velocidades a busca exaustiva testa.</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Iterações</translation>
    </message>
    <message>
        <source>How many trials the annealing makes at each sample.</source>
        <translation>Quantas tentativas o recozimento faz em cada amostra.</translation>
    </message>
    <message>
        <source>Random seed</source>
        <translation>Semente aleatória</translation>
    </message>
    <message>
        <source>The same seed makes the annealing give the same result.</source>
        <translation>Com a mesma semente, o recozimento dá o mesmo resultado.</translation>
    </message>
    <message>
        <source>--%1: &apos;%2&apos; is not a time and a length; write TIME:LENGTH,TIME:LENGTH and so on.</source>
        <translation>--%1: &apos;%2&apos; não é um tempo e um comprimento; escreva TEMPO:COMPRIMENTO,TEMPO:COMPRIMENTO e assim por diante.</translation>
    </message>
    <message>
        <source>--%1: the times must ascend, but %2 follows %3.</source>
        <translation>--%1: os tempos devem ser crescentes, mas %2 vem depois de %3.</translation>
    </message>
    <message>
        <source>%1: the CDPs (--cdp) have no trace within the midpoint aperture (--midpoint-aperture).</source>
        <translation>%1: os CDPs (--cdp) não têm traços dentro da abertura em ponto médio (--midpoint-aperture).</translation>
    </message>
    <message>
        <source>%1: the largest offset (--%2) of %3 %4 leaves no trace at the chosen CDPs and times. Their nearest offset is %5 %4.</source>
        <translation>%1: o afastamento máximo (--%2) de %3 %4 não deixa nenhum traço nos CDPs e tempos escolhidos. O menor afastamento deles é %5 %4.</translation>
    </message>
    <message>
        <source>%1: the stretch mute (--stretch) leaves no trace up to %2 s, where the nearest offset is %3 %4. Raise it or the highest velocity (--vmax), or choose later times (--time).</source>
        <translation>%1: o limite de estiramento (--stretch) não deixa nenhum traço até %2 s, onde o menor afastamento é %3 %4. Aumente-o, ou a velocidade máxima (--vmax), ou escolha tempos maiores (--time).</translation>
    </message>
    <message>
        <source>No surface velocity (--v0) was given, so %1 %2 is assumed. Angles and curvatures depend on it.</source>
        <translation>A velocidade na superfície (--v0) não foi informada, então supõe-se %1 %2. Os ângulos e as curvaturas dependem dela.</translation>
    </message>
    <message>
        <source>The midpoint aperture (--midpoint-aperture) of %1 %2 holds no neighbouring CMP, as they are %3 %2 apart. The result is a CMP stack, without angles or K_N.</source>
        <translation>A abertura em ponto médio (--midpoint-aperture) de %1 %2 não contém CMPs vizinhos, pois eles distam %3 %2. O resultado é um empilhamento CMP, sem ângulos nem K_N.</translation>
    </message>
    <message>
        <source>Both branches have a pick at x = %1. Erase the overlap from one, then join them.</source>
        <translation>Os dois ramos têm um pick em x = %1. Apague a sobreposição de um deles e depois una-os.</translation>
    </message>
    <message>
        <source>%1: %2 of its %3 points are on the line; the others were left out.</source>
        <translation>%1: %2 dos seus %3 pontos estão sobre a linha; os demais ficaram de fora.</translation>
    </message>
    <message>
        <source>%1 has no point with a time.</source>
        <translation>%1 não tem nenhum ponto com tempo.</translation>
    </message>
    <message>
        <source>%1 has no points on line %2. Its lines are: %3.</source>
        <translation>%1 não tem pontos na linha %2. Suas linhas são: %3.</translation>
    </message>
    <message>
        <source>%1 covers several lines, whose CDP numbers may repeat. Give the line name, one of: %2.</source>
        <translation>%1 abrange várias linhas, cujos números de CDP podem se repetir. Informe o nome da linha, um destes: %2.</translation>
    </message>
    <message>
        <source>The line has CDP %1 more than once. Place %2 by coordinates.</source>
        <translation>A linha tem o CDP %1 mais de uma vez. Posicione %2 por coordenadas.</translation>
    </message>
    <message>
        <source>%1 has no CDP numbers. It can only be placed by coordinates.</source>
        <translation>%1 não tem números de CDP. Só pode ser posicionado por coordenadas.</translation>
    </message>
    <message>
        <source>%1 misses the line: its CDPs run from %2 to %3, and the line&apos;s from %4 to %5.</source>
        <translation>%1 não toca a linha: seus CDPs vão de %2 a %3, e os da linha de %4 a %5.</translation>
    </message>
    <message>
        <source>%1 has no map coordinates. It can only be placed by CDP.</source>
        <translation>%1 não tem coordenadas de mapa. Só pode ser posicionado por CDP.</translation>
    </message>
    <message>
        <source>%1 misses the line: its nearest point is %2 %3 away, and the tolerance is %4 %3. Check the coordinate system, raise the tolerance, or place it by CDP.</source>
        <translation>%1 não toca a linha: seu ponto mais próximo está a %2 %3, e a tolerância é de %4 %3. Verifique o sistema de coordenadas, aumente a tolerância ou posicione-o por CDP.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Coordinates</source>
        <translation>Coordenadas</translation>
    </message>
    <message>
        <source>CDP number</source>
        <translation>Número do CDP</translation>
    </message>
    <message>
        <source>Place by</source>
        <translation>Posicionar por</translation>
    </message>
    <message>
        <source>How points find their traces. Automatic prefers coordinates, where both have them.</source>
        <translation>Como os pontos encontram seus traços. O automático prefere coordenadas, se ambos as tiverem.</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolerância</translation>
    </message>
    <message>
        <source>How far beside the line a point may lie. By default, two trace spacings.</source>
        <translation>A que distância da linha um ponto pode estar. Por padrão, dois espaçamentos de traço.</translation>
    </message>
    <message>
        <source>Line name</source>
        <translation>Nome da linha</translation>
    </message>
    <message>
        <source>The name of this line in the horizon file.</source>
        <translation>O nome desta linha no arquivo de horizontes.</translation>
    </message>
    <message>
        <source>There is no line to place the horizons on. Open one first.</source>
        <translation>Não há linha onde posicionar os horizontes. Abra uma primeiro.</translation>
    </message>
    <message>
        <source>Most proposals</source>
        <translation>Máximo de propostas</translation>
    </message>
    <message>
        <source>How many horizons are proposed at most.</source>
        <translation>Quantos horizontes são propostos, no máximo.</translation>
    </message>
    <message>
        <source>Shortest proposal</source>
        <translation>Proposta mais curta</translation>
    </message>
    <message>
        <source>The share of the line that a proposed horizon must cover.</source>
        <translation>A fração da linha que um horizonte proposto deve cobrir.</translation>
    </message>
    <message>
        <source>Weakest proposal</source>
        <translation>Proposta mais fraca</translation>
    </message>
    <message>
        <source>The summed amplitude that a proposed horizon must have, as a share of the strongest one&apos;s.</source>
        <translation>A amplitude somada que um horizonte proposto deve ter, como fração da do mais forte.</translation>
    </message>
    <message>
        <source>The section has no samples to pick on.</source>
        <translation>A seção não tem amostras onde marcar.</translation>
    </message>
    <message>
        <source>The section is in depth. Horizons are picked in time.</source>
        <translation>A seção está em profundidade. Os horizontes são marcados em tempo.</translation>
    </message>
    <message>
        <source>The seed of %1 at x = %2 is off the line, which runs from %3 to %4 %5.</source>
        <translation>A semente de %1 em x = %2 está fora da linha, que vai de %3 a %4 %5.</translation>
    </message>
    <message>
        <source>The seed of %1 at t = %2 is off the section, which runs from %3 to %4 s. Times are in seconds.</source>
        <translation>A semente de %1 em t = %2 está fora da seção, que vai de %3 a %4 s. Os tempos são em segundos.</translation>
    </message>
    <message>
        <source>There is no event to follow at the seed of %1 at x = %2, t = %3 s.</source>
        <translation>Não há evento a seguir na semente de %1 em x = %2, t = %3 s.</translation>
    </message>
    <message>
        <source>No seed of %1 is on an event. Move one onto a clear reflection, or lower the least correlation.</source>
        <translation>Nenhuma semente de %1 está sobre um evento. Mova uma para uma reflexão nítida ou reduza a correlação mínima.</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Pico</translation>
    </message>
    <message>
        <source>Trough</source>
        <translation>Vale</translation>
    </message>
    <message>
        <source>Zero crossing</source>
        <translation>Cruzamento de zero</translation>
    </message>
    <message>
        <source>Highest coherence</source>
        <translation>Maior coerência</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nada</translation>
    </message>
    <message>
        <source>Snap to</source>
        <translation>Ajustar a</translation>
    </message>
    <message>
        <source>The point of the wavelet that picks are put on. Automatic takes the strongest lobe.</source>
        <translation>O ponto da wavelet em que os picks são postos. O automático usa o lobo mais forte.</translation>
    </message>
    <message>
        <source>Least correlation</source>
        <translation>Correlação mínima</translation>
    </message>
    <message>
        <source>Tracking stops where the waveform resembles the event&apos;s own less than this.</source>
        <translation>O rastreamento para onde a semelhança da forma de onda com a do evento é menor que isto.</translation>
    </message>
    <message>
        <source>Least coherence</source>
        <translation>Coerência mínima</translation>
    </message>
    <message>
        <source>Tracking stops where coherence falls below this share of the event&apos;s average.</source>
        <translation>O rastreamento para onde a coerência cai abaixo desta fração da média do evento.</translation>
    </message>
    <message>
        <source>Widest gap</source>
        <translation>Maior lacuna</translation>
    </message>
    <message>
        <source>How many traces without the event may be bridged.</source>
        <translation>Quantos traços sem o evento podem ser transpostos.</translation>
    </message>
    <message>
        <source>Least amplitude</source>
        <translation>Amplitude mínima</translation>
    </message>
    <message>
        <source>Tracking stops where the amplitude falls below this share of the event&apos;s average.</source>
        <translation>O rastreamento para onde a amplitude cai abaixo desta fração da média do evento.</translation>
    </message>
    <message>
        <source>Sharpest turn</source>
        <translation>Maior desvio</translation>
    </message>
    <message>
        <source>A larger unforeseen change of beta from one trace to the next belongs to another event.</source>
        <translation>Uma mudança imprevista de beta maior que esta, de um traço ao seguinte, pertence a outro evento.</translation>
    </message>
    <message>
        <source>The wavelet&apos;s dominant frequency, which sizes the windows for snapping and correlation.</source>
        <translation>A frequência dominante da wavelet, que dimensiona as janelas de ajuste e de correlação.</translation>
    </message>
    <message>
        <source>Follow bow-ties</source>
        <translation>Seguir triplicações</translation>
    </message>
    <message>
        <source>Where a branch ends in a cusp, tracking goes on along the other branches.</source>
        <translation>Onde um ramo termina em cúspide, o rastreamento continua pelos outros ramos.</translation>
    </message>
    <message>
        <source>Picks dropped because they cross the horizon above: %1.</source>
        <translation>Picks descartados por cruzarem o horizonte de cima: %1.</translation>
    </message>
    <message>
        <source>Picks dropped because their rays cannot refract: %1.</source>
        <translation>Picks descartados porque seus raios não podem refratar: %1.</translation>
    </message>
    <message>
        <source>Picks dropped because t0 or beta is far off: %1.</source>
        <translation>Picks descartados porque t0 ou beta destoa muito: %1.</translation>
    </message>
    <message>
        <source>Picks dropped for lack of a usable t0 or beta: %1.</source>
        <translation>Picks descartados por falta de t0 ou beta utilizável: %1.</translation>
    </message>
    <message>
        <source>Picks whose K_NIP is left out because it does not focus: %1.</source>
        <translation>Picks cujo K_NIP fica de fora por não focalizar: %1.</translation>
    </message>
    <message>
        <source>The vertical gradient is not resolved: %1 1/s cannot be told from zero.</source>
        <translation>O gradiente vertical não está resolvido: %1 1/s não se distingue de zero.</translation>
    </message>
    <message>
        <source>The lateral gradient is not resolved: %1 1/s cannot be told from zero.</source>
        <translation>O gradiente lateral não está resolvido: %1 1/s não se distingue de zero.</translation>
    </message>
    <message>
        <source>%1 has stopped at its bound, %2.</source>
        <translation>%1 parou no seu limite, %2.</translation>
    </message>
    <message>
        <source>The velocity is uncertain by %1%: the layer is thin for the noise in K_NIP. Use fewer horizons, or bound it.</source>
        <translation>A velocidade tem incerteza de %1%: a camada é fina para o ruído de K_NIP. Use menos horizontes, ou limite-a.</translation>
    </message>
    <message>
        <source>The vertical gradient is not resolved (%1 1/s), so none is assumed.</source>
        <translation>O gradiente vertical não está resolvido (%1 1/s), então supõe-se que não há nenhum.</translation>
    </message>
    <message>
        <source>The model fits its picks only to %1 ms and %2 degrees, so distrust it from here down. Check that they follow one event, closely enough for its folds.</source>
        <translation>O modelo só se ajusta aos seus picks até %1 ms e %2 graus; desconfie dele daqui para baixo. Verifique se seguem um único evento, com densidade suficiente para suas dobras.</translation>
    </message>
    <message>
        <source>Its angles are %1 times those that its times imply. Beta is in degrees, and positive where t0 grows with x; t0 is two-way.</source>
        <translation>Seus ângulos são %1 vezes os que seus tempos implicam. Beta é em graus, e positivo onde t0 cresce com x; t0 é tempo duplo.</translation>
    </message>
    <message>
        <source>Its K_NIP is nowhere near the model&apos;s. Check its sign and unit, and that of v0.</source>
        <translation>Seu K_NIP está muito longe do modelo. Verifique o sinal e a unidade dele, e a de v0.</translation>
    </message>
    <message>
        <source>Its picks focus at a velocity of about %1, not %2. Check v0, or solve the first layer too (--solve-first).</source>
        <translation>Seus picks focalizam com velocidade de cerca de %1, não %2. Verifique v0, ou resolva também a primeira camada (--solve-first).</translation>
    </message>
    <message>
        <source>The picked K_NIP is %1% off the model&apos;s throughout. Check the layer&apos;s rules, and that the horizon is no multiple.</source>
        <translation>O K_NIP marcado difere do modelo em %1% em toda parte. Verifique as regras da camada, e se o horizonte não é uma múltipla.</translation>
    </message>
    <message>
        <source>%1 rays pass where a horizon above has no picks. Extend that horizon.</source>
        <translation>%1 raios passam onde um horizonte acima não tem picks. Estenda esse horizonte.</translation>
    </message>
    <message>
        <source>Too few of its picks agree with each other to define it. Check the picks.</source>
        <translation>Poucos dos seus picks concordam entre si para defini-lo. Verifique os picks.</translation>
    </message>
    <message>
        <source>Its NIP waves do not focus at any velocity from %1 to %2. K_NIP does not fit the layers above, as for a multiple or noise. Check the picks and v0, or fix this layer&apos;s velocity.</source>
        <translation>Suas ondas NIP não focalizam com nenhuma velocidade de %1 a %2. K_NIP não condiz com as camadas acima, como ocorre com múltiplas ou ruído. Verifique os picks e v0, ou fixe a velocidade desta camada.</translation>
    </message>
    <message>
        <source>used</source>
        <translation>usado</translation>
    </message>
    <message>
        <source>does not focus, so K_NIP is left out</source>
        <translation>não focaliza, então K_NIP fica de fora</translation>
    </message>
    <message>
        <source>dropped: t0 or beta is far off</source>
        <translation>descartado: t0 ou beta destoa muito</translation>
    </message>
    <message>
        <source>dropped: the ray cannot refract</source>
        <translation>descartado: o raio não pode refratar</translation>
    </message>
    <message>
        <source>dropped: it lies above the layer&apos;s top</source>
        <translation>descartado: está acima do topo da camada</translation>
    </message>
    <message>
        <source>dropped: no usable t0 or beta</source>
        <translation>descartado: sem t0 ou beta utilizável</translation>
    </message>
    <message>
        <source>switched off</source>
        <translation>desativado</translation>
    </message>
    <message>
        <source>Layer rules (--layers): there is no layer &apos;%1&apos;. Give a number, or one of: %2.</source>
        <translation>Regras das camadas (--layers): não existe a camada &apos;%1&apos;. Informe um número ou um destes: %2.</translation>
    </message>
    <message>
        <source>Only %1 of its %2 picks fit one reflector. Check that they follow a single event.</source>
        <translation>Só %1 dos seus %2 picks se ajustam a um mesmo refletor. Verifique se seguem um único evento.</translation>
    </message>
    <message>
        <source>There are no picks to invert. Pick at least one horizon.</source>
        <translation>Não há picks para inverter. Marque ao menos um horizonte.</translation>
    </message>
    <message>
        <source>The picks do not tell the surface velocity; give it (--v0).</source>
        <translation>Os picks não indicam a velocidade na superfície; informe-a (--v0).</translation>
    </message>
    <message>
        <source>Layer %1, above horizon &apos;%2&apos;, cannot be solved. %3</source>
        <translation>A camada %1, acima do horizonte &apos;%2&apos;, não pode ser resolvida. %3</translation>
    </message>
    <message>
        <source>There is no law &apos;%1&apos;. Choose from: constant, vertical, full, auto.</source>
        <translation>Não existe a lei &apos;%1&apos;. Escolha entre: constant, vertical, full, auto.</translation>
    </message>
    <message>
        <source>Write NAME: KEY=VALUE, KEY=LOW:HIGH.</source>
        <translation>Escreva NOME: CHAVE=VALOR, CHAVE=MÍNIMO:MÁXIMO.</translation>
    </message>
    <message>
        <source>There is no key &apos;%1&apos;. Choose from: law, v0, gradient_x, gradient_z.</source>
        <translation>Não existe a chave &apos;%1&apos;. Escolha entre: law, v0, gradient_x, gradient_z.</translation>
    </message>
    <message>
        <source>Constant</source>
        <translation>Constante</translation>
    </message>
    <message>
        <source>Vertical gradient</source>
        <translation>Gradiente vertical</translation>
    </message>
    <message>
        <source>Both gradients</source>
        <translation>Ambos os gradientes</translation>
    </message>
    <message>
        <source>The near-surface velocity that the stack was made with, and the first layer&apos;s velocity.</source>
        <translation>A velocidade perto da superfície com que o empilhamento foi feito, e a velocidade da primeira camada.</translation>
    </message>
    <message>
        <source>First gradient</source>
        <translation>Primeiro gradiente</translation>
    </message>
    <message>
        <source>How the first layer&apos;s velocity grows with depth.</source>
        <translation>Como a velocidade da primeira camada cresce com a profundidade.</translation>
    </message>
    <message>
        <source>Solve first layer</source>
        <translation>Resolver a 1ª camada</translation>
    </message>
    <message>
        <source>Find the first layer&apos;s velocity from its picks, like those of the others.</source>
        <translation>Obtém a velocidade da primeira camada a partir dos seus picks, como a das outras.</translation>
    </message>
    <message>
        <source>Velocity law</source>
        <translation>Lei de velocidade</translation>
    </message>
    <message>
        <source>The gradients that layers have. Automatic takes the fewest that each layer&apos;s picks support.</source>
        <translation>Os gradientes que as camadas têm. O automático usa o mínimo que os picks de cada camada sustentam.</translation>
    </message>
    <message>
        <source>Joint refinement</source>
        <translation>Conjunto</translation>
    </message>
    <message>
        <source>Layer stripping</source>
        <translation>Camada a camada</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Whether all layers are refined together after layer stripping.</source>
        <translation>Se todas as camadas são refinadas juntas depois da inversão camada a camada.</translation>
    </message>
    <message>
        <source>Smoothing passes</source>
        <translation>Passes de suavização</translation>
    </message>
    <message>
        <source>Passes of the five-point parabola over the attributes before their waves are focused.</source>
        <translation>Passes da parábola de cinco pontos sobre os atributos, antes de suas ondas serem focalizadas.</translation>
    </message>
    <message>
        <source>Smoothness</source>
        <translation>Suavidade</translation>
    </message>
    <message>
        <source>The shortest wavelength that interfaces keep. By default the picks decide, place by place.</source>
        <translation>O menor comprimento de onda que as interfaces conservam. Por padrão, os picks decidem, ponto a ponto.</translation>
    </message>
    <message>
        <source>Spread length</source>
        <translation>Comprimento do lanço</translation>
    </message>
    <message>
        <source>The largest offset that K_NIP was measured over, to correct for non-hyperbolic moveout. By default each pick&apos;s own; 0 turns the correction off.</source>
        <translation>O maior afastamento com que K_NIP foi medido, para corrigir o sobretempo não hiperbólico. Por padrão, o de cada pick; 0 desliga a correção.</translation>
    </message>
    <message>
        <source>Layer rules</source>
        <translation>Regras das camadas</translation>
    </message>
    <message>
        <source>Laws, fixed values and bounds by horizon name or layer number, such as &quot;H2: law=vertical, gradient_z=0.2:0.8; H3: v0=2500&quot;.</source>
        <translation>Leis, valores fixos e limites por nome de horizonte ou número de camada, como &quot;H2: law=vertical, gradient_z=0.2:0.8; H3: v0=2500&quot;.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither a number nor a range LOW:HIGH.</source>
        <translation>&apos;%1&apos; não é um número nem um intervalo MÍNIMO:MÁXIMO.</translation>
    </message>
    <message>
        <source>Layer rules (--layers), in &apos;%1&apos;: %2</source>
        <translation>Regras das camadas (--layers), em &apos;%1&apos;: %2</translation>
    </message>
    <message>
        <source>It crosses horizon &apos;%1&apos;: %2 of its %3 picks, from x = %4 to %5, lie above that one. Erase or move the picks that are on the wrong event.</source>
        <translation>Ele cruza o horizonte &apos;%1&apos;: %2 dos seus %3 picks, de x = %4 a %5, estão acima daquele. Apague ou mova os picks que estão no evento errado.</translation>
    </message>
    <message>
        <source>%1 of its %2 rays cannot refract into the layer. Their angles are too steep for these velocities; check beta, v0 and the horizons above.</source>
        <translation>%1 dos seus %2 raios não podem refratar para a camada. Seus ângulos são grandes demais para estas velocidades; verifique beta, v0 e os horizontes acima.</translation>
    </message>
    <message>
        <source>Only %1 of its picks have a K_NIP, and a velocity needs at least %2. Pick on a CRS stack, or fix this layer&apos;s velocity.</source>
        <translation>Só %1 dos seus picks têm K_NIP, e uma velocidade requer ao menos %2. Marque sobre um empilhamento CRS, ou fixe a velocidade desta camada.</translation>
    </message>
    <message>
        <source>Its rays all end at one point, as those of a diffraction do. Pick along a reflection.</source>
        <translation>Todos os seus raios terminam em um só ponto, como os de uma difração. Marque ao longo de uma reflexão.</translation>
    </message>
    <message>
        <source>It has too few picks: %1 usable, and at least %2 are needed. Pick more of it, or remove it.</source>
        <translation>Tem poucos picks: %1 utilizáveis, e são necessários ao menos %2. Marque mais dele, ou remova-o.</translation>
    </message>
    <message>
        <source>%1 does not belong to the image beside it. Remove it, or migrate again.</source>
        <translation>%1 não pertence à imagem ao seu lado. Remova-o ou migre de novo.</translation>
    </message>
    <message>
        <source>%1 is not in depth. Choose a folder that migrate-depth wrote.</source>
        <translation>%1 não está em profundidade. Escolha uma pasta gravada por migrate-depth.</translation>
    </message>
    <message>
        <source>%1 is a workbook or an archive, not a text table. Save the sheet as CSV.</source>
        <translation>%1 é uma pasta de trabalho ou um arquivo compactado, não uma tabela de texto. Salve a planilha como CSV.</translation>
    </message>
    <message>
        <source>%1 cannot be read as %2 text. Name its encoding with --encoding, or save it as UTF-8.</source>
        <translation>%1 não pode ser lido como texto %2. Indique sua codificação com --encoding, ou salve-o como UTF-8.</translation>
    </message>
    <message>
        <source>%1 holds binary data, not text. Check that it is the file you mean.</source>
        <translation>%1 contém dados binários, não texto. Verifique se é o arquivo certo.</translation>
    </message>
    <message>
        <source>%1: there is no such file. Check the name and the folder.</source>
        <translation>%1: este arquivo não existe. Verifique o nome e a pasta.</translation>
    </message>
    <message>
        <source>%1 is a folder. Name a file in it.</source>
        <translation>%1 é uma pasta. Indique um arquivo dentro dela.</translation>
    </message>
    <message>
        <source>%1: you may not read this file. Check its permissions.</source>
        <translation>%1: você não pode ler este arquivo. Verifique as permissões.</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation>Não foi possível ler %1: %2.</translation>
    </message>
    <message>
        <source>%1 cannot be written: the disk is full, or a quota is used up. Free some space or write elsewhere. Earlier results are as they were.</source>
        <translation>Não foi possível gravar %1: o disco está cheio ou uma cota se esgotou. Libere espaço ou grave em outro lugar. Os resultados anteriores estão intactos.</translation>
    </message>
    <message>
        <source>%1 cannot be written: you may not write there. Choose another folder.</source>
        <translation>Não foi possível gravar %1: você não pode gravar ali. Escolha outra pasta.</translation>
    </message>
    <message>
        <source>%1 cannot be written: its folder does not exist. Make it, or choose another.</source>
        <translation>Não foi possível gravar %1: sua pasta não existe. Crie-a ou escolha outra.</translation>
    </message>
    <message>
        <source>%1 cannot be written: it is a folder. Give the name of a file.</source>
        <translation>Não foi possível gravar %1: é uma pasta. Informe o nome de um arquivo.</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>Não foi possível gravar %1: %2.</translation>
    </message>
    <message>
        <source>%1 is past the limit of %2 MB for this kind of file. Check that it is the file you mean.</source>
        <translation>%1 ultrapassa o limite de %2 MB para este tipo de arquivo. Verifique se é o arquivo certo.</translation>
    </message>
    <message>
        <source>%1 is also the input, and output never replaces an input. Choose another name.</source>
        <translation>%1 também é a entrada, e a saída nunca substitui uma entrada. Escolha outro nome.</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2 is a file, not a folder. Choose another name.</source>
        <translation>Não foi possível gravar %1: %2 é um arquivo, não uma pasta. Escolha outro nome.</translation>
    </message>
    <message>
        <source>An interrupted job for %1 cannot be resumed, because its &apos;%2&apos; was different. Starting anew.</source>
        <translation>Uma tarefa interrompida para %1 não pode ser retomada, porque seu &apos;%2&apos; era diferente. Recomeçando.</translation>
    </message>
    <message>
        <source>Another job is writing %1. Wait for it, or choose another --out.</source>
        <translation>Outra tarefa está gravando %1. Espere por ela ou escolha outro --out.</translation>
    </message>
    <message>
        <source>%1 has been removed or damaged. Run the same command again to redo that part.</source>
        <translation>%1 foi removido ou danificado. Execute o mesmo comando de novo para refazer essa parte.</translation>
    </message>
    <message>
        <source>%1: the coordinate scalar at byte 71 takes %2 different values, so it must hold something else. Give --coordinate-scale.</source>
        <translation>%1: o escalar de coordenadas no byte 71 assume %2 valores diferentes, então deve conter outra coisa. Informe --coordinate-scale.</translation>
    </message>
    <message>
        <source>%1: source and receiver are %2 %3 apart but the offset field says %4 %3.</source>
        <translation>%1: fonte e receptor distam %2 %3, mas o campo de afastamento diz %4 %3.</translation>
    </message>
    <message>
        <source>%1 The coordinates are believed; --geometry offsets believes the offsets.</source>
        <translation>%1 Valem as coordenadas; com --geometry offsets valem os afastamentos.</translation>
    </message>
    <message>
        <source>%1 The coordinate scalar (%2) looks wrong; try --coordinate-scale %3. If it is the offsets that are wrong, give --geometry coordinates.</source>
        <translation>%1 O escalar de coordenadas (%2) parece errado; tente --coordinate-scale %3. Se o erro estiver nos afastamentos, informe --geometry coordinates.</translation>
    </message>
    <message>
        <source>%1 has no usable coordinates and is left out. Such traces: %2.</source>
        <translation>%1 não tem coordenadas utilizáveis e fica de fora. Traços assim: %2.</translation>
    </message>
    <message>
        <source>%1 has CDP numbers and offsets but no coordinates, so the distance between CMPs is unknown. Give it with --bin.</source>
        <translation>%1 tem números de CDP e afastamentos, mas não coordenadas, então a distância entre CMPs é desconhecida. Informe-a com --bin.</translation>
    </message>
    <message>
        <source>%1 has no coordinates. Its shots&apos; offsets put the CDPs %2 %3 apart; if not, give --bin.</source>
        <translation>%1 não tem coordenadas. Os afastamentos dos tiros põem os CDPs a cada %2 %3; se não for assim, informe --bin.</translation>
    </message>
    <message>
        <source>%1 is a 3-D volume: its traces cover an area. Extract one line from it first.</source>
        <translation>%1 é um volume 3D: seus traços cobrem uma área. Extraia primeiro uma linha dele.</translation>
    </message>
    <message>
        <source>%1 has offsets but neither coordinates nor CDP numbers. It is taken as one CMP gather.</source>
        <translation>%1 tem afastamentos, mas não coordenadas nem números de CDP. É tomado como uma única família CMP.</translation>
    </message>
    <message>
        <source>%1 holds prestack traces of several offsets, not a stacked section. Stack it first.</source>
        <translation>%1 contém traços pré-empilhamento de vários afastamentos, não uma seção empilhada. Empilhe-o primeiro.</translation>
    </message>
    <message>
        <source>%1 has no coordinates, so x counts CDPs from 0. Give their spacing with --bin.</source>
        <translation>%1 não tem coordenadas, então x conta os CDPs a partir de 0. Informe o espaçamento com --bin.</translation>
    </message>
    <message>
        <source>%1: picks beyond the ends of the line: %2.</source>
        <translation>%1: picks além das extremidades da linha: %2.</translation>
    </message>
    <message>
        <source>%1 misses the line: its nearest pick is %2 %3 beyond the end.</source>
        <translation>%1 não toca a linha: seu pick mais próximo está %2 %3 além da extremidade.</translation>
    </message>
    <message>
        <source>%1 has more than %2 rows. Export only the area around the line.</source>
        <translation>%1 tem mais de %2 linhas. Exporte só a área em torno da linha sísmica.</translation>
    </message>
    <message>
        <source>%1 has no points. Export the horizon again.</source>
        <translation>%1 não tem pontos. Exporte o horizonte de novo.</translation>
    </message>
    <message>
        <source>This format holds map coordinates and CDP numbers, so it needs the line.</source>
        <translation>Este formato contém coordenadas de mapa e números de CDP, por isso requer a linha.</translation>
    </message>
    <message>
        <source>%1 has several times on some traces. All are written, but OpendTect keeps one for each trace; IESX keeps the branches apart.</source>
        <translation>%1 tem vários tempos em alguns traços. Todos são gravados, mas o OpendTect guarda um por traço; o IESX mantém os ramos separados.</translation>
    </message>
    <message>
        <source>%1 does not fit its IESX column. Export as CSV instead.</source>
        <translation>%1 não cabe na sua coluna IESX. Exporte como CSV.</translation>
    </message>
    <message>
        <source>%1: %2 is in depth. Export it in two-way time.</source>
        <translation>%1: %2 está em profundidade. Exporte-o em tempo duplo.</translation>
    </message>
    <message>
        <source>%1: line %2 is not an IESX record of X, Y, segment and time in their fixed columns. Export the horizon again as IESX card image 7.</source>
        <translation>%1: a linha %2 não é um registro IESX de X, Y, segmento e tempo em suas colunas fixas. Exporte o horizonte de novo como IESX card image 7.</translation>
    </message>
    <message>
        <source>Coordinate scale</source>
        <translation>Escala das coordenadas</translation>
    </message>
    <message>
        <source>Multiplies the headers&apos; coordinates, in place of their scalar: 0.01 for centimetres.</source>
        <translation>Multiplica as coordenadas dos cabeçalhos, no lugar do seu escalar: 0,01 para centímetros.</translation>
    </message>
    <message>
        <source>From the file</source>
        <translation>Do arquivo</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>Metros</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Pés</translation>
    </message>
    <message>
        <source>Length unit</source>
        <translation>Unidade de comprimento</translation>
    </message>
    <message>
        <source>The unit of the file&apos;s lengths, in place of the binary header&apos;s. Metres if neither names one.</source>
        <translation>A unidade dos comprimentos do arquivo, no lugar da do cabeçalho binário. Metros, se nenhum dos dois a indicar.</translation>
    </message>
    <message>
        <source>CMP spacing</source>
        <translation>Espaçamento de CMPs</translation>
    </message>
    <message>
        <source>Makes new CMPs this far apart from the coordinates. Without coordinates, the distance from one CDP number to the next.</source>
        <translation>Cria novos CMPs com este espaçamento a partir das coordenadas. Sem coordenadas, é a distância de um número de CDP ao seguinte.</translation>
    </message>
    <message>
        <source>Sample interval</source>
        <translation>Intervalo de amostragem</translation>
    </message>
    <message>
        <source>The time between samples, in place of the headers&apos;.</source>
        <translation>O tempo entre amostras, no lugar do dos cabeçalhos.</translation>
    </message>
    <message>
        <source>Statics velocity</source>
        <translation>Veloc. da estática</translation>
    </message>
    <message>
        <source>Moves sources and receivers from their elevations to the datum, vertically at this velocity.</source>
        <translation>Leva fontes e receptores de suas elevações ao datum, verticalmente e com esta velocidade.</translation>
    </message>
    <message>
        <source>Datum</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>Ignorar</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Somar</translation>
    </message>
    <message>
        <source>Subtract</source>
        <translation>Subtrair</translation>
    </message>
    <message>
        <source>Header statics</source>
        <translation>Estáticas do cabeçalho</translation>
    </message>
    <message>
        <source>Adds the source and group statics at bytes 99 and 101 to the times, or subtracts them.</source>
        <translation>Soma aos tempos as estáticas de fonte e de receptor dos bytes 99 e 101, ou as subtrai.</translation>
    </message>
    <message>
        <source>CDP and offset</source>
        <translation>CDP e afastamento</translation>
    </message>
    <message>
        <source>Geometry from</source>
        <translation>Geometria por</translation>
    </message>
    <message>
        <source>Places traces by their source and receiver coordinates, or by CDP number and offset alone.</source>
        <translation>Posiciona os traços pelas coordenadas de fonte e receptor, ou só pelo número do CDP e pelo afastamento.</translation>
    </message>
    <message>
        <source>Sample format</source>
        <translation>Formato das amostras</translation>
    </message>
    <message>
        <source>The SEG-Y format code, in place of the binary header&apos;s: 1 for IBM floats, 5 for IEEE floats.</source>
        <translation>O código de formato SEG-Y, no lugar do do cabeçalho binário: 1 para reais IBM, 5 para reais IEEE.</translation>
    </message>
    <message>
        <source>Shot byte</source>
        <translation>Byte do tiro</translation>
    </message>
    <message>
        <source>Where the trace header holds the shot number.</source>
        <translation>Onde o cabeçalho do traço guarda o número do tiro.</translation>
    </message>
    <message>
        <source>CDP byte</source>
        <translation>Byte do CDP</translation>
    </message>
    <message>
        <source>Where the trace header holds the CDP number.</source>
        <translation>Onde o cabeçalho do traço guarda o número do CDP.</translation>
    </message>
    <message>
        <source>Offset byte</source>
        <translation>Byte do afastamento</translation>
    </message>
    <message>
        <source>Where the trace header holds the offset.</source>
        <translation>Onde o cabeçalho do traço guarda o afastamento.</translation>
    </message>
    <message>
        <source>Source X byte</source>
        <translation>Byte X da fonte</translation>
    </message>
    <message>
        <source>Where the trace header holds the source&apos;s X.</source>
        <translation>Onde o cabeçalho do traço guarda o X da fonte.</translation>
    </message>
    <message>
        <source>Source Y byte</source>
        <translation>Byte Y da fonte</translation>
    </message>
    <message>
        <source>Where the trace header holds the source&apos;s Y.</source>
        <translation>Onde o cabeçalho do traço guarda o Y da fonte.</translation>
    </message>
    <message>
        <source>Receiver X byte</source>
        <translation>Byte X do receptor</translation>
    </message>
    <message>
        <source>Where the trace header holds the receiver&apos;s X.</source>
        <translation>Onde o cabeçalho do traço guarda o X do receptor.</translation>
    </message>
    <message>
        <source>Receiver Y byte</source>
        <translation>Byte Y do receptor</translation>
    </message>
    <message>
        <source>Where the trace header holds the receiver&apos;s Y.</source>
        <translation>Onde o cabeçalho do traço guarda o Y do receptor.</translation>
    </message>
    <message>
        <source>CDP X byte</source>
        <translation>Byte X do CDP</translation>
    </message>
    <message>
        <source>Where the trace header holds the CDP&apos;s X.</source>
        <translation>Onde o cabeçalho do traço guarda o X do CDP.</translation>
    </message>
    <message>
        <source>CDP Y byte</source>
        <translation>Byte Y do CDP</translation>
    </message>
    <message>
        <source>Where the trace header holds the CDP&apos;s Y.</source>
        <translation>Onde o cabeçalho do traço guarda o Y do CDP.</translation>
    </message>
    <message>
        <source>standard input</source>
        <translation>entrada padrão</translation>
    </message>
    <message>
        <source>%1 is a terminal or a device. Name a file, or pipe one in.</source>
        <translation>%1 é um terminal ou um dispositivo. Indique um arquivo, ou envie um por pipe.</translation>
    </message>
    <message>
        <source>%1 was changed or removed while it was in use. Open it again once it is complete.</source>
        <translation>%1 foi alterado ou removido enquanto estava em uso. Abra-o de novo quando estiver completo.</translation>
    </message>
    <message>
        <source>%1 is not Unicode text, as JSON must be. Save it as UTF-8.</source>
        <translation>%1 não é texto Unicode, como o JSON deve ser. Salve-o como UTF-8.</translation>
    </message>
    <message>
        <source>%1 is nested past the limit of %2 levels. Check that it is the file you mean.</source>
        <translation>%1 ultrapassa o limite de %2 níveis de aninhamento. Verifique se é o arquivo certo.</translation>
    </message>
    <message>
        <source>big-endian</source>
        <translation>big-endian</translation>
    </message>
    <message>
        <source>little-endian</source>
        <translation>little-endian</translation>
    </message>
    <message>
        <source>SU, %1, %2</source>
        <translation>SU, %1, %2</translation>
    </message>
    <message>
        <source>Shot</source>
        <translation>Tiro</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Afastamento</translation>
    </message>
    <message>
        <source>Coordinate scalar</source>
        <translation>Escalar de coordenadas</translation>
    </message>
    <message>
        <source>Source X</source>
        <translation>X da fonte</translation>
    </message>
    <message>
        <source>Source Y</source>
        <translation>Y da fonte</translation>
    </message>
    <message>
        <source>Receiver X</source>
        <translation>X do receptor</translation>
    </message>
    <message>
        <source>Receiver Y</source>
        <translation>Y do receptor</translation>
    </message>
    <message>
        <source>CDP X</source>
        <translation>X do CDP</translation>
    </message>
    <message>
        <source>CDP Y</source>
        <translation>Y do CDP</translation>
    </message>
    <message>
        <source>Coordinate units</source>
        <translation>Unidade das coordenadas</translation>
    </message>
    <message>
        <source>Source elevation</source>
        <translation>Elevação da fonte</translation>
    </message>
    <message>
        <source>Receiver elevation</source>
        <translation>Elevação do receptor</translation>
    </message>
    <message>
        <source>Trace kind</source>
        <translation>Tipo de traço</translation>
    </message>
    <message>
        <source>Delay (ms)</source>
        <translation>Atraso (ms)</translation>
    </message>
    <message>
        <source>Bytes %1-%2</source>
        <translation>Bytes %1-%2</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>%1 to %2 %3</source>
        <translation>%1 a %2 %3</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Arquivos</translation>
    </message>
    <message>
        <source>Traces</source>
        <translation>Traços</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Amostras</translation>
    </message>
    <message>
        <source>%1, every %2 ms</source>
        <translation>%1, a cada %2 ms</translation>
    </message>
    <message>
        <source>%1, at an unknown interval</source>
        <translation>%1, com intervalo desconhecido</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Atraso</translation>
    </message>
    <message>
        <source>Amplitudes</source>
        <translation>Amplitudes</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>not stated, so m</source>
        <translation>não indicada, portanto m</translation>
    </message>
    <message>
        <source>Shots</source>
        <translation>Tiros</translation>
    </message>
    <message>
        <source>CMPs</source>
        <translation>CMPs</translation>
    </message>
    <message>
        <source>%1, every %2 %3</source>
        <translation>%1, a cada %2 %3</translation>
    </message>
    <message>
        <source>CDP numbers</source>
        <translation>Números de CDP</translation>
    </message>
    <message>
        <source>Highest fold</source>
        <translation>Cobertura máxima</translation>
    </message>
    <message>
        <source>x</source>
        <translation>x</translation>
    </message>
    <message>
        <source>Offsets</source>
        <translation>Afastamentos</translation>
    </message>
    <message>
        <source>Azimuth</source>
        <translation>Azimute</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is missing.</source>
        <translation>Falta a chave &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a number.</source>
        <translation>&quot;%1&quot; deve ser um número.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a list of numbers.</source>
        <translation>&quot;%1&quot; deve ser uma lista de números.</translation>
    </message>
    <message>
        <source>&quot;sigma_z&quot; must not be negative.</source>
        <translation>&quot;sigma_z&quot; não pode ser negativo.</translation>
    </message>
    <message>
        <source>&quot;name&quot; must be text.</source>
        <translation>&quot;name&quot; deve ser texto.</translation>
    </message>
    <message>
        <source>This is not a model: the JSON breaks off or goes wrong on line %1.</source>
        <translation>Isto não é um modelo: o JSON se interrompe ou tem um erro na linha %1.</translation>
    </message>
    <message>
        <source>This is not a model: it holds a number that is too large.</source>
        <translation>Isto não é um modelo: contém um número grande demais.</translation>
    </message>
    <message>
        <source>This is not a model: it has no list of &quot;layers&quot;.</source>
        <translation>Isto não é um modelo: não tem a lista &quot;layers&quot;.</translation>
    </message>
    <message>
        <source>The model is in format %1, but this Nipwave reads only up to %2. Use a newer release.</source>
        <translation>O modelo está no formato %1, mas este Nipwave só lê até o %2. Use uma versão mais nova.</translation>
    </message>
    <message>
        <source>layer %1: %2</source>
        <translation>camada %1: %2</translation>
    </message>
    <message>
        <source>%1: Z is a depth. Export the horizon in two-way time.</source>
        <translation>%1: Z é uma profundidade. Exporte o horizonte em tempo duplo.</translation>
    </message>
    <message>
        <source>%1 has neither X and Y nor trace numbers. Export the horizon with coordinates.</source>
        <translation>%1 não tem X e Y nem números de traço. Exporte o horizonte com coordenadas.</translation>
    </message>
    <message>
        <source>%1: line %2: %3</source>
        <translation>%1: linha %2: %3</translation>
    </message>
    <message>
        <source>&apos;%1&apos; may have decimals or thousands. Give --decimal-mark point or --decimal-mark comma.</source>
        <translation>&apos;%1&apos; pode ter decimais ou milhares. Informe --decimal-mark point ou --decimal-mark comma.</translation>
    </message>
    <message>
        <source>%1: line %2: column %3 should hold a number, not &apos;%4&apos;. Mend or remove the line.</source>
        <translation>%1: linha %2: a coluna %3 deveria conter um número, não &apos;%4&apos;. Corrija ou remova a linha.</translation>
    </message>
    <message>
        <source>%1 names no unit for Z. It is read in milliseconds, as OpendTect writes times; if that is wrong, give --time-unit.</source>
        <translation>%1 não indica a unidade de Z. Ele é lido em milissegundos, como o OpendTect grava os tempos; se isso estiver errado, informe --time-unit.</translation>
    </message>
    <message>
        <source>%1: x is in km, but %2 names no unit. Title it &apos;%2 (1/km)&apos; or &apos;%2 (1/m)&apos;.</source>
        <translation>%1: x está em km, mas %2 não indica unidade. Intitule a coluna &apos;%2 (1/km)&apos; ou &apos;%2 (1/m)&apos;.</translation>
    </message>
    <message>
        <source>%1: &apos;%2&apos; is not a unit for %3. Use one of these: %4.</source>
        <translation>%1: &apos;%2&apos; não é uma unidade de %3. Use uma destas: %4.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; in the column enabled is neither 1 nor 0.</source>
        <translation>&apos;%1&apos; na coluna enabled não é 1 nem 0.</translation>
    </message>
    <message>
        <source>the branch must be a whole number, not %1.</source>
        <translation>o ramo deve ser um número inteiro, não %1.</translation>
    </message>
    <message>
        <source>%1 has a header but no picks. Add a row for each pick.</source>
        <translation>%1 tem cabeçalho, mas nenhum pick. Acrescente uma linha para cada pick.</translation>
    </message>
    <message>
        <source>%1: no row has both x and t0. Fill in both columns.</source>
        <translation>%1: nenhuma linha tem x e t0. Preencha as duas colunas.</translation>
    </message>
    <message>
        <source>%1: rows that lack x or t0 were left out: %2.</source>
        <translation>%1: linhas sem x ou t0 ficaram de fora: %2.</translation>
    </message>
    <message>
        <source>%1: &apos;%2&apos; and &apos;%3&apos; are read as two horizons. If they are one, spell them alike.</source>
        <translation>%1: &apos;%2&apos; e &apos;%3&apos; são lidos como dois horizontes. Se forem um só, escreva-os igual.</translation>
    </message>
    <message>
        <source>The project has no prestack line.</source>
        <translation>O projeto não tem linha pré-empilhamento.</translation>
    </message>
    <message>
        <source>%1 was not saved. %2</source>
        <translation>%1 não foi salvo. %2</translation>
    </message>
    <message>
        <source>%1: it is open in another window or command. Save under another name.</source>
        <translation>%1: está aberto em outra janela ou comando. Salve com outro nome.</translation>
    </message>
    <message>
        <source>%1: it has changed on disk since it was opened. Save under another name.</source>
        <translation>%1: mudou no disco desde que foi aberto. Salve com outro nome.</translation>
    </message>
    <message>
        <source>%1: nested more than %2 deep, so it is not a project.</source>
        <translation>%1: tem mais de %2 níveis de aninhamento, portanto não é um projeto.</translation>
    </message>
    <message>
        <source>%1: this is not a Nipwave project.</source>
        <translation>%1: isto não é um projeto do Nipwave.</translation>
    </message>
    <message>
        <source>%1: saved by a newer Nipwave (%2). Upgrade to open it; the file is untouched.</source>
        <translation>%1: salvo por um Nipwave mais novo (%2). Atualize para abri-lo; o arquivo não foi alterado.</translation>
    </message>
    <message>
        <source>%1: the project is damaged (%2). Restore it from a backup.</source>
        <translation>%1: o projeto está danificado (%2). Restaure-o de uma cópia de segurança.</translation>
    </message>
    <message>
        <source>IBM floats</source>
        <translation>reais IBM</translation>
    </message>
    <message>
        <source>fixed point with gain</source>
        <translation>ponto fixo com ganho</translation>
    </message>
    <message>
        <source>%1-bit IEEE floats</source>
        <translation>reais IEEE de %1 bits</translation>
    </message>
    <message>
        <source>%1-bit unsigned integers</source>
        <translation>inteiros sem sinal de %1 bits</translation>
    </message>
    <message>
        <source>%1-bit integers</source>
        <translation>inteiros de %1 bits</translation>
    </message>
    <message>
        <source>The binary header says %1, but the samples are %2 and are read so. --sample-format %3 overrules this.</source>
        <translation>O cabeçalho binário diz %1, mas as amostras são %2 e são lidas assim. --sample-format %3 prevalece sobre isto.</translation>
    </message>
    <message>
        <source>The binary header names no sample format. The samples look like %1; if not, give --sample-format.</source>
        <translation>O cabeçalho binário não indica o formato das amostras. Elas parecem %1; se não forem, informe --sample-format.</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 está vazio.</translation>
    </message>
    <message>
        <source>%1 is compressed. Unpack it first.</source>
        <translation>%1 está compactado. Descompacte-o primeiro.</translation>
    </message>
    <message>
        <source>%1: traces of %2 samples are past the limit of %3. Cut them shorter.</source>
        <translation>%1: traços de %2 amostras ultrapassam o limite de %3. Encurte-os.</translation>
    </message>
    <message>
        <source>%1: no header gives the number of samples. Fill in bytes 3221-3222 of the binary header.</source>
        <translation>%1: nenhum cabeçalho dá o número de amostras. Preencha os bytes 3221-3222 do cabeçalho binário.</translation>
    </message>
    <message>
        <source>%1 has SEG-Y&apos;s file header but not one whole trace. It may have been cut short; copy it again.</source>
        <translation>%1 tem o cabeçalho de arquivo SEG-Y, mas nenhum traço inteiro. Pode ter sido truncado; copie-o de novo.</translation>
    </message>
    <message>
        <source>%1: the sample format at bytes 3225-3226 is %2, which SEG-Y does not define. If this is SEG-Y, give the right code with --sample-format.</source>
        <translation>%1: o formato das amostras nos bytes 3225-3226 é %2, que o SEG-Y não define. Se for SEG-Y, informe o código certo com --sample-format.</translation>
    </message>
    <message>
        <source>SEG-Y has no sample format %1. The codes are 1 to 12, 15 and 16.</source>
        <translation>O SEG-Y não tem o formato de amostra %1. Os códigos são 1 a 12, 15 e 16.</translation>
    </message>
    <message>
        <source>%1 has its bytes swapped in pairs. Swap them back with &apos;dd conv=swab&apos;.</source>
        <translation>%1 tem os bytes trocados aos pares. Destroque-os com &apos;dd conv=swab&apos;.</translation>
    </message>
    <message>
        <source>The binary header says %1 samples, but the first trace has %2. The traces are believed.</source>
        <translation>O cabeçalho binário diz %1 amostras, mas o primeiro traço tem %2. Valem os traços.</translation>
    </message>
    <message>
        <source>%1 is not written, as the section is empty.</source>
        <translation>%1 não foi gravado, pois a seção está vazia.</translation>
    </message>
    <message>
        <source>Settling time</source>
        <translation>Tempo de espera</translation>
    </message>
    <message>
        <source>How long a watched file must stay unchanged before it is read.</source>
        <translation>Por quanto tempo um arquivo monitorado deve ficar inalterado antes de ser lido.</translation>
    </message>
    <message>
        <source>%1 is not a folder. Give the folder that the shot files arrive in.</source>
        <translation>%1 não é uma pasta. Indique a pasta em que chegam os arquivos de tiros.</translation>
    </message>
    <message>
        <source>A file in %1 has changed or gone since it was migrated, so the image is made anew.</source>
        <translation>Um arquivo em %1 mudou ou sumiu desde que foi migrado, então a imagem é refeita.</translation>
    </message>
    <message>
        <source>A file is left out of the image until it changes. %1</source>
        <translation>Um arquivo fica de fora da imagem até que mude. %1</translation>
    </message>
    <message>
        <source>%1 was written by a later version of Nipwave. Update Nipwave to read it.</source>
        <translation>%1 foi gravado por uma versão mais nova do Nipwave. Atualize o Nipwave para lê-lo.</translation>
    </message>
    <message>
        <source>%1 is damaged. Remove it to read the sections alone, or stack the line again.</source>
        <translation>%1 está danificado. Remova-o para ler só as seções, ou empilhe a linha de novo.</translation>
    </message>
    <message>
        <source>%1 is not on the stack&apos;s grid: it has %2 traces of %3 samples, and the stack %4 of %5. Keep only the sections of one run in the folder.</source>
        <translation>%1 não está na malha do empilhamento: tem %2 traços de %3 amostras, e o empilhamento, %4 de %5. Deixe na pasta só as seções de uma execução.</translation>
    </message>
    <message>
        <source>%1 has no stack.sgy. Choose the folder that the stack was written to, or a section&apos;s file.</source>
        <translation>%1 não tem stack.sgy. Escolha a pasta em que o empilhamento foi gravado, ou o arquivo de uma seção.</translation>
    </message>
    <message>
        <source>Resuming the interrupted stack in %1: %2 of %3 CMPs are done already.</source>
        <translation>Retomando o empilhamento interrompido em %1: %2 de %3 CMPs já estão prontos.</translation>
    </message>
    <message>
        <source>%1: an SU trace holds at most 65535 samples. Use a longer step, or SEG-Y.</source>
        <translation>%1: um traço SU comporta no máximo 65535 amostras. Use um passo maior, ou SEG-Y.</translation>
    </message>
    <message>
        <source>%1: the headers hold statics that have not been applied. --header-statics applies them.</source>
        <translation>%1: os cabeçalhos contêm estáticas que não foram aplicadas. --header-statics as aplica.</translation>
    </message>
    <message>
        <source>%1: the CDP numbers are too coarse, %2 %3 apart. New CMPs are made %4 %3 apart; --bin chooses another spacing.</source>
        <translation>%1: os números de CDP são esparsos demais, a cada %2 %3. Novos CMPs são criados a cada %4 %3; --bin escolhe outro espaçamento.</translation>
    </message>
    <message>
        <source>%1: the CDP numbers are missing or do not follow the midpoints. New CMPs are made %2 %3 apart; --bin chooses another spacing.</source>
        <translation>%1: os números de CDP faltam ou não acompanham os pontos médios. Novos CMPs são criados a cada %2 %3; --bin escolhe outro espaçamento.</translation>
    </message>
    <message>
        <source>From the table</source>
        <translation>Da tabela</translation>
    </message>
    <message>
        <source>Time unit</source>
        <translation>Unidade de tempo</translation>
    </message>
    <message>
        <source>The unit of the table&apos;s times, where its header names none.</source>
        <translation>A unidade dos tempos da tabela, quando o cabeçalho não indica nenhuma.</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Ponto</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Vírgula</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Separador decimal</translation>
    </message>
    <message>
        <source>The table&apos;s decimal mark, where its numbers leave that in doubt.</source>
        <translation>O separador decimal da tabela, quando os números deixam dúvida.</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Codificação</translation>
    </message>
    <message>
        <source>The table&apos;s encoding, such as CP1251, if it is neither Unicode nor Windows-1252.</source>
        <translation>A codificação da tabela, como CP1251, se não for Unicode nem Windows-1252.</translation>
    </message>
    <message>
        <source>%1: the times are in &apos;%2&apos;, which is neither s nor ms. Mend the header, or give --time-unit.</source>
        <translation>%1: os tempos estão em &apos;%2&apos;, que não é s nem ms. Corrija o cabeçalho ou informe --time-unit.</translation>
    </message>
    <message>
        <source>%1: times of about %2 look like milliseconds, but the table names no unit. Give --time-unit ms or --time-unit s, or title the column &apos;t0 (ms)&apos;.</source>
        <translation>%1: tempos de cerca de %2 parecem milissegundos, mas a tabela não indica unidade. Informe --time-unit ms ou --time-unit s, ou intitule a coluna &apos;t0 (ms)&apos;.</translation>
    </message>
    <message>
        <source>%1 is not Unicode and was read as Windows-1252. If &apos;%2&apos; is garbled, give --encoding.</source>
        <translation>%1 não é Unicode e foi lido como Windows-1252. Se &apos;%2&apos; estiver ilegível, informe --encoding.</translation>
    </message>
    <message>
        <source>two columns are called &apos;%1&apos;. Rename or remove one.</source>
        <translation>duas colunas se chamam &apos;%1&apos;. Renomeie ou remova uma.</translation>
    </message>
    <message>
        <source>%1 has no header row. Put a line with the columns&apos; names above the values: %2</source>
        <translation>%1 não tem linha de cabeçalho. Ponha acima dos valores uma linha com os nomes das colunas: %2</translation>
    </message>
    <message>
        <source>there is no column &apos;%1&apos;. Did you mean that by &apos;%2&apos;? Rename it.</source>
        <translation>não existe a coluna &apos;%1&apos;. Seria &apos;%2&apos;? Renomeie-a.</translation>
    </message>
    <message>
        <source>there is no column &apos;%1&apos;. The header should name these: %2</source>
        <translation>não existe a coluna &apos;%1&apos;. O cabeçalho deve ter estas: %2</translation>
    </message>
    <message>
        <source>a quotation mark is opened and never closed.</source>
        <translation>aspas são abertas e nunca fechadas.</translation>
    </message>
    <message>
        <source>the row is past the limit of %1 columns.</source>
        <translation>a linha ultrapassa o limite de %1 colunas.</translation>
    </message>
    <message>
        <source>the row has %1 values for %2 columns. Put quotation marks round any value that holds the separator, and write nan for a missing one.</source>
        <translation>a linha tem %1 valores para %2 colunas. Ponha entre aspas todo valor que contenha o separador, e escreva nan para um valor ausente.</translation>
    </message>
    <message>
        <source>the table is past the limit of %1 rows. Split it.</source>
        <translation>a tabela ultrapassa o limite de %1 linhas. Divida-a.</translation>
    </message>
    <message>
        <source>%1: line %2: the row ends early, and its last values count as missing. Such rows: %3.</source>
        <translation>%1: linha %2: a linha termina cedo, e seus últimos valores contam como ausentes. Linhas assim: %3.</translation>
    </message>
    <message>
        <source>%1: line %2 looks like a row of totals, and is left out.</source>
        <translation>%1: a linha %2 parece uma linha de totais e fica de fora.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has another decimal mark than the rest of the table. Use one mark throughout.</source>
        <translation>&apos;%1&apos; tem um separador decimal diferente do resto da tabela. Use um só separador em toda ela.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; in the column %2 is not a number. Mend it, or leave the cell empty.</source>
        <translation>&apos;%1&apos; na coluna %2 não é um número. Corrija-o ou deixe a célula vazia.</translation>
    </message>
    <message>
        <source>%1 has a sample interval of %2 ms, but the traces before it have %3 ms. Resample the line, or give --interval if a header is wrong.</source>
        <translation>%1 tem intervalo de amostragem de %2 ms, mas os traços anteriores têm %3 ms. Reamostre a linha, ou informe --interval se um cabeçalho estiver errado.</translation>
    </message>
    <message>
        <source>%1: the binary header gives a sample interval of %2 ms, but the traces give %3 ms. The traces are believed; if they are wrong, give --interval %4.</source>
        <translation>%1: o cabeçalho binário dá um intervalo de amostragem de %2 ms, mas os traços dão %3 ms. Valem os traços; se estiverem errados, informe --interval %4.</translation>
    </message>
    <message>
        <source>%1: the headers give a sample interval of %2 microseconds. If they mean milliseconds, give --interval %3.</source>
        <translation>%1: os cabeçalhos dão um intervalo de amostragem de %2 microssegundos. Se forem milissegundos, informe --interval %3.</translation>
    </message>
    <message>
        <source>%1: no header gives the sample interval. Give it with --interval, in seconds.</source>
        <translation>%1: nenhum cabeçalho dá o intervalo de amostragem. Informe-o com --interval, em segundos.</translation>
    </message>
    <message>
        <source>%1 is missing. Choose a folder that migrate-shots wrote.</source>
        <translation>Falta %1. Escolha uma pasta gravada por migrate-shots.</translation>
    </message>
    <message>
        <source>%1 is damaged. Migrate the shots again.</source>
        <translation>%1 está danificado. Migre os tiros de novo.</translation>
    </message>
    <message>
        <source>%1 does not belong to the image beside it. Migrate the shots again.</source>
        <translation>%1 não pertence à imagem ao seu lado. Migre os tiros de novo.</translation>
    </message>
    <message>
        <source>%1: trace %2, at byte %3, has no valid header: the file is damaged there, or its traces are not %4 samples long. Copy it again, or keep its first %3 bytes.</source>
        <translation>%1: o traço %2, no byte %3, não tem cabeçalho válido: o arquivo está danificado ali, ou seus traços não têm %4 amostras. Copie-o de novo, ou mantenha seus primeiros %3 bytes.</translation>
    </message>
    <message>
        <source>%1: the line is past the limit of %2 traces. Split it.</source>
        <translation>%1: a linha ultrapassa o limite de %2 traços. Divida-a.</translation>
    </message>
    <message>
        <source>%1 is cut short or damaged in trace %2. The %3 whole traces before it are kept.</source>
        <translation>%1 está truncado ou danificado no traço %2. Os %3 traços inteiros anteriores são mantidos.</translation>
    </message>
    <message>
        <source>%1 is cut short: it has %2 of the %3 traces that its header counts.</source>
        <translation>%1 está truncado: tem %2 dos %3 traços que seu cabeçalho indica.</translation>
    </message>
    <message>
        <source>%1 is %2 SEG-Y files joined end to end. They are read as one.</source>
        <translation>%1 são %2 arquivos SEG-Y emendados. Eles são lidos como um só.</translation>
    </message>
    <message>
        <source>%1: trace %2 has a damaged header and counts as dead. Such traces: %3.</source>
        <translation>%1: o traço %2 tem o cabeçalho danificado e conta como morto. Traços assim: %3.</translation>
    </message>
    <message>
        <source>%1: trace %2 holds NaN or infinity, which is read as zero. Such traces: %3.</source>
        <translation>%1: o traço %2 contém NaN ou infinito, que é lido como zero. Traços assim: %3.</translation>
    </message>
    <message>
        <source>A file is left out of the line. %1</source>
        <translation>Um arquivo fica de fora da linha. %1</translation>
    </message>
    <message>
        <source>%1 is in %2, but the files before it are in %3. If a header is wrong, give --unit.</source>
        <translation>%1 está em %2, mas os arquivos anteriores estão em %3. Se um cabeçalho estiver errado, informe --unit.</translation>
    </message>
    <message>
        <source>%1 has not one whole trace. It may have been cut short; copy it again.</source>
        <translation>%1 não tem nenhum traço inteiro. Pode ter sido truncado; copie-o de novo.</translation>
    </message>
    <message>
        <source>%1: trace %2</source>
        <translation>%1: traço %2</translation>
    </message>
    <message>
        <source>A grid in depth takes depths (z), and a grid in time takes times (t). Check the domain.</source>
        <translation>Uma malha em profundidade usa profundidades (z), e uma malha em tempo usa tempos (t). Verifique o domínio.</translation>
    </message>
    <message>
        <source>Stacking velocities are listed by CDP number, so they need the line.</source>
        <translation>As velocidades de empilhamento são listadas por número de CDP, por isso requerem a linha.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Profundidade</translation>
    </message>
    <message>
        <source>Domain</source>
        <translation>Domínio</translation>
    </message>
    <message>
        <source>Whether a velocity grid is sampled in depth or in vertical two-way time.</source>
        <translation>Se a malha de velocidades é amostrada em profundidade ou em tempo duplo vertical.</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Intervalar</translation>
    </message>
    <message>
        <source>RMS</source>
        <translation>RMS</translation>
    </message>
    <message>
        <source>Average</source>
        <translation>Média</translation>
    </message>
    <message>
        <source>Velocity</source>
        <translation>Velocidade</translation>
    </message>
    <message>
        <source>Which velocity the grid holds.</source>
        <translation>Qual velocidade a malha contém.</translation>
    </message>
    <message>
        <source>Positions</source>
        <translation>Posições</translation>
    </message>
    <message>
        <source>The grid&apos;s traces. By default, the line&apos;s CMPs.</source>
        <translation>Os traços da malha. Por padrão, os CMPs da linha.</translation>
    </message>
    <message>
        <source>Depths</source>
        <translation>Profundidades</translation>
    </message>
    <message>
        <source>The samples of a grid in depth.</source>
        <translation>As amostras de uma malha em profundidade.</translation>
    </message>
    <message>
        <source>The samples of a grid in time.</source>
        <translation>As amostras de uma malha em tempo.</translation>
    </message>
    <message>
        <source>The grid would have %1 samples. Use longer steps.</source>
        <translation>A malha teria %1 amostras. Use passos maiores.</translation>
    </message>
    <message>
        <source>A layer&apos;s gradient takes the velocity to zero within the grid. Make the grid smaller.</source>
        <translation>O gradiente de uma camada leva a velocidade a zero dentro da malha. Reduza a malha.</translation>
    </message>
    <message>
        <source>Stacking velocities are listed at every so many CMPs.</source>
        <translation>As velocidades de empilhamento são listadas a cada tantos CMPs.</translation>
    </message>
    <message>
        <source>NMO velocities from picks need v0, the velocity that their attributes refer to.</source>
        <translation>Velocidades de NMO a partir de picks requerem v0, a velocidade a que seus atributos se referem.</translation>
    </message>
    <message>
        <source>No pick with beta and K_NIP lies on the chosen CMPs. Pick on a CRS stack.</source>
        <translation>Nenhum pick com beta e K_NIP está nos CMPs escolhidos. Marque sobre um empilhamento CRS.</translation>
    </message>
    <message>
        <source>The line has CDP %1 more than once, so velocities cannot be listed by CDP.</source>
        <translation>A linha tem o CDP %1 mais de uma vez, então as velocidades não podem ser listadas por CDP.</translation>
    </message>
    <message>
        <source>The model&apos;s interfaces run from x = %1 to %2, and the image from %3 to %4. Beyond their ends the interfaces are taken to level out.</source>
        <translation>As interfaces do modelo vão de x = %1 a %2, e a imagem de %3 a %4. Além das extremidades, supõe-se que as interfaces se horizontalizam.</translation>
    </message>
    <message>
        <source>%1 is already in depth. Give a stack in time.</source>
        <translation>%1 já está em profundidade. Forneça um empilhamento em tempo.</translation>
    </message>
    <message>
        <source>Where the image has traces; at the CMPs if not given.</source>
        <translation>Onde a imagem tem traços; nos CMPs, se não for informado.</translation>
    </message>
    <message>
        <source>The image&apos;s depths; to half as deep again as the model if not given.</source>
        <translation>As profundidades da imagem; até uma vez e meia a do modelo, se não for informado.</translation>
    </message>
    <message>
        <source>Aperture</source>
        <translation>Abertura</translation>
    </message>
    <message>
        <source>How far a trace migrates to either side of its midpoint; the image&apos;s depth if not given.</source>
        <translation>Até onde um traço migra para cada lado do seu ponto médio; a profundidade da imagem, se não for informado.</translation>
    </message>
    <message>
        <source>Steepest ray</source>
        <translation>Raio mais inclinado</translation>
    </message>
    <message>
        <source>The largest angle of a ray from the vertical. It limits the dips that are imaged.</source>
        <translation>O maior ângulo de um raio com a vertical. Limita os mergulhos imageados.</translation>
    </message>
    <message>
        <source>Mute angle</source>
        <translation>Ângulo de corte</translation>
    </message>
    <message>
        <source>Mutes stretched far offsets: a trace is left out above the depth half offset / tan(angle).</source>
        <translation>Silencia afastamentos longos estirados: um traço fica de fora acima da profundidade meio afastamento / tan(ângulo).</translation>
    </message>
    <message>
        <source>Anti-aliasing</source>
        <translation>Antifalseamento</translation>
    </message>
    <message>
        <source>Scales the filter against operator aliasing: 1 suits the CMP spacing, 0 switches it off.</source>
        <translation>Escala o filtro contra o falseamento do operador: 1 convém ao espaçamento de CMPs, 0 o desliga.</translation>
    </message>
    <message>
        <source>Offset classes</source>
        <translation>Classes de afastamento</translation>
    </message>
    <message>
        <source>Traces in an image gather; the fold, up to 24, if not given.</source>
        <translation>Traços em uma família de imagem comum; a cobertura, até 24, se não for informado.</translation>
    </message>
    <message>
        <source>Gather step</source>
        <translation>Passo das famílias</translation>
    </message>
    <message>
        <source>Keep an image gather at every so many traces; as many as fit in 64 MB if not given.</source>
        <translation>Guarda uma família de imagem comum a cada tantos traços; quantas couberem em 64 MB, se não for informado.</translation>
    </message>
    <message>
        <source>%1 has no traces to migrate.</source>
        <translation>%1 não tem traços para migrar.</translation>
    </message>
    <message>
        <source>%1: no trace reaches the image, from x = %2 to %3 and down to %4; the CMPs run from %5 to %6. Change --x, --z or --aperture.</source>
        <translation>%1: nenhum traço alcança a imagem, de x = %2 a %3 e até a profundidade %4; os CMPs vão de %5 a %6. Mude --x, --z ou --aperture.</translation>
    </message>
    <message>
        <source>Shot %1 cannot be migrated. %2</source>
        <translation>O tiro %1 não pode ser migrado. %2</translation>
    </message>
    <message>
        <source>%1 has no shot geometry: every source is at its receiver, as in a stacked section. This method needs shot gathers with source and receiver coordinates.</source>
        <translation>%1 não tem geometria de tiro: cada fonte está sobre seu receptor, como em uma seção empilhada. Este método requer famílias de tiro com coordenadas de fonte e receptor.</translation>
    </message>
    <message>
        <source>%1: no shot can be migrated. The fullest is shot %2. %3</source>
        <translation>%1: nenhum tiro pode ser migrado. O mais completo é o tiro %2. %3</translation>
    </message>
    <message>
        <source>%1 has no areal receiver patches, so its image is a line. Leave out --y.</source>
        <translation>%1 não tem arranjos de receptores em área, então sua imagem é uma linha. Omita --y.</translation>
    </message>
    <message>
        <source>Robust</source>
        <translation>Robusto</translation>
    </message>
    <message>
        <source>Gradients</source>
        <translation>Gradientes</translation>
    </message>
    <message>
        <source>How slope and curvature are measured: by fitting local hyperbolas, which stands noise, or from smoothed amplitude gradients, as in Bóna&apos;s paper.</source>
        <translation>Como a inclinação e a curvatura são medidas: ajustando hipérboles locais, o que tolera ruído, ou por gradientes suavizados da amplitude, como no artigo de Bóna.</translation>
    </message>
    <message>
        <source>Where the image has traces; over all sources and receivers if not given.</source>
        <translation>Onde a imagem tem traços; sobre todas as fontes e receptores, se não for informado.</translation>
    </message>
    <message>
        <source>Slower events are discarded; 1000 m/s if not given.</source>
        <translation>Eventos mais lentos são descartados; 1000 m/s, se não for informado.</translation>
    </message>
    <message>
        <source>Faster events are discarded; 7000 m/s if not given.</source>
        <translation>Eventos mais rápidos são descartados; 7000 m/s, se não for informado.</translation>
    </message>
    <message>
        <source>Inlines</source>
        <translation>Inlines</translation>
    </message>
    <message>
        <source>For areal receiver patches, the y of the volume&apos;s inlines; over the whole survey if not given.</source>
        <translation>Para arranjos de receptores em área, o y das inlines do volume; sobre todo o levantamento, se não for informado.</translation>
    </message>
    <message>
        <source>Half the width of the robust estimator&apos;s hyperbolas at 1 s; it grows with the root of time. Wider stands more noise, narrower follows more structure.</source>
        <translation>Metade da largura das hipérboles do estimador robusto em 1 s; cresce com a raiz do tempo. Mais larga tolera mais ruído, mais estreita acompanha mais estrutura.</translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation>Suavização</translation>
    </message>
    <message>
        <source>The length over which gradients are smoothed along the receivers; a wavelength if not given.</source>
        <translation>O comprimento em que os gradientes são suavizados ao longo dos receptores; um comprimento de onda, se não for informado.</translation>
    </message>
    <message>
        <source>The reflections&apos; dominant frequency; from the traces&apos; spectrum if not given.</source>
        <translation>A frequência dominante das reflexões; do espectro dos traços, se não for informada.</translation>
    </message>
    <message>
        <source>Reflections at a wider angle of incidence are too stretched, and are left out.</source>
        <translation>Reflexões com ângulo de incidência maior ficam estiradas demais e são deixadas de fora.</translation>
    </message>
    <message>
        <source>--vmin (%1) must be below --vmax (%2).</source>
        <translation>--vmin (%1) deve ser menor que --vmax (%2).</translation>
    </message>
    <message>
        <source>%1 has %2 samples a trace, too few to follow an event.</source>
        <translation>%1 tem %2 amostras por traço, poucas para seguir um evento.</translation>
    </message>
    <message>
        <source>%1 holds frequencies from %2 to %3 Hz. Give a --frequency between them.</source>
        <translation>%1 contém frequências de %2 a %3 Hz. Informe uma --frequency entre elas.</translation>
    </message>
    <message>
        <source>%1 has another time sampling or unit of length than the shots before it.</source>
        <translation>%1 tem amostragem em tempo ou unidade de comprimento diferente da dos tiros anteriores.</translation>
    </message>
    <message>
        <source>%1 and the shots before it do not belong in one image: only one of them has areal patches.</source>
        <translation>%1 e os tiros anteriores não cabem em uma mesma imagem: só um deles tem arranjos em área.</translation>
    </message>
    <message>
        <source>%1: some shots are skipped. %2</source>
        <translation>%1: alguns tiros são ignorados. %2</translation>
    </message>
    <message>
        <source>%1: no shot has enough live receivers to measure a curvature.</source>
        <translation>%1: nenhum tiro tem receptores vivos suficientes para medir uma curvatura.</translation>
    </message>
    <message>
        <source>%1: no reflection was imaged. Check the image&apos;s positions and the limits of the velocity.</source>
        <translation>%1: nenhuma reflexão foi imageada. Verifique as posições da imagem e os limites de velocidade.</translation>
    </message>
    <message>
        <source>%1: most events lie outside the limits of the velocity. If they are reflections, widen --vmin and --vmax.</source>
        <translation>%1: a maioria dos eventos está fora dos limites de velocidade. Se forem reflexões, alargue --vmin e --vmax.</translation>
    </message>
    <message>
        <source>Its receivers form one line, which cannot place a reflection in a volume.</source>
        <translation>Seus receptores formam uma só linha, que não permite situar uma reflexão em um volume.</translation>
    </message>
    <message>
        <source>It has too few live receivers in a line to measure a curvature: %1, where %2 are needed.</source>
        <translation>Tem poucos receptores vivos em linha para medir uma curvatura: %1, e são necessários %2.</translation>
    </message>
    <message>
        <source>Its receivers are too widely spaced to measure a curvature: %1 apart, where %2 Hz allows %3.</source>
        <translation>Seus receptores estão espaçados demais para medir uma curvatura: a cada %1, e %2 Hz permite %3.</translation>
    </message>
    <message>
        <source>Its receivers are too widely spaced for gradients to measure a curvature: %1 apart, where %2 Hz allows %3. Use the robust estimator.</source>
        <translation>Seus receptores estão espaçados demais para que gradientes meçam uma curvatura: a cada %1, e %2 Hz permite %3. Use o estimador robusto.</translation>
    </message>
    <message>
        <source>Its spread is too short to measure a curvature: %1, where a wavelength is %2. If the ground is slow, lower --vmin and --vmax.</source>
        <translation>Seu lanço é curto demais para medir uma curvatura: %1, e um comprimento de onda é %2. Se o terreno for lento, reduza --vmin e --vmax.</translation>
    </message>
    <message>
        <source>The stack lacks the attributes to migrate it by: beta, K_NIP or v_nmo, and the v0 they refer to. Make a CRS stack of the line first.</source>
        <translation>Faltam ao empilhamento os atributos para migrá-lo: beta, K_NIP ou v_nmo, e o v0 a que se referem. Faça primeiro um empilhamento CRS da linha.</translation>
    </message>
    <message>
        <source>Shots migrated: %1</source>
        <translation>Tiros migrados: %1</translation>
    </message>
    <message>
        <source>Shots skipped: %1</source>
        <translation>Tiros ignorados: %1</translation>
    </message>
    <message>
        <source>Samples: %1</source>
        <translation>Amostras: %1</translation>
    </message>
    <message>
        <source>Imaged: %1 (%2%)</source>
        <translation>Imageadas: %1 (%2%)</translation>
    </message>
    <message>
        <source>No event: %1 (%2%)</source>
        <translation>Sem evento: %1 (%2%)</translation>
    </message>
    <message>
        <source>No real solution: %1 (%2%)</source>
        <translation>Sem solução real: %1 (%2%)</translation>
    </message>
    <message>
        <source>Too slow or fast: %1 (%2%)</source>
        <translation>Lentas ou rápidas demais: %1 (%2%)</translation>
    </message>
    <message>
        <source>Direct or wide: %1 (%2%)</source>
        <translation>Diretas ou de grande ângulo: %1 (%2%)</translation>
    </message>
    <message>
        <source>A model in %1 cannot be compared with one in %2.</source>
        <translation>Um modelo em %1 não pode ser comparado com um em %2.</translation>
    </message>
    <message>
        <source>x has %1 values but z has %2.</source>
        <translation>x tem %1 valores, mas z tem %2.</translation>
    </message>
    <message>
        <source>x has %1 values but sigma_z has %2.</source>
        <translation>x tem %1 valores, mas sigma_z tem %2.</translation>
    </message>
    <message>
        <source>An interface needs at least two samples.</source>
        <translation>Uma interface requer ao menos duas amostras.</translation>
    </message>
    <message>
        <source>x must ascend, but %1 is followed by %2.</source>
        <translation>x deve ser crescente, mas %1 é seguido de %2.</translation>
    </message>
    <message>
        <source>Layer %1 has a velocity of %2 %3/s at x = %4, z = %5. Velocities must be above zero; check its v0 and gradients.</source>
        <translation>A camada %1 tem velocidade de %2 %3/s em x = %4, z = %5. As velocidades devem ser maiores que zero; verifique seu v0 e seus gradientes.</translation>
    </message>
    <message>
        <source>The base of layer 1 is above the surface at x = %1. Depth is positive down.</source>
        <translation>A base da camada 1 está acima da superfície em x = %1. A profundidade é positiva para baixo.</translation>
    </message>
    <message>
        <source>The base of layer %1 is above that of layer %2 at x = %3. Interfaces must not cross; list the layers from the top down.</source>
        <translation>A base da camada %1 está acima da base da camada %2 em x = %3. As interfaces não podem se cruzar; liste as camadas de cima para baixo.</translation>
    </message>
    <message>
        <source>The model has no layers.</source>
        <translation>O modelo não tem camadas.</translation>
    </message>
    <message>
        <source>The model&apos;s unit is %1 but the line&apos;s is %2. Use a model made from this line, or correct the unit of the one that is wrong.</source>
        <translation>A unidade do modelo é %1, mas a da linha é %2. Use um modelo feito desta linha, ou corrija a unidade do que estiver errado.</translation>
    </message>
    <message>
        <source>Midpoints from %1 to %2 make too many CMPs %3 apart. Check the coordinates, or give a larger --bin.</source>
        <translation>Pontos médios de %1 a %2 dão CMPs demais a cada %3. Verifique as coordenadas ou informe um --bin maior.</translation>
    </message>
    <message>
        <source>The band-pass from %1 Hz to %2 Hz passes nothing. Widen it.</source>
        <translation>O passa-banda de %1 Hz a %2 Hz não deixa passar nada. Alargue-o.</translation>
    </message>
    <message>
        <source>%1 holds nothing above %2 Hz, so a band-pass from %3 Hz passes nothing. Lower it.</source>
        <translation>%1 não contém nada acima de %2 Hz, então um passa-banda a partir de %3 Hz não deixa passar nada. Abaixe-o.</translation>
    </message>
    <message>
        <source>An AGC window of %1 s is shorter than two samples of %2. Lengthen it.</source>
        <translation>Uma janela de AGC de %1 s é menor que duas amostras de %2. Aumente-a.</translation>
    </message>
    <message>
        <source>Band-pass</source>
        <translation>Passa-banda</translation>
    </message>
    <message>
        <source>A zero-phase Butterworth filter with these half-power frequencies.</source>
        <translation>Um filtro Butterworth de fase zero com estas frequências de meia potência.</translation>
    </message>
    <message>
        <source>AGC window</source>
        <translation>Janela de AGC</translation>
    </message>
    <message>
        <source>Divides each sample by the RMS amplitude in a window of this length.</source>
        <translation>Divide cada amostra pela amplitude RMS em uma janela deste comprimento.</translation>
    </message>
    <message>
        <source>Top mute</source>
        <translation>Mute superior</translation>
    </message>
    <message>
        <source>Zeroes the samples above a line through OFFSET:TIME pairs, such as 0:0.1,2000:1.2.</source>
        <translation>Zera as amostras acima de uma linha que passa por pares AFASTAMENTO:TEMPO, como 0:0,1; 2000:1,2.</translation>
    </message>
    <message>
        <source>Killed traces</source>
        <translation>Traços eliminados</translation>
    </message>
    <message>
        <source>Zeroes whole shots or SHOT:CHANNELS, such as 12,31:5-7. Channels count from 1 along the line.</source>
        <translation>Zera tiros inteiros ou TIRO:CANAIS, como 12,31:5-7. Os canais são contados a partir de 1 ao longo da linha.</translation>
    </message>
    <message>
        <source>Reversed traces</source>
        <translation>Traços invertidos</translation>
    </message>
    <message>
        <source>Reverses the polarity of whole shots or SHOT:CHANNELS.</source>
        <translation>Inverte a polaridade de tiros inteiros ou de TIRO:CANAIS.</translation>
    </message>
    <message>
        <source>Mute taper</source>
        <translation>Rampa do mute</translation>
    </message>
    <message>
        <source>The time over which samples fade in below the top mute.</source>
        <translation>O tempo em que as amostras voltam gradualmente abaixo do mute superior.</translation>
    </message>
    <message>
        <source>%1 has no traces.</source>
        <translation>%1 não tem traços.</translation>
    </message>
    <message>
        <source>%1 is a VSP: its receivers lie down a well. Only shot migration takes a VSP; the other methods need a line on the surface.</source>
        <translation>%1 é um VSP: seus receptores estão em um poço. Só a migração de tiros aceita um VSP; os outros métodos requerem uma linha na superfície.</translation>
    </message>
    <message>
        <source>%1 is a 3-D survey, or a line that doubles back: its midpoints cover an area. Only shot migration takes such data; extract a 2-D line for the other methods.</source>
        <translation>%1 é um levantamento 3D, ou uma linha que volta sobre si: seus pontos médios cobrem uma área. Só a migração de tiros aceita tais dados; extraia uma linha 2D para os outros métodos.</translation>
    </message>
    <message>
        <source>%1 is a stacked section: every offset is zero. Horizons can be tracked on it, but stacking and migration need the prestack traces.</source>
        <translation>%1 é uma seção empilhada: todos os afastamentos são zero. Horizontes podem ser rastreados nela, mas o empilhamento e a migração requerem os traços pré-empilhamento.</translation>
    </message>
    <message>
        <source>A section of %1 traces by %2 samples is past the limit of %3 samples. Choose a smaller range.</source>
        <translation>Uma seção de %1 traços por %2 amostras ultrapassa o limite de %3 amostras. Escolha um intervalo menor.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; names no traces. Write SHOT or SHOT:CHANNEL, each a number or a run such as 7-9.</source>
        <translation>&apos;%1&apos; não indica traços. Escreva TIRO ou TIRO:CANAL, cada um como número ou sequência, como 7-9.</translation>
    </message>
    <message>
        <source>%1 has no shot or channel &apos;%2&apos;. Remove it from the list of traces.</source>
        <translation>%1 não tem o tiro ou canal &apos;%2&apos;. Remova-o da lista de traços.</translation>
    </message>
    <message>
        <source>Layers of constant velocity, with a syncline that makes a bow-tie</source>
        <translation>Camadas de velocidade constante, com um sinclinal que produz uma triplicação</translation>
    </message>
    <message>
        <source>Folded layers whose velocity grows with depth</source>
        <translation>Camadas dobradas cuja velocidade cresce com a profundidade</translation>
    </message>
    <message>
        <source>Folded layers whose velocity changes with depth and along the line</source>
        <translation>Camadas dobradas cuja velocidade muda com a profundidade e ao longo da linha</translation>
    </message>
    <message>
        <source>A plane that dips 10 degrees, buried in noise</source>
        <translation>Um plano com mergulho de 10 graus, imerso em ruído</translation>
    </message>
    <message>
        <source>Flat and curved reflectors and three point scatterers, shot into a dense spread</source>
        <translation>Refletores planos e curvos e três difratores pontuais, registrados em um lanço denso</translation>
    </message>
    <message>
        <source>Greenhorn shale over a sand and a second shale, recorded to long offsets</source>
        <translation>Folhelho Greenhorn sobre um arenito e um segundo folhelho, registrado até afastamentos longos</translation>
    </message>
    <message>
        <source>There is no example &apos;%1&apos;. Choose from: %2.</source>
        <translation>Não existe o exemplo &apos;%1&apos;. Escolha entre: %2.</translation>
    </message>
    <message>
        <source>Mean signal power within 5 samples of the events over the variance of the white noise. Each example has its own default.</source>
        <translation>A potência média do sinal a até 5 amostras dos eventos, sobre a variância do ruído branco. Cada exemplo tem seu próprio padrão.</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Ruído</translation>
    </message>
    <message>
        <source>Add white Gaussian noise.</source>
        <translation>Adiciona ruído branco gaussiano.</translation>
    </message>
    <message>
        <source>Line length</source>
        <translation>Comprimento da linha</translation>
    </message>
    <message>
        <source>From the first CMP to the last. A line longer than the example repeats its shots, with fresh noise.</source>
        <translation>Do primeiro ao último CMP. Uma linha mais longa que o exemplo repete seus tiros, com ruído novo.</translation>
    </message>
    <message>
        <source>A line of length %1 would have over %2 traces. Choose a shorter --length.</source>
        <translation>Uma linha de comprimento %1 teria mais de %2 traços. Escolha um --length menor.</translation>
    </message>
    <message>
        <source>A difference needs two sections of the same kind</source>
        <translation>Uma diferença requer duas seções do mesmo tipo</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Densidade</translation>
    </message>
    <message>
        <source>Wiggle</source>
        <translation>Wiggle</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Ambos</translation>
    </message>
    <message>
        <source>Variable density, wiggles, or wiggles on top of the density</source>
        <translation>Densidade variável, wiggles, ou wiggles sobre a densidade</translation>
    </message>
    <message>
        <source>Colours for amplitudes</source>
        <translation>Cores das amplitudes</translation>
    </message>
    <message>
        <source>Display gain, from -20 to 40 dB</source>
        <translation>Ganho de exibição, de -20 a 40 dB</translation>
    </message>
    <message>
        <source>The percentile of the amplitudes that gets the strongest colour</source>
        <translation>O percentil das amplitudes que recebe a cor mais forte</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Ganho</translation>
    </message>
    <message>
        <source>Clip</source>
        <translation>Corte</translation>
    </message>
    <message>
        <source>Fewer</source>
        <translation>Menos</translation>
    </message>
    <message>
        <source>More…</source>
        <translation>Mais…</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Mostrar tudo</translation>
    </message>
    <message>
        <source>%1: a picture&apos;s name must end in .png, .svg or .pdf.</source>
        <translation>%1: o nome de uma figura deve terminar em .png, .svg ou .pdf.</translation>
    </message>
    <message>
        <source>Copy picture</source>
        <translation>Copiar figura</translation>
    </message>
    <message>
        <source>Save picture…</source>
        <translation>Salvar figura…</translation>
    </message>
    <message>
        <source>Save picture</source>
        <translation>Salvar figura</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>Amplitude</translation>
    </message>
    <message>
        <source>Coherence</source>
        <translation>Coerência</translation>
    </message>
    <message>
        <source>CMP stack</source>
        <translation>Empilhamento CMP</translation>
    </message>
    <message>
        <source>Curvature stack</source>
        <translation>Empilhamento de curvatura</translation>
    </message>
    <message>
        <source>%1, event %2</source>
        <translation>%1, evento %2</translation>
    </message>
    <message>
        <source>Stack</source>
        <translation>Empilhamento</translation>
    </message>
    <message>
        <source>Out of memory. Choose a smaller range or grid.</source>
        <translation>Memória insuficiente. Escolha um intervalo ou uma malha menor.</translation>
    </message>
    <message>
        <source>Autosave has failed, so save your work soon. %1</source>
        <translation>O salvamento automático falhou; salve seu trabalho logo. %1</translation>
    </message>
    <message>
        <source>Nipwave manual</source>
        <translation>Manual do Nipwave</translation>
    </message>
    <message>
        <source>&amp;Open a line or project…</source>
        <translation>&amp;Abrir linha ou projeto…</translation>
    </message>
    <message>
        <source>Open a line or project</source>
        <translation>Abrir linha ou projeto</translation>
    </message>
    <message>
        <source>Open a &amp;folder of shots…</source>
        <translation>Abrir &amp;pasta de tiros…</translation>
    </message>
    <message>
        <source>Open a folder of shots</source>
        <translation>Abrir pasta de tiros</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir &amp;recente</translation>
    </message>
    <message>
        <source>Open an e&amp;xample</source>
        <translation>Abrir e&amp;xemplo</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Tema</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Como o sistema</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claro</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Escuro</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>A job is running, so the language will change at the next start.</source>
        <translation>Há uma tarefa em execução, então o idioma mudará na próxima inicialização.</translation>
    </message>
    <message>
        <source>&amp;This view</source>
        <translation>&amp;Esta vista</translation>
    </message>
    <message>
        <source>T&amp;utorial</source>
        <translation>T&amp;utorial</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manual</translation>
    </message>
    <message>
        <source>About Nipwave</source>
        <translation>Sobre o Nipwave</translation>
    </message>
    <message>
        <source>Nipwave %1 takes a 2-D prestack line to a depth model. It is free software under the MIT licence, and is based in part on the work of the Qwt project.</source>
        <translation>O Nipwave %1 leva uma linha 2D pré-empilhamento a um modelo em profundidade. É software livre sob a licença MIT, e baseia-se em parte no trabalho do projeto Qwt.</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Arquivo</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;Save project</source>
        <translation>&amp;Salvar projeto</translation>
    </message>
    <message>
        <source>Save project &amp;as…</source>
        <translation>Salvar projeto &amp;como…</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importar</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportar</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>Sai&amp;r</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>E&amp;xibir</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aj&amp;uda</translation>
    </message>
    <message>
        <source>&amp;About Nipwave</source>
        <translation>&amp;Sobre o Nipwave</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Dispensar</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Linha</translation>
    </message>
    <message>
        <source>Stacks</source>
        <translation>Empilhamentos</translation>
    </message>
    <message>
        <source>Horizons</source>
        <translation>Horizontes</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Modelos</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>ausente</translation>
    </message>
    <message>
        <source>stale</source>
        <translation>desatualizado</translation>
    </message>
    <message>
        <source>Rename horizon</source>
        <translation>Renomear horizonte</translation>
    </message>
    <message>
        <source>Remove horizon</source>
        <translation>Remover horizonte</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Remover</translation>
    </message>
    <message>
        <source>Remove “%1”? This cannot be undone.</source>
        <translation>Remover “%1”? Isto não pode ser desfeito.</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renomear</translation>
    </message>
    <message>
        <source>Colour…</source>
        <translation>Cor…</translation>
    </message>
    <message>
        <source>%1 is open already.</source>
        <translation>%1 já está aberto.</translation>
    </message>
    <message>
        <source>Reading the line</source>
        <translation>Lendo a linha</translation>
    </message>
    <message>
        <source>Modelling the example</source>
        <translation>Modelando o exemplo</translation>
    </message>
    <message>
        <source>Opening the project</source>
        <translation>Abrindo o projeto</translation>
    </message>
    <message>
        <source>This project is open in another window. Changes made here can be saved under another name.</source>
        <translation>Este projeto está aberto em outra janela. As alterações feitas aqui podem ser salvas com outro nome.</translation>
    </message>
    <message>
        <source>Where is the line now?</source>
        <translation>Onde está a linha agora?</translation>
    </message>
    <message>
        <source>The project&apos;s line cannot be read. Has it moved? %1</source>
        <translation>Não foi possível ler a linha do projeto. Ela mudou de lugar? %1</translation>
    </message>
    <message>
        <source>Locate…</source>
        <translation>Localizar…</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Recuperar</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Recovering</source>
        <translation>Recuperando</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>Salvar o projeto</translation>
    </message>
    <message>
        <source>Nipwave projects (*.nipwave)</source>
        <translation>Projetos do Nipwave (*.nipwave)</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Salvando</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 salvo</translation>
    </message>
    <message>
        <source>A job is still running. Stop it?</source>
        <translation>Ainda há uma tarefa em execução. Interrompê-la?</translation>
    </message>
    <message>
        <source>The project has unsaved changes. Save them?</source>
        <translation>O projeto tem alterações não salvas. Salvá-las?</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Go to %1</source>
        <translation>Ir para %1</translation>
    </message>
    <message>
        <source>Open a prestack line or a CMP gather from the File menu. Eta needs offsets of 1.5 times the depth.</source>
        <translation>Abra uma linha pré-empilhamento ou uma família CMP pelo menu Arquivo. O eta requer afastamentos de 1,5 vez a profundidade.</translation>
    </message>
    <message>
        <source>Estimators</source>
        <translation>Estimadores</translation>
    </message>
    <message>
        <source>Residuals</source>
        <translation>Resíduos</translation>
    </message>
    <message>
        <source>Gather</source>
        <translation>Família</translation>
    </message>
    <message>
        <source>Along the line</source>
        <translation>Ao longo da linha</translation>
    </message>
    <message>
        <source>Find events</source>
        <translation>Procurar eventos</translation>
    </message>
    <message>
        <source>Along the horizons</source>
        <translation>Ao longo dos horizontes</translation>
    </message>
    <message>
        <source>Along this gather&apos;s events</source>
        <translation>Ao longo dos eventos desta família</translation>
    </message>
    <message>
        <source>Effective values</source>
        <translation>Valores efetivos</translation>
    </message>
    <message>
        <source>Interval values</source>
        <translation>Valores intervalares</translation>
    </message>
    <message>
        <source>Analyse the line</source>
        <translation>Analisar a linha</translation>
    </message>
    <message>
        <source>Offset %1     t %2     Amplitude %3</source>
        <translation>Afastamento %1     t %2     Amplitude %3</translation>
    </message>
    <message>
        <source>v_nmo %1     t0 %2     Semblance %3</source>
        <translation>v_nmo %1     t0 %2     Semblance %3</translation>
    </message>
    <message>
        <source>v_nmo %1     η %2     Semblance %3</source>
        <translation>v_nmo %1     η %2     Semblance %3</translation>
    </message>
    <message>
        <source>Pick an event</source>
        <translation>Marcar um evento</translation>
    </message>
    <message>
        <source>Adjust the moveout</source>
        <translation>Ajustar o sobretempo</translation>
    </message>
    <message>
        <source>Back to the estimate</source>
        <translation>Voltar à estimativa</translation>
    </message>
    <message>
        <source>Remove the event</source>
        <translation>Remover o evento</translation>
    </message>
    <message>
        <source>Analysing the gather…</source>
        <translation>Analisando a família…</translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation>Analisando</translation>
    </message>
    <message>
        <source>Analysing the line</source>
        <translation>Analisando a linha</translation>
    </message>
    <message>
        <source>Click the spectrum to pick an event. Drag on the map to try other values. Intervals are 95%.</source>
        <translation>Clique no espectro para marcar um evento. Arraste no mapa para testar outros valores. Os intervalos são de 95%.</translation>
    </message>
    <message>
        <source>Anisotropy</source>
        <translation>Anisotropia</translation>
    </message>
    <message>
        <source>Table (*.csv)</source>
        <translation>Tabela (*.csv)</translation>
    </message>
    <message>
        <source>Eta picks of this gather…</source>
        <translation>Picks de eta desta família…</translation>
    </message>
    <message>
        <source>Traveltimes of this gather…</source>
        <translation>Tempos de trânsito desta família…</translation>
    </message>
    <message>
        <source>This gather after NMO…</source>
        <translation>Esta família após NMO…</translation>
    </message>
    <message>
        <source>Eta picks along the line…</source>
        <translation>Picks de eta ao longo da linha…</translation>
    </message>
    <message>
        <source>All gathers after NMO…</source>
        <translation>Todas as famílias após NMO…</translation>
    </message>
    <message>
        <source>NMO stack…</source>
        <translation>Empilhamento NMO…</translation>
    </message>
    <message>
        <source>Velocity spectrum</source>
        <translation>Espectro de velocidades</translation>
    </message>
    <message>
        <source>Hyperbolic NMO</source>
        <translation>NMO hiperbólico</translation>
    </message>
    <message>
        <source>Nonhyperbolic NMO</source>
        <translation>NMO não hiperbólico</translation>
    </message>
    <message>
        <source>CDP %1</source>
        <translation>CDP %1</translation>
    </message>
    <message>
        <source>%1 CMPs at CDP %2</source>
        <translation>%1 CMPs no CDP %2</translation>
    </message>
    <message>
        <source>Semblance</source>
        <translation>Semblance</translation>
    </message>
    <message>
        <source>%1: %2, η %3</source>
        <translation>%1: %2, η %3</translation>
    </message>
    <message>
        <source>Nonhyperbolic NMO stack</source>
        <translation>Empilhamento NMO não hiperbólico</translation>
    </message>
    <message>
        <source>Press “Analyse the line”.</source>
        <translation>Pressione “Analisar a linha”.</translation>
    </message>
    <message>
        <source>Dashed: the isotropic model&apos;s η</source>
        <translation>Tracejado: o η do modelo isotrópico</translation>
    </message>
    <message>
        <source>Dashed: the η of isotropic Dix layers</source>
        <translation>Tracejado: o η de camadas isotrópicas de Dix</translation>
    </message>
    <message>
        <source>Interval v_nmo</source>
        <translation>v_nmo intervalar</translation>
    </message>
    <message>
        <source>Interval η</source>
        <translation>η intervalar</translation>
    </message>
    <message>
        <source>Settled at iteration %1.</source>
        <translation>Convergiu na iteração %1.</translation>
    </message>
    <message>
        <source>Corrected with your values: %1, η %2.</source>
        <translation>Corrigido com seus valores: %1, η %2.</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Evento</translation>
    </message>
    <message>
        <source>Layering η</source>
        <translation>η da estratificação</translation>
    </message>
    <message>
        <source>The η that the active isotropic model would show on the same offsets.</source>
        <translation>O η que o modelo isotrópico ativo mostraria nos mesmos afastamentos.</translation>
    </message>
    <message>
        <source>The η that flat isotropic layers with these events&apos; Dix velocities would show.</source>
        <translation>O η que camadas planas isotrópicas com as velocidades de Dix destes eventos mostrariam.</translation>
    </message>
    <message>
        <source>Iteration</source>
        <translation>Iteração</translation>
    </message>
    <message>
        <source>Best hyperbola</source>
        <translation>Melhor hipérbole</translation>
    </message>
    <message>
        <source>Residual (ms)</source>
        <translation>Resíduo (ms)</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Lado a lado</translation>
    </message>
    <message>
        <source>Wipe</source>
        <translation>Cortina</translation>
    </message>
    <message>
        <source>Flicker</source>
        <translation>Alternar</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Diferença</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Another run</source>
        <translation>Outra execução</translation>
    </message>
    <message>
        <source>When a parameter changes, stack just the part that is in view, as side B.</source>
        <translation>Quando um parâmetro muda, empilha só a parte visível, como lado B.</translation>
    </message>
    <message>
        <source>Stack the line</source>
        <translation>Empilhar a linha</translation>
    </message>
    <message>
        <source>Click a section to inspect a sample.</source>
        <translation>Clique em uma seção para inspecionar uma amostra.</translation>
    </message>
    <message>
        <source>Gathers</source>
        <translation>Famílias</translation>
    </message>
    <message>
        <source>Along the horizon</source>
        <translation>Ao longo do horizonte</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Execuções</translation>
    </message>
    <message>
        <source>Semblance %1 at %2, %3</source>
        <translation>Semblance %1 em %2, %3</translation>
    </message>
    <message>
        <source>Stacking</source>
        <translation>Empilhando</translation>
    </message>
    <message>
        <source>Stack the line first. Then run another search here, and compare the two.</source>
        <translation>Empilhe a linha primeiro. Depois execute outra busca aqui e compare as duas.</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Prévia</translation>
    </message>
    <message>
        <source>Preview changes</source>
        <translation>Prévia das alterações</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sim</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Não</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Execução</translation>
    </message>
    <message>
        <source>Coherence on %1</source>
        <translation>Coerência em %1</translation>
    </message>
    <message>
        <source>Coherence on the horizon</source>
        <translation>Coerência no horizonte</translation>
    </message>
    <message>
        <source>Pick a horizon to see the velocities along it</source>
        <translation>Marque um horizonte para ver as velocidades ao longo dele</translation>
    </message>
    <message>
        <source>Dip a and moveout c</source>
        <translation>Mergulho a e sobretempo c</translation>
    </message>
    <message>
        <source>Dip a and curvature b</source>
        <translation>Mergulho a e curvatura b</translation>
    </message>
    <message>
        <source>Curvature b and moveout c</source>
        <translation>Curvatura b e sobretempo c</translation>
    </message>
    <message>
        <source>The third parameter is held at the most coherent answer.</source>
        <translation>O terceiro parâmetro fica fixo na resposta mais coerente.</translation>
    </message>
    <message>
        <source>Flatten along the most coherent surface</source>
        <translation>Horizontalizar pela superfície mais coerente</translation>
    </message>
    <message>
        <source>Inspecting a sample needs the prestack line</source>
        <translation>Inspecionar uma amostra requer a linha pré-empilhamento</translation>
    </message>
    <message>
        <source>One CMP</source>
        <translation>Um CMP</translation>
    </message>
    <message>
        <source>Whole aperture</source>
        <translation>Abertura inteira</translation>
    </message>
    <message>
        <source>Traces, by CMP and offset</source>
        <translation>Traços, por CMP e afastamento</translation>
    </message>
    <message>
        <source>Stack %1</source>
        <translation>Empilhamento %1</translation>
    </message>
    <message>
        <source>Section of stack %1</source>
        <translation>Seção do empilhamento %1</translation>
    </message>
    <message>
        <source>Next gather</source>
        <translation>Próxima família</translation>
    </message>
    <message>
        <source>Previous gather</source>
        <translation>Família anterior</translation>
    </message>
    <message>
        <source>Line, checking its headers…</source>
        <translation>Linha, conferindo os cabeçalhos…</translation>
    </message>
    <message>
        <source>Import a line</source>
        <translation>Importar uma linha</translation>
    </message>
    <message>
        <source>Seismic files (*.sgy *.segy *.su *.SGY *.SEGY *.SU);;All files (*)</source>
        <translation>Arquivos sísmicos (*.sgy *.segy *.su *.SGY *.SEGY *.SU);;Todos os arquivos (*)</translation>
    </message>
    <message>
        <source>Folder of shots, checking their headers…</source>
        <translation>Pasta de tiros, conferindo os cabeçalhos…</translation>
    </message>
    <message>
        <source>Folder of shots</source>
        <translation>Pasta de tiros</translation>
    </message>
    <message>
        <source>Open a prestack line from the File menu, or drop one on this window.</source>
        <translation>Abra uma linha pré-empilhamento pelo menu Arquivo, ou solte uma nesta janela.</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nível</translation>
    </message>
    <message>
        <source>Near traces</source>
        <translation>Traços próximos</translation>
    </message>
    <message>
        <source>Conditioning</source>
        <translation>Condicionamento</translation>
    </message>
    <message>
        <source>Mute</source>
        <translation>Mute</translation>
    </message>
    <message>
        <source>Click on the gather to add a point to the top mute; Shift+click removes one. Key: M</source>
        <translation>Clique na família para acrescentar um ponto ao mute superior; Shift+clique remove um. Tecla: M</translation>
    </message>
    <message>
        <source>Kill</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Click on a trace to kill it or bring it back. Key: K</source>
        <translation>Clique em um traço para eliminá-lo ou restaurá-lo. Tecla: K</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Inverter</translation>
    </message>
    <message>
        <source>Click on a trace to reverse its polarity. Key: R</source>
        <translation>Clique em um traço para inverter sua polaridade. Tecla: R</translation>
    </message>
    <message>
        <source>Changes only this display: the other steps always use the conditioned traces. Key: B</source>
        <translation>Muda só esta exibição: as outras etapas sempre usam os traços condicionados. Tecla: B</translation>
    </message>
    <message>
        <source>Reading traces</source>
        <translation>Lendo traços</translation>
    </message>
    <message>
        <source>Shot %1   Channel %2   CDP %3   Offset %4   t %5   Amplitude %6</source>
        <translation>Tiro %1   Canal %2   CDP %3   Afastamento %4   t %5   Amplitude %6</translation>
    </message>
    <message>
        <source>CDP %1   x %2   Fold %3   Easting %4   Northing %5</source>
        <translation>CDP %1   x %2   Cobertura %3   Leste %4   Norte %5</translation>
    </message>
    <message>
        <source>You can look at the file&apos;s headers, and correct how they are read.</source>
        <translation>Você pode ver os cabeçalhos do arquivo e corrigir como são lidos.</translation>
    </message>
    <message>
        <source>Import settings…</source>
        <translation>Ajustes de importação…</translation>
    </message>
    <message>
        <source>Show as recorded</source>
        <translation>Mostrar como registrado</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Dados</translation>
    </message>
    <message>
        <source>Receiver depth</source>
        <translation>Profundidade do receptor</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>Traço</translation>
    </message>
    <message>
        <source>Shot %1 at %2</source>
        <translation>Tiro %1 em %2</translation>
    </message>
    <message>
        <source>CDP %1 at %2</source>
        <translation>CDP %1 em %2</translation>
    </message>
    <message>
        <source>Nearest offset of each CMP</source>
        <translation>Menor afastamento de cada CMP</translation>
    </message>
    <message>
        <source>Page Up and Page Down step along the line.</source>
        <translation>Page Up e Page Down percorrem a linha.</translation>
    </message>
    <message>
        <source>Stacking chart</source>
        <translation>Carta de empilhamento</translation>
    </message>
    <message>
        <source>Plan view</source>
        <translation>Vista em planta</translation>
    </message>
    <message>
        <source>Elevations</source>
        <translation>Elevações</translation>
    </message>
    <message>
        <source>Source x</source>
        <translation>x da fonte</translation>
    </message>
    <message>
        <source>Across the line</source>
        <translation>Transversal à linha</translation>
    </message>
    <message>
        <source>Above the datum</source>
        <translation>Acima do datum</translation>
    </message>
    <message>
        <source>Midpoint x</source>
        <translation>x do ponto médio</translation>
    </message>
    <message>
        <source>Fold</source>
        <translation>Cobertura</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>Importar %1</translation>
    </message>
    <message>
        <source>This file has no text header.</source>
        <translation>Este arquivo não tem cabeçalho de texto.</translation>
    </message>
    <message>
        <source>Geometry</source>
        <translation>Geometria</translation>
    </message>
    <message>
        <source>Trace headers</source>
        <translation>Cabeçalhos dos traços</translation>
    </message>
    <message>
        <source>Text header</source>
        <translation>Cabeçalho de texto</translation>
    </message>
    <message>
        <source>Reading the headers…</source>
        <translation>Lendo os cabeçalhos…</translation>
    </message>
    <message>
        <source>Reading the headers</source>
        <translation>Lendo os cabeçalhos</translation>
    </message>
    <message>
        <source>Use a coordinate scale of %1</source>
        <translation>Usar a escala de coordenadas %1</translation>
    </message>
    <message>
        <source>Byte</source>
        <translation>Byte</translation>
    </message>
    <message>
        <source>Least</source>
        <translation>Mínimo</translation>
    </message>
    <message>
        <source>Greatest</source>
        <translation>Máximo</translation>
    </message>
    <message>
        <source>Trace %1</source>
        <translation>Traço %1</translation>
    </message>
    <message>
        <source>Further warnings: %1.</source>
        <translation>Outros avisos: %1.</translation>
    </message>
    <message>
        <source>The headers agree with each other, so nothing needs typing.</source>
        <translation>Os cabeçalhos concordam entre si, então não é preciso digitar nada.</translation>
    </message>
    <message>
        <source>Killed</source>
        <translation>Eliminado</translation>
    </message>
    <message>
        <source>Reversed</source>
        <translation>Invertido</translation>
    </message>
    <message>
        <source>Image</source>
        <translation>Imagem</translation>
    </message>
    <message>
        <source>Interfaces</source>
        <translation>Interfaces</translation>
    </message>
    <message>
        <source>Kirchhoff depth migration</source>
        <translation>Migração Kirchhoff em profundidade</translation>
    </message>
    <message>
        <source>Migrate the line</source>
        <translation>Migrar a linha</translation>
    </message>
    <message>
        <source>Migrate the stack</source>
        <translation>Migrar o empilhamento</translation>
    </message>
    <message>
        <source>A quick image from the CRS stack, without gathers.</source>
        <translation>Uma imagem rápida a partir do empilhamento CRS, sem famílias.</translation>
    </message>
    <message>
        <source>Depth image…</source>
        <translation>Imagem em profundidade…</translation>
    </message>
    <message>
        <source>Depth image and gathers…</source>
        <translation>Imagem em profundidade e famílias…</translation>
    </message>
    <message>
        <source>x %1   z %2   amplitude %3   velocity %4</source>
        <translation>x %1   z %2   amplitude %3   velocidade %4</translation>
    </message>
    <message>
        <source>offset %1   z %2   amplitude %3</source>
        <translation>afastamento %1   z %2   amplitude %3</translation>
    </message>
    <message>
        <source>x %1   RMS velocity error %2%</source>
        <translation>x %1   erro da velocidade RMS %2%</translation>
    </message>
    <message>
        <source>Migrating</source>
        <translation>Migrando</translation>
    </message>
    <message>
        <source>The stack</source>
        <translation>O empilhamento</translation>
    </message>
    <message>
        <source>A depth image needs a velocity model. Invert your picks, or import a model.</source>
        <translation>Uma imagem em profundidade requer um modelo de velocidades. Inverta seus picks ou importe um modelo.</translation>
    </message>
    <message>
        <source>Press “Migrate the line” for an image with gathers, or “Migrate the stack” for a quick one.</source>
        <translation>Pressione “Migrar a linha” para uma imagem com famílias, ou “Migrar o empilhamento” para uma rápida.</translation>
    </message>
    <message>
        <source>Press “Migrate the stack”.</source>
        <translation>Pressione “Migrar o empilhamento”.</translation>
    </message>
    <message>
        <source>%1: %2% in %3 gathers</source>
        <translation>%1: %2% em %3 famílias</translation>
    </message>
    <message>
        <source>Median error of the RMS velocity:</source>
        <translation>Erro mediano da velocidade RMS:</translation>
    </message>
    <message>
        <source>Folder that migrate-depth wrote with the active model</source>
        <translation>Pasta que migrate-depth gravou com o modelo ativo</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lendo</translation>
    </message>
    <message>
        <source>Folder for the depth image and its gathers</source>
        <translation>Pasta para a imagem em profundidade e suas famílias</translation>
    </message>
    <message>
        <source>%1: no clear event</source>
        <translation>%1: sem evento nítido</translation>
    </message>
    <message>
        <source>%1: flat within %2%</source>
        <translation>%1: horizontal dentro de %2%</translation>
    </message>
    <message>
        <source>%1: curves down, %2% too fast</source>
        <translation>%1: curva para baixo, %2% rápido demais</translation>
    </message>
    <message>
        <source>%1: curves up, %2% too slow</source>
        <translation>%1: curva para cima, %2% lento demais</translation>
    </message>
    <message>
        <source>Interface %1</source>
        <translation>Interface %1</translation>
    </message>
    <message>
        <source>Too fast by (%)</source>
        <translation>Excesso (%)</translation>
    </message>
    <message>
        <source>Gather at %1</source>
        <translation>Família em %1</translation>
    </message>
    <message>
        <source>Click the image to follow the cursor.</source>
        <translation>Clique na imagem para seguir o cursor.</translation>
    </message>
    <message>
        <source>Click the image to hold a gather.</source>
        <translation>Clique na imagem para fixar uma família.</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>Gravando</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>%1 gravado</translation>
    </message>
    <message>
        <source>t0 residuals</source>
        <translation>Resíduos de t0</translation>
    </message>
    <message>
        <source>β residuals</source>
        <translation>Resíduos de β</translation>
    </message>
    <message>
        <source>K_NIP residuals</source>
        <translation>Resíduos de K_NIP</translation>
    </message>
    <message>
        <source>Focusing by ray</source>
        <translation>Focalização por raio</translation>
    </message>
    <message>
        <source>Predicted β</source>
        <translation>β previsto</translation>
    </message>
    <message>
        <source>Predicted K_NIP</source>
        <translation>K_NIP previsto</translation>
    </message>
    <message>
        <source>Depth uncertainty</source>
        <translation>Incerteza da profundidade</translation>
    </message>
    <message>
        <source>Δt0 (ms)</source>
        <translation>Δt0 (ms)</translation>
    </message>
    <message>
        <source>Δβ (°)</source>
        <translation>Δβ (°)</translation>
    </message>
    <message>
        <source>ΔK_NIP (%)</source>
        <translation>ΔK_NIP (%)</translation>
    </message>
    <message>
        <source>Late focus (ms)</source>
        <translation>Atraso do foco (ms)</translation>
    </message>
    <message>
        <source>β (°)</source>
        <translation>β (°)</translation>
    </message>
    <message>
        <source>Only a model that was inverted here has residuals.</source>
        <translation>Só um modelo invertido aqui tem resíduos.</translation>
    </message>
    <message>
        <source>Bands: two standard deviations. Lines: depth less that of %1.</source>
        <translation>Faixas: dois desvios padrão. Linhas: a profundidade menos a de %1.</translation>
    </message>
    <message>
        <source>Bands: two standard deviations.</source>
        <translation>Faixas: dois desvios padrão.</translation>
    </message>
    <message>
        <source>Δz</source>
        <translation>Δz</translation>
    </message>
    <message>
        <source>Inverting</source>
        <translation>Invertendo</translation>
    </message>
    <message>
        <source>%1, not resolved</source>
        <translation>%1, não resolvido</translation>
    </message>
    <message>
        <source>Given</source>
        <translation>Dada</translation>
    </message>
    <message>
        <source>Vertical</source>
        <translation>Vertical</translation>
    </message>
    <message>
        <source>Full</source>
        <translation>Completa</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Camada</translation>
    </message>
    <message>
        <source>Named after the horizon at its base.</source>
        <translation>Leva o nome do horizonte em sua base.</translation>
    </message>
    <message>
        <source>Law</source>
        <translation>Lei</translation>
    </message>
    <message>
        <source>The gradients that the layer has.</source>
        <translation>Os gradientes que a camada tem.</translation>
    </message>
    <message>
        <source>At the layer&apos;s centre, ± one standard deviation.</source>
        <translation>No centro da camada, ± um desvio padrão.</translation>
    </message>
    <message>
        <source>The law&apos;s value at x = 0, z = 0.</source>
        <translation>O valor da lei em x = 0, z = 0.</translation>
    </message>
    <message>
        <source>The vertical gradient.</source>
        <translation>O gradiente vertical.</translation>
    </message>
    <message>
        <source>The lateral gradient.</source>
        <translation>O gradiente lateral.</translation>
    </message>
    <message>
        <source>The typical standard deviation of the base&apos;s depth.</source>
        <translation>O desvio padrão típico da profundidade da base.</translation>
    </message>
    <message>
        <source>Picks used</source>
        <translation>Picks usados</translation>
    </message>
    <message>
        <source>The others were dropped.</source>
        <translation>Os demais foram descartados.</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>Scatter</source>
        <translation>Dispersão</translation>
    </message>
    <message>
        <source>The standard deviations of t0, β and K_NIP about the model.</source>
        <translation>Os desvios padrão de t0, β e K_NIP em torno do modelo.</translation>
    </message>
    <message>
        <source>Δz (%)</source>
        <translation>Δz (%)</translation>
    </message>
    <message>
        <source>The largest difference in depth from %1.</source>
        <translation>A maior diferença de profundidade em relação a %1.</translation>
    </message>
    <message>
        <source>Δv (%)</source>
        <translation>Δv (%)</translation>
    </message>
    <message>
        <source>The largest difference in mid-layer velocity from %1.</source>
        <translation>A maior diferença de velocidade no meio da camada em relação a %1.</translation>
    </message>
    <message>
        <source>Copy table</source>
        <translation>Copiar tabela</translation>
    </message>
    <message>
        <source>What the upper pane shows in colour.</source>
        <translation>O que o painel superior mostra em cores.</translation>
    </message>
    <message>
        <source>Ray coverage</source>
        <translation>Cobertura de raios</translation>
    </message>
    <message>
        <source>What the lower pane shows.</source>
        <translation>O que o painel inferior mostra.</translation>
    </message>
    <message>
        <source>t0 on the stack</source>
        <translation>t0 sobre o empilhamento</translation>
    </message>
    <message>
        <source>β on its section</source>
        <translation>β sobre sua seção</translation>
    </message>
    <message>
        <source>K_NIP on its section</source>
        <translation>K_NIP sobre sua seção</translation>
    </message>
    <message>
        <source>Normal rays</source>
        <translation>Raios normais</translation>
    </message>
    <message>
        <source>NIPs</source>
        <translation>NIPs</translation>
    </message>
    <message>
        <source>Uncertainty bands</source>
        <translation>Faixas de incerteza</translation>
    </message>
    <message>
        <source>Velocity profile</source>
        <translation>Perfil de velocidade</translation>
    </message>
    <message>
        <source>Active horizon only</source>
        <translation>Só o horizonte ativo</translation>
    </message>
    <message>
        <source>Choose a model under “Compare with” to see the difference.</source>
        <translation>Escolha um modelo em “Comparar com” para ver a diferença.</translation>
    </message>
    <message>
        <source>Rays in a cell</source>
        <translation>Raios por célula</translation>
    </message>
    <message>
        <source>Velocity difference (%)</source>
        <translation>Diferença de velocidade (%)</translation>
    </message>
    <message>
        <source>Dropped picks: %1</source>
        <translation>Picks descartados: %1</translation>
    </message>
    <message>
        <source>x %1</source>
        <translation>x %1</translation>
    </message>
    <message>
        <source>z %1</source>
        <translation>z %1</translation>
    </message>
    <message>
        <source>t %1</source>
        <translation>t %1</translation>
    </message>
    <message>
        <source>v %1</source>
        <translation>v %1</translation>
    </message>
    <message>
        <source>%1: %2 (%3%)</source>
        <translation>%1: %2 (%3%)</translation>
    </message>
    <message>
        <source>%1 at x %2: %3. Residuals: t0 %4 ms, β %5°, K_NIP %6%</source>
        <translation>%1 em x %2: %3. Resíduos: t0 %4 ms, β %5°, K_NIP %6%</translation>
    </message>
    <message>
        <source>Inversion</source>
        <translation>Inversão</translation>
    </message>
    <message>
        <source>Follow pick edits</source>
        <translation>Acompanhar os picks</translation>
    </message>
    <message>
        <source>Invert again, with the active model&apos;s parameters, whenever a pick changes.</source>
        <translation>Inverte de novo, com os parâmetros do modelo ativo, sempre que um pick muda.</translation>
    </message>
    <message>
        <source>Invert the picks</source>
        <translation>Inverter os picks</translation>
    </message>
    <message>
        <source>One layer&apos;s rules</source>
        <translation>Regras de uma camada</translation>
    </message>
    <message>
        <source>Switch the selected picks off or on</source>
        <translation>Desativar ou ativar os picks selecionados</translation>
    </message>
    <message>
        <source>Model file…</source>
        <translation>Arquivo de modelo…</translation>
    </message>
    <message>
        <source>Model…</source>
        <translation>Modelo…</translation>
    </message>
    <message>
        <source>Residuals…</source>
        <translation>Resíduos…</translation>
    </message>
    <message>
        <source>The picks have changed. Invert them again first.</source>
        <translation>Os picks mudaram. Inverta-os de novo primeiro.</translation>
    </message>
    <message>
        <source>Model report…</source>
        <translation>Relatório do modelo…</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>Comparar com</translation>
    </message>
    <message>
        <source>Keep a copy of the model that does not follow the picks, and compare with it.</source>
        <translation>Guarda uma cópia do modelo que não acompanha os picks, e compara com ela.</translation>
    </message>
    <message>
        <source>%1 (kept)</source>
        <translation>%1 (cópia)</translation>
    </message>
    <message>
        <source>True model</source>
        <translation>Modelo verdadeiro</translation>
    </message>
    <message>
        <source>The stack&apos;s β and K_NIP refer to a surface velocity of %1, not %2. To give the first layer another velocity, leave the surface velocity empty and fix that layer&apos;s v0.</source>
        <translation>O β e o K_NIP do empilhamento referem-se a uma velocidade na superfície de %1, não %2. Para dar outra velocidade à primeira camada, deixe vazia a velocidade na superfície e fixe o v0 dessa camada.</translation>
    </message>
    <message>
        <source>Press “Invert the picks” to find one layer for each horizon.</source>
        <translation>Pressione “Inverter os picks” para obter uma camada para cada horizonte.</translation>
    </message>
    <message>
        <source>A model is made from picked horizons. Pick at least one, or import picks from the File menu.</source>
        <translation>Um modelo é feito de horizontes marcados. Marque ao menos um, ou importe picks pelo menu Arquivo.</translation>
    </message>
    <message>
        <source>This model is from before the last edit of the picks. %1</source>
        <translation>Este modelo é anterior à última edição dos picks. %1</translation>
    </message>
    <message>
        <source>This model has other parameters than the panel. Inverting makes a new one beside it.</source>
        <translation>Este modelo tem parâmetros diferentes dos do painel. Inverter cria um novo ao lado dele.</translation>
    </message>
    <message>
        <source>Switch picks on</source>
        <translation>Ativar picks</translation>
    </message>
    <message>
        <source>Switch picks off</source>
        <translation>Desativar picks</translation>
    </message>
    <message>
        <source>Import a model</source>
        <translation>Importar um modelo</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Keep a copy</source>
        <translation>Guardar cópia</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>sim</translation>
    </message>
    <message>
        <source>no</source>
        <translation>não</translation>
    </message>
    <message>
        <source>Depth model “%1”</source>
        <translation>Modelo em profundidade “%1”</translation>
    </message>
    <message>
        <source>± is one standard deviation, and bands are two. They hold the noise of the picks, but no error in v0.</source>
        <translation>± é um desvio padrão, e as faixas são dois. Incluem o ruído dos picks, mas não um erro em v0.</translation>
    </message>
    <message>
        <source>As set above</source>
        <translation>Como acima</translation>
    </message>
    <message>
        <source>Layer above</source>
        <translation>Camada acima de</translation>
    </message>
    <message>
        <source>value or low:high</source>
        <translation>valor ou mín:máx</translation>
    </message>
    <message>
        <source>In v = v0 + x ∂v/∂x + z ∂v/∂z, a value fixes this coefficient and a range bounds it.</source>
        <translation>Em v = v0 + x ∂v/∂x + z ∂v/∂z, um valor fixa este coeficiente e um intervalo o limita.</translation>
    </message>
    <message>
        <source>Draw picks</source>
        <translation>Desenhar picks</translation>
    </message>
    <message>
        <source>There is no event to follow here. Drag to draw picks by hand.</source>
        <translation>Não há evento a seguir aqui. Arraste para desenhar picks à mão.</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>Rastrear</translation>
    </message>
    <message>
        <source>Split branch</source>
        <translation>Dividir ramo</translation>
    </message>
    <message>
        <source>This branch is in the active horizon already. Choose another, or press N.</source>
        <translation>Este ramo já está no horizonte ativo. Escolha outro, ou pressione N.</translation>
    </message>
    <message>
        <source>Reassign branch</source>
        <translation>Transferir ramo</translation>
    </message>
    <message>
        <source>These picks are on different horizons. Reassign the branch first.</source>
        <translation>Estes picks estão em horizontes diferentes. Transfira o ramo primeiro.</translation>
    </message>
    <message>
        <source>Join branches</source>
        <translation>Unir ramos</translation>
    </message>
    <message>
        <source>Correct the order</source>
        <translation>Corrigir a ordem</translation>
    </message>
    <message>
        <source>Picked</source>
        <translation>Marcado</translation>
    </message>
    <message>
        <source>Smoothed</source>
        <translation>Suavizado</translation>
    </message>
    <message>
        <source>These picks have no attributes.</source>
        <translation>Estes picks não têm atributos.</translation>
    </message>
    <message>
        <source>Import horizons</source>
        <translation>Importar horizontes</translation>
    </message>
    <message>
        <source>Horizons (*.csv *.tsv *.txt *.dat *.iesx);;All files (*)</source>
        <translation>Horizontes (*.csv *.tsv *.txt *.dat *.iesx);;Todos os arquivos (*)</translation>
    </message>
    <message>
        <source>Folder with a stack and its attributes</source>
        <translation>Pasta com um empilhamento e seus atributos</translation>
    </message>
    <message>
        <source>Import a stacked section</source>
        <translation>Importar uma seção empilhada</translation>
    </message>
    <message>
        <source>Seismic files (*.sgy *.segy *.su);;All files (*)</source>
        <translation>Arquivos sísmicos (*.sgy *.segy *.su);;Todos os arquivos (*)</translation>
    </message>
    <message>
        <source>Export horizons</source>
        <translation>Exportar horizontes</translation>
    </message>
    <message>
        <source>Export a velocity grid</source>
        <translation>Exportar uma malha de velocidades</translation>
    </message>
    <message>
        <source>Import options</source>
        <translation>Opções de importação</translation>
    </message>
    <message>
        <source>Importing</source>
        <translation>Importando</translation>
    </message>
    <message>
        <source>Import options…</source>
        <translation>Opções de importação…</translation>
    </message>
    <message>
        <source>%1 is in %2, but this project is in %3. If its header is wrong, set the unit.</source>
        <translation>%1 está em %2, mas este projeto está em %3. Se o cabeçalho estiver errado, defina a unidade.</translation>
    </message>
    <message>
        <source>Export stacking velocities</source>
        <translation>Exportar velocidades de empilhamento</translation>
    </message>
    <message>
        <source>Seismic Unix parameters (*.par)</source>
        <translation>Parâmetros do Seismic Unix (*.par)</translation>
    </message>
    <message>
        <source>Horizons from a file…</source>
        <translation>Horizontes de um arquivo…</translation>
    </message>
    <message>
        <source>Stack with attributes, from a folder…</source>
        <translation>Empilhamento com atributos, de uma pasta…</translation>
    </message>
    <message>
        <source>Stacked section…</source>
        <translation>Seção empilhada…</translation>
    </message>
    <message>
        <source>Horizons…</source>
        <translation>Horizontes…</translation>
    </message>
    <message>
        <source>Velocity grid…</source>
        <translation>Malha de velocidades…</translation>
    </message>
    <message>
        <source>Stacking velocities of the picks…</source>
        <translation>Velocidades de empilhamento dos picks…</translation>
    </message>
    <message>
        <source>Stacking velocities of the model…</source>
        <translation>Velocidades de empilhamento do modelo…</translation>
    </message>
    <message>
        <source>New horizon</source>
        <translation>Novo horizonte</translation>
    </message>
    <message>
        <source>Select suspect picks</source>
        <translation>Selecionar picks suspeitos</translation>
    </message>
    <message>
        <source>Switch picks off or on</source>
        <translation>Desativar ou ativar picks</translation>
    </message>
    <message>
        <source>Erase selected picks</source>
        <translation>Apagar picks selecionados</translation>
    </message>
    <message>
        <source>Erase picks</source>
        <translation>Apagar picks</translation>
    </message>
    <message>
        <source>Unfold automatically</source>
        <translation>Desdobrar automaticamente</translation>
    </message>
    <message>
        <source>Take attributes from this stack</source>
        <translation>Usar os atributos desta seção</translation>
    </message>
    <message>
        <source>Picking shortcuts</source>
        <translation>Atalhos de marcação</translation>
    </message>
    <message>
        <source>Previous horizon</source>
        <translation>Horizonte anterior</translation>
    </message>
    <message>
        <source>Next horizon</source>
        <translation>Próximo horizonte</translation>
    </message>
    <message>
        <source>Drop the gesture and the selection</source>
        <translation>Abandonar o gesto e a seleção</translation>
    </message>
    <message>
        <source>Snap to: %1</source>
        <translation>Ajustar a: %1</translation>
    </message>
    <message>
        <source>Picks for which this stack has no attributes: %1.</source>
        <translation>Picks para os quais este empilhamento não tem atributos: %1.</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>Modos</translation>
    </message>
    <message>
        <source>In every mode</source>
        <translation>Em todos os modos</translation>
    </message>
    <message>
        <source>Ctrl+click or drag</source>
        <translation>Ctrl+clique ou arrastar</translation>
    </message>
    <message>
        <source>Erase a pick, or a box of picks</source>
        <translation>Apaga um pick, ou uma caixa de picks</translation>
    </message>
    <message>
        <source>Middle drag</source>
        <translation>Arrastar com o botão do meio</translation>
    </message>
    <message>
        <source>Pan. So does Shift with the left button, except in Select.</source>
        <translation>Desloca. Shift com o botão esquerdo também, exceto em Selecionar.</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>Roda do mouse</translation>
    </message>
    <message>
        <source>Zoom; with Shift only in x, with Ctrl only in time</source>
        <translation>Zoom; com Shift só em x, com Ctrl só em tempo</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Teclas</translation>
    </message>
    <message>
        <source>Undo, redo</source>
        <translation>Desfazer, refazer</translation>
    </message>
    <message>
        <source>Tracking</source>
        <translation>Rastreando</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Curvas</translation>
    </message>
    <message>
        <source>Attribute</source>
        <translation>Atributo</translation>
    </message>
    <message>
        <source>Pick on</source>
        <translation>Marcar em</translation>
    </message>
    <message>
        <source>Mouse</source>
        <translation>Mouse</translation>
    </message>
    <message>
        <source>Propose horizons</source>
        <translation>Propor horizontes</translation>
    </message>
    <message>
        <source>Accept proposed horizons</source>
        <translation>Aceitar os horizontes propostos</translation>
    </message>
    <message>
        <source>Shortcuts</source>
        <translation>Atalhos</translation>
    </message>
    <message>
        <source>Suspects</source>
        <translation>Suspeitos</translation>
    </message>
    <message>
        <source>Off / on</source>
        <translation>Desativar / ativar</translation>
    </message>
    <message>
        <source>Horizons are picked on a stack. Stack the line, or import a stack from the File menu.</source>
        <translation>Os horizontes são marcados em um empilhamento. Empilhe a linha, ou importe um empilhamento pelo menu Arquivo.</translation>
    </message>
    <message>
        <source>Some picks&apos; attributes do not come from this stack. Press R to take its own.</source>
        <translation>Os atributos de alguns picks não vêm deste empilhamento. Pressione R para usar os dele.</translation>
    </message>
    <message>
        <source>The next pick starts horizon %1.</source>
        <translation>O próximo pick inicia o horizonte %1.</translation>
    </message>
    <message>
        <source>Active horizon: %1</source>
        <translation>Horizonte ativo: %1</translation>
    </message>
    <message>
        <source>Picks: %1, branches: %2</source>
        <translation>Picks: %1, ramos: %2</translation>
    </message>
    <message>
        <source>Suspect: %1, switched off: %2</source>
        <translation>Suspeitos: %1, desativados: %2</translation>
    </message>
    <message>
        <source>The order was set by hand.</source>
        <translation>A ordem foi definida à mão.</translation>
    </message>
    <message>
        <source>Switched off</source>
        <translation>Desativado</translation>
    </message>
    <message>
        <source>Suspect: low coherence</source>
        <translation>Suspeito: coerência baixa</translation>
    </message>
    <message>
        <source>Suspect: off its neighbours&apos; trend</source>
        <translation>Suspeito: fora da tendência dos vizinhos</translation>
    </message>
    <message>
        <source>Pick</source>
        <translation>Marcação</translation>
    </message>
    <message>
        <source>Move pick</source>
        <translation>Mover pick</translation>
    </message>
    <message>
        <source>Accept ticked</source>
        <translation>Aceitar marcados</translation>
    </message>
    <message>
        <source>Reject all</source>
        <translation>Rejeitar todos</translation>
    </message>
    <message>
        <source>Proposing horizons</source>
        <translation>Propondo horizontes</translation>
    </message>
    <message>
        <source>No further event is long and strong enough to propose.</source>
        <translation>Nenhum outro evento é longo e forte o bastante para ser proposto.</translation>
    </message>
    <message>
        <source>%1 at %2, picks: %3</source>
        <translation>%1 em %2, picks: %3</translation>
    </message>
    <message>
        <source>Click an event to track it, or drag to draw. Double-click to finish the horizon.</source>
        <translation>Clique em um evento para rastreá-lo, ou arraste para desenhar. Um clique duplo conclui o horizonte.</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>Desenhar</translation>
    </message>
    <message>
        <source>Drag along an event, or click from point to point and double-click to finish.</source>
        <translation>Arraste ao longo de um evento, ou clique de ponto em ponto e conclua com um clique duplo.</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Apagar</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Selecionar</translation>
    </message>
    <message>
        <source>Click a pick, or double-click its branch. Shift adds picks or a box. Drag to pan.</source>
        <translation>Clique em um pick, ou dê um clique duplo em seu ramo. Shift acrescenta picks ou uma caixa. Arraste para deslocar.</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Mover</translation>
    </message>
    <message>
        <source>Drag a pick to its new place.</source>
        <translation>Arraste um pick para seu novo lugar.</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Ordenar</translation>
    </message>
    <message>
        <source>Click the end of a branch, then the start of the one that should follow it.</source>
        <translation>Clique no fim de um ramo, depois no início do que deve segui-lo.</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Dividir</translation>
    </message>
    <message>
        <source>Click the pick that starts a new branch.</source>
        <translation>Clique no pick que inicia um novo ramo.</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>Unir</translation>
    </message>
    <message>
        <source>Click one branch, then the other.</source>
        <translation>Clique em um ramo, depois no outro.</translation>
    </message>
    <message>
        <source>Reassign</source>
        <translation>Transferir</translation>
    </message>
    <message>
        <source>Click a branch to move it to the active horizon.</source>
        <translation>Clique em um ramo para movê-lo para o horizonte ativo.</translation>
    </message>
    <message>
        <source>Preview: stack the line to keep it</source>
        <translation>Prévia: empilhe a linha para mantê-la</translation>
    </message>
    <message>
        <source>Upper</source>
        <translation>Superior</translation>
    </message>
    <message>
        <source>Lower</source>
        <translation>Inferior</translation>
    </message>
    <message>
        <source>CRS stack</source>
        <translation>Empilhamento CRS</translation>
    </message>
    <message>
        <source>When a parameter changes, stack just the part that is in view.</source>
        <translation>Quando um parâmetro muda, empilha só a parte visível.</translation>
    </message>
    <message>
        <source>Stack and attributes…</source>
        <translation>Empilhamento e atributos…</translation>
    </message>
    <message>
        <source>%1 CMPs stacked in %2 s.</source>
        <translation>%1 CMPs empilhados em %2 s.</translation>
    </message>
    <message>
        <source>Press “Stack the line”. The grey values come from the data, so nothing needs typing.</source>
        <translation>Pressione “Empilhar a linha”. Os valores em cinza vêm dos dados, então não é preciso digitar nada.</translation>
    </message>
    <message>
        <source>Folder for the stack and its attributes</source>
        <translation>Pasta para o empilhamento e seus atributos</translation>
    </message>
    <message>
        <source>Previewing</source>
        <translation>Gerando prévia</translation>
    </message>
    <message>
        <source>Migrated gather</source>
        <translation>Família migrada</translation>
    </message>
    <message>
        <source>Slope %1</source>
        <translation>Inclinação %1</translation>
    </message>
    <message>
        <source>Curvature %1</source>
        <translation>Curvatura %1</translation>
    </message>
    <message>
        <source>Migrated x</source>
        <translation>x migrado</translation>
    </message>
    <message>
        <source>Vertical time</source>
        <translation>Tempo vertical</translation>
    </message>
    <message>
        <source>Receiver x</source>
        <translation>x do receptor</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Canal</translation>
    </message>
    <message>
        <source>Image point</source>
        <translation>Ponto imagem</translation>
    </message>
    <message>
        <source>Image source</source>
        <translation>Fonte imagem</translation>
    </message>
    <message>
        <source>Point at an event to see its ray</source>
        <translation>Aponte para um evento para ver seu raio</translation>
    </message>
    <message>
        <source>No event</source>
        <translation>Sem evento</translation>
    </message>
    <message>
        <source>Discarded</source>
        <translation>Descartado</translation>
    </message>
    <message>
        <source>Image point: %1, t0 %2</source>
        <translation>Ponto imagem: %1, t0 %2</translation>
    </message>
    <message>
        <source>Image source: %1, z %2</source>
        <translation>Fonte imagem: %1, z %2</translation>
    </message>
    <message>
        <source>Draw the model&apos;s interfaces in vertical time, and compare its RMS velocity.</source>
        <translation>Desenha as interfaces do modelo em tempo vertical e compara sua velocidade RMS.</translation>
    </message>
    <message>
        <source>The image of all shots</source>
        <translation>A imagem de todos os tiros</translation>
    </message>
    <message>
        <source>One shot, step by step</source>
        <translation>Um tiro, passo a passo</translation>
    </message>
    <message>
        <source>The CRS stack, migrated</source>
        <translation>O empilhamento CRS, migrado</translation>
    </message>
    <message>
        <source>Shot migration</source>
        <translation>Migração de tiros</translation>
    </message>
    <message>
        <source>Migrate the shots</source>
        <translation>Migrar os tiros</translation>
    </message>
    <message>
        <source>During acquisition</source>
        <translation>Durante a aquisição</translation>
    </message>
    <message>
        <source>Watch a folder…</source>
        <translation>Monitorar uma pasta…</translation>
    </message>
    <message>
        <source>Add each shot file that arrives in a folder to the image.</source>
        <translation>Acrescenta à imagem cada arquivo de tiro que chega a uma pasta.</translation>
    </message>
    <message>
        <source>Time image…</source>
        <translation>Imagem em tempo…</translation>
    </message>
    <message>
        <source>Time image and velocity…</source>
        <translation>Imagem em tempo e velocidade…</translation>
    </message>
    <message>
        <source>Migrating shots</source>
        <translation>Migrando tiros</translation>
    </message>
    <message>
        <source>Folder that the shot files arrive in</source>
        <translation>Pasta em que chegam os arquivos de tiros</translation>
    </message>
    <message>
        <source>Watching for shots</source>
        <translation>Aguardando tiros</translation>
    </message>
    <message>
        <source>Waiting for the first shot file.</source>
        <translation>Aguardando o primeiro arquivo de tiro.</translation>
    </message>
    <message>
        <source>Press “Migrate the shots”. It needs no velocity, no stack and no picks.</source>
        <translation>Pressione “Migrar os tiros”. Não é preciso velocidade, empilhamento nem picks.</translation>
    </message>
    <message>
        <source>Open a prestack line from the File menu, or watch a folder that shot files arrive in.</source>
        <translation>Abra uma linha pré-empilhamento pelo menu Arquivo, ou monitore uma pasta em que chegam arquivos de tiros.</translation>
    </message>
    <message>
        <source>Shot %1 at x %2</source>
        <translation>Tiro %1 em x %2</translation>
    </message>
    <message>
        <source>This migration needs a CRS stack with its attributes. Stack the line first.</source>
        <translation>Esta migração requer um empilhamento CRS com seus atributos. Empilhe a linha primeiro.</translation>
    </message>
    <message>
        <source>Folder that migrate-shots wrote</source>
        <translation>Pasta gravada por migrate-shots</translation>
    </message>
    <message>
        <source>Folder for the time image and its velocity</source>
        <translation>Pasta para a imagem em tempo e sua velocidade</translation>
    </message>
    <message>
        <source>Inline %1, y %2</source>
        <translation>Inline %1, y %2</translation>
    </message>
    <message>
        <source>Migration velocity</source>
        <translation>Velocidade de migração</translation>
    </message>
    <message>
        <source>Crossline %1, x %2</source>
        <translation>Crossline %1, x %2</translation>
    </message>
    <message>
        <source>Migration</source>
        <translation>Migração</translation>
    </message>
    <message>
        <source>Model RMS</source>
        <translation>RMS do modelo</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Confiança</translation>
    </message>
    <message>
        <source>Migration velocity against the model&apos;s RMS velocity (median):</source>
        <translation>Velocidade de migração contra a velocidade RMS do modelo (mediana):</translation>
    </message>
    <message>
        <source>%1: not imaged</source>
        <translation>%1: não imageado</translation>
    </message>
    <message>
        <source>%1 is locked. Unlock it to change its picks.</source>
        <translation>%1 está bloqueado. Desbloqueie-o para alterar as suas marcações.</translation>
    </message>
    <message>
        <source>Hide or show a horizon</source>
        <translation>Ocultar ou mostrar um horizonte</translation>
    </message>
    <message>
        <source>Lock or unlock a horizon</source>
        <translation>Bloquear ou desbloquear um horizonte</translation>
    </message>
    <message>
        <source>an unnamed project</source>
        <translation>um projeto sem nome</translation>
    </message>
    <message>
        <source>%1, made in %2 s</source>
        <translation>%1, feito em %2 s</translation>
    </message>
    <message>
        <source>Imported</source>
        <translation>Importado</translation>
    </message>
    <message>
        <source>Faults</source>
        <translation>Falhas</translation>
    </message>
    <message>
        <source>Images and analyses</source>
        <translation>Imagens e análises</translation>
    </message>
    <message>
        <source>hidden</source>
        <translation>oculto</translation>
    </message>
    <message>
        <source>locked</source>
        <translation>bloqueado</translation>
    </message>
    <message>
        <source>Rename a fault</source>
        <translation>Renomear uma falha</translation>
    </message>
    <message>
        <source>Change a colour</source>
        <translation>Mudar uma cor</translation>
    </message>
    <message>
        <source>Remove a fault</source>
        <translation>Remover uma falha</translation>
    </message>
    <message>
        <source>Hidden</source>
        <translation>Oculto</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Bloqueado</translation>
    </message>
    <message>
        <source>Lines and projects (*.sgy *.segy *.su *.seg2 *.sg2 *.dat *.segd *.sgd *.fcnt *.nipwave);;All files (*)</source>
        <translation>Linhas e projetos (*.sgy *.segy *.su *.seg2 *.sg2 *.dat *.segd *.sgd *.fcnt *.nipwave);;Todos os arquivos (*)</translation>
    </message>
    <message>
        <source>Nipwave ended with unsaved work on %1, last changed %2.</source>
        <translation>O Nipwave foi encerrado com trabalho não salvo em %1, alterado pela última vez em %2.</translation>
    </message>
    <message>
        <source>Starting</source>
        <translation>Iniciando</translation>
    </message>
    <message>
        <source>Bring up to date</source>
        <translation>Atualizar</translation>
    </message>
    <message>
        <source>From the shots to a depth model and its image. Steps that are up to date are kept, and so are your own picks. Key: F5</source>
        <translation>Dos tiros a um modelo em profundidade e à sua imagem. As etapas atualizadas são mantidas, assim como as suas marcações. Tecla: F5</translation>
    </message>
    <message>
        <source>Stop the job</source>
        <translation>Parar o processamento</translation>
    </message>
    <message>
        <source>Run the whole job</source>
        <translation>Processar tudo</translation>
    </message>
    <message>
        <source>The parameters have changed since this was made.</source>
        <translation>Os parâmetros mudaram desde que isto foi feito.</translation>
    </message>
    <message>
        <source>The line or its conditioning has changed since one of these stacks was made.</source>
        <translation>A linha ou o seu condicionamento mudou desde que um destes empilhamentos foi feito.</translation>
    </message>
    <message>
        <source>Follow my edits</source>
        <translation>Acompanhar minhas edições</translation>
    </message>
    <message>
        <source>Doubtful</source>
        <translation>Duvidoso</translation>
    </message>
    <message>
        <source>Click on a gather to add a point for its shot; Shift+click removes one. Between shots, the mute is interpolated.</source>
        <translation>Clique em uma família para acrescentar um ponto ao seu tiro; Shift+clique remove um. Entre os tiros, o mute é interpolado.</translation>
    </message>
    <message>
        <source>Click on a trace to add it to the list, or to take it off.</source>
        <translation>Clique em um traço para incluí-lo na lista ou retirá-lo.</translation>
    </message>
    <message>
        <source>Click on a trace to correct its first break; Shift+click restores it.</source>
        <translation>Clique em um traço para corrigir a sua primeira quebra; Shift+clique a restaura.</translation>
    </message>
    <message>
        <source>On the f-k spectrum, a click sets the fan, and Shift+click adds a corner to a polygon.</source>
        <translation>No espectro f-k, um clique define o leque, e Shift+clique acrescenta um vértice a um polígono.</translation>
    </message>
    <message>
        <source>Import its table from the File menu.</source>
        <translation>Importe a sua tabela pelo menu Arquivo.</translation>
    </message>
    <message>
        <source>Wavenumber</source>
        <translation>Número de onda</translation>
    </message>
    <message>
        <source>Lag</source>
        <translation>Defasagem</translation>
    </message>
    <message>
        <source>Before: %1</source>
        <translation>Antes: %1</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Depois</translation>
    </message>
    <message>
        <source>Receivers</source>
        <translation>Receptores</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Fontes</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>An f-k spectrum needs a shot whose receivers are evenly spaced.</source>
        <translation>Um espectro f-k requer um tiro com receptores igualmente espaçados.</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation>Espectros</translation>
    </message>
    <message>
        <source>f-k spectrum</source>
        <translation>Espectro f-k</translation>
    </message>
    <message>
        <source>Autocorrelations</source>
        <translation>Autocorrelações</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Fluxo</translation>
    </message>
    <message>
        <source>Flow…</source>
        <translation>Fluxo…</translation>
    </message>
    <message>
        <source>Statics…</source>
        <translation>Estáticas…</translation>
    </message>
    <message>
        <source>Conditioned traces…</source>
        <translation>Traços condicionados…</translation>
    </message>
    <message>
        <source>Looking at the data…</source>
        <translation>Examinando os dados…</translation>
    </message>
    <message>
        <source>This is your own flow.</source>
        <translation>Este é o seu próprio fluxo.</translation>
    </message>
    <message>
        <source>The line is clean, and needs no conditioning.</source>
        <translation>A linha está limpa e não requer condicionamento.</translation>
    </message>
    <message>
        <source>Chosen from the data.</source>
        <translation>Escolhido a partir dos dados.</translation>
    </message>
    <message>
        <source>Flows (*.txt *.flow);;All files (*)</source>
        <translation>Fluxos (*.txt *.flow);;Todos os arquivos (*)</translation>
    </message>
    <message>
        <source>Tables (*.csv *.txt);;All files (*)</source>
        <translation>Tabelas (*.csv *.txt);;Todos os arquivos (*)</translation>
    </message>
    <message>
        <source>Import a flow</source>
        <translation>Importar um fluxo</translation>
    </message>
    <message>
        <source>Import statics</source>
        <translation>Importar estáticas</translation>
    </message>
    <message>
        <source>From %1.</source>
        <translation>De %1.</translation>
    </message>
    <message>
        <source>Export the flow</source>
        <translation>Exportar o fluxo</translation>
    </message>
    <message>
        <source>Export the statics</source>
        <translation>Exportar as estáticas</translation>
    </message>
    <message>
        <source>The flow is not ready yet. Export the traces when it is.</source>
        <translation>O fluxo ainda não está pronto. Exporte os traços quando estiver.</translation>
    </message>
    <message>
        <source>Export the conditioned traces</source>
        <translation>Exportar os traços condicionados</translation>
    </message>
    <message>
        <source>SEG-Y (*.sgy)</source>
        <translation>SEG-Y (*.sgy)</translation>
    </message>
    <message>
        <source>Writing the conditioned traces</source>
        <translation>Gravando os traços condicionados</translation>
    </message>
    <message>
        <source>Go back to the automatic flow</source>
        <translation>Voltar ao fluxo automático</translation>
    </message>
    <message>
        <source>Apply it earlier</source>
        <translation>Aplicar mais cedo</translation>
    </message>
    <message>
        <source>Apply it later</source>
        <translation>Aplicar mais tarde</translation>
    </message>
    <message>
        <source>Take it out of the flow</source>
        <translation>Retirar do fluxo</translation>
    </message>
    <message>
        <source>Estimate again</source>
        <translation>Estimar de novo</translation>
    </message>
    <message>
        <source>Add an operator at its usual place</source>
        <translation>Acrescentar um operador na sua posição habitual</translation>
    </message>
    <message>
        <source>Added in the window.</source>
        <translation>Acrescentado na janela.</translation>
    </message>
    <message>
        <source>What it found stays as it is when an earlier operator changes, until you ask for this.</source>
        <translation>O que ele encontrou não muda quando um operador anterior muda, até que você peça isto.</translation>
    </message>
    <message>
        <source>Changed in the window.</source>
        <translation>Alterado na janela.</translation>
    </message>
    <message>
        <source>The whole flow</source>
        <translation>O fluxo inteiro</translation>
    </message>
    <message>
        <source>Select an operator to see its effect and change it.</source>
        <translation>Selecione um operador para ver o seu efeito e alterá-lo.</translation>
    </message>
    <message>
        <source>The pasted table</source>
        <translation>A tabela colada</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Mapa</translation>
    </message>
    <message>
        <source>Stacking chart and fold</source>
        <translation>Carta de empilhamento e cobertura</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>Estações</translation>
    </message>
    <message>
        <source>Easting %1   Northing %2</source>
        <translation>Leste %1   Norte %2</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Aplicar</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tabelas</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Abrir…</translation>
    </message>
    <message>
        <source>Reads SPS files, or tables of stations and shots. Choose them all at once.</source>
        <translation>Lê arquivos SPS ou tabelas de estações e de tiros. Escolha todos de uma vez.</translation>
    </message>
    <message>
        <source>Open a survey</source>
        <translation>Abrir um levantamento</translation>
    </message>
    <message>
        <source>Fill in</source>
        <translation>Preencher</translation>
    </message>
    <message>
        <source>Writes the positions that the line has now into the tables, to correct them there.</source>
        <translation>Escreve nas tabelas as posições atuais da linha, para corrigi-las ali.</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Limpar</translation>
    </message>
    <message>
        <source>Empties the tables, so that the headers&apos; positions count.</source>
        <translation>Esvazia as tabelas, para que valham as posições dos cabeçalhos.</translation>
    </message>
    <message>
        <source>Revert</source>
        <translation>Reverter</translation>
    </message>
    <message>
        <source>Goes back to the geometry that was last applied.</source>
        <translation>Volta à última geometria aplicada.</translation>
    </message>
    <message>
        <source>Regular spread</source>
        <translation>Lanço regular</translation>
    </message>
    <message>
        <source>Centre line</source>
        <translation>Linha central</translation>
    </message>
    <message>
        <source>Click on the map at each corner of the line to bin along; Shift+click removes a corner.</source>
        <translation>Clique no mapa em cada vértice da linha de binagem; Shift+clique remove um vértice.</translation>
    </message>
    <message>
        <source>Bins along the middle of the midpoints.</source>
        <translation>Faz a binagem ao longo do centro dos pontos médios.</translation>
    </message>
    <message>
        <source>Open a folder of records or a prestack line from the File menu, or drop one on this window.</source>
        <translation>Abra uma pasta de registros ou uma linha pré-empilhamento pelo menu Arquivo, ou solte uma nesta janela.</translation>
    </message>
    <message>
        <source>%1 opens when you apply its geometry.</source>
        <translation>%1 será aberto quando você aplicar a sua geometria.</translation>
    </message>
    <message>
        <source>This geometry is not applied yet.</source>
        <translation>Esta geometria ainda não foi aplicada.</translation>
    </message>
    <message>
        <source>Checking the geometry</source>
        <translation>Verificando a geometria</translation>
    </message>
    <message>
        <source>Shots: %1. Checked against their first breaks: %2. Suspect: %3.</source>
        <translation>Tiros: %1. Conferidos com as primeiras quebras: %2. Suspeitos: %3.</translation>
    </message>
    <message>
        <source>The records do not say where they were shot. Open the survey&apos;s files, paste or type its tables, or describe a regular spread.</source>
        <translation>Os registros não dizem onde foram adquiridos. Abra os arquivos do levantamento, cole ou digite as suas tabelas, ou descreva um lanço regular.</translation>
    </message>
    <message>
        <source>Predicted first breaks</source>
        <translation>Primeiras quebras previstas</translation>
    </message>
    <message>
        <source>Suspect</source>
        <translation>Suspeitos</translation>
    </message>
    <message>
        <source>Easting</source>
        <translation>Leste</translation>
    </message>
    <message>
        <source>Northing</source>
        <translation>Norte</translation>
    </message>
    <message>
        <source>These are the layers alone. The active model, “%1”, has a grid.</source>
        <translation>Estas são só as camadas. O modelo ativo, “%1”, tem uma malha.</translation>
    </message>
    <message>
        <source>Import faults</source>
        <translation>Importar falhas</translation>
    </message>
    <message>
        <source>Fault sticks (*.dat *.flt *.txt);;All files (*)</source>
        <translation>Segmentos de falha (*.dat *.flt *.txt);;Todos os arquivos (*)</translation>
    </message>
    <message>
        <source>Export faults</source>
        <translation>Exportar falhas</translation>
    </message>
    <message>
        <source>Fault sticks…</source>
        <translation>Segmentos de falha…</translation>
    </message>
    <message>
        <source>Faults…</source>
        <translation>Falhas…</translation>
    </message>
    <message>
        <source>Draw a fault</source>
        <translation>Desenhar uma falha</translation>
    </message>
    <message>
        <source>Move a fault</source>
        <translation>Mover uma falha</translation>
    </message>
    <message>
        <source>Show its multiples</source>
        <translation>Mostrar as suas múltiplas</translation>
    </message>
    <message>
        <source>Draws where the active horizon&apos;s surface multiples would lie. An event there may be no reflector.</source>
        <translation>Desenha onde estariam as múltiplas de superfície do horizonte ativo. Um evento ali pode não ser um refletor.</translation>
    </message>
    <message>
        <source>Hide or show the horizon</source>
        <translation>Ocultar ou mostrar o horizonte</translation>
    </message>
    <message>
        <source>Lock or unlock the horizon</source>
        <translation>Bloquear ou desbloquear o horizonte</translation>
    </message>
    <message>
        <source>Flatten on the horizon</source>
        <translation>Horizontalizar pelo horizonte</translation>
    </message>
    <message>
        <source>No ray leads from a reflection at that point to the line on the surface, so it is not on the stack and cannot be picked.</source>
        <translation>Nenhum raio leva de uma reflexão nesse ponto até a linha na superfície; por isso ela não está no empilhamento e não pode ser marcada.</translation>
    </message>
    <message>
        <source>Time image</source>
        <translation>Imagem em tempo</translation>
    </message>
    <message>
        <source>Depth image</source>
        <translation>Imagem em profundidade</translation>
    </message>
    <message>
        <source>All three</source>
        <translation>As três</translation>
    </message>
    <message>
        <source>A time migration needs a stack with CRS attributes, or a model.</source>
        <translation>A migração em tempo precisa de um empilhamento com atributos CRS ou de um modelo.</translation>
    </message>
    <message>
        <source>There is no depth image yet. Run the whole job, or migrate in the Depth view.</source>
        <translation>Ainda não há imagem em profundidade. Processe tudo, ou migre na vista Profundidade.</translation>
    </message>
    <message>
        <source>Flattened on %1</source>
        <translation>Horizontalizado por %1</translation>
    </message>
    <message>
        <source>The depth image is out of date. %1</source>
        <translation>A imagem em profundidade está desatualizada. %1</translation>
    </message>
    <message>
        <source>Values along the horizons…</source>
        <translation>Valores ao longo dos horizontes…</translation>
    </message>
    <message>
        <source>Hide</source>
        <translation>Ocultar</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Bloquear</translation>
    </message>
    <message>
        <source>Flatten</source>
        <translation>Aplanar</translation>
    </message>
    <message>
        <source>Propose faults</source>
        <translation>Propor falhas</translation>
    </message>
    <message>
        <source>Depth conversion</source>
        <translation>Conversão para profundidade</translation>
    </message>
    <message>
        <source>Convert to depth</source>
        <translation>Converter para profundidade</translation>
    </message>
    <message>
        <source>Proposing faults</source>
        <translation>Propondo falhas</translation>
    </message>
    <message>
        <source>No further fault is likely enough to propose.</source>
        <translation>Nenhuma outra falha é provável o bastante para ser proposta.</translation>
    </message>
    <message>
        <source>Faults proposed: %1. Ctrl+click erases one, and Ctrl+Z all.</source>
        <translation>Falhas propostas: %1. Ctrl+clique apaga uma, e Ctrl+Z todas.</translation>
    </message>
    <message>
        <source>Converting</source>
        <translation>Convertendo</translation>
    </message>
    <message>
        <source>Values along the horizons</source>
        <translation>Valores ao longo dos horizontes</translation>
    </message>
    <message>
        <source>Erase from a fault</source>
        <translation>Apagar de uma falha</translation>
    </message>
    <message>
        <source>Thickness below</source>
        <translation>Espessura abaixo</translation>
    </message>
    <message>
        <source>Depths need a depth image.</source>
        <translation>As profundidades exigem uma imagem em profundidade.</translation>
    </message>
    <message>
        <source>There is no horizon below.</source>
        <translation>Não há horizonte abaixo.</translation>
    </message>
    <message>
        <source>Click a pick or a fault, or drag a box. Holding Ctrl erases in every mode.</source>
        <translation>Clique em uma marcação ou falha, ou arraste uma caixa. Segurar Ctrl apaga em qualquer modo.</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>Falha</translation>
    </message>
    <message>
        <source>Click from point to point and double-click to finish. Drag a point, or the whole fault.</source>
        <translation>Clique de ponto em ponto e dê um clique duplo para terminar. Arraste um ponto ou a falha inteira.</translation>
    </message>
    <message>
        <source>Show times from z = 0, and not from the smoothed ground. Changes only this display.</source>
        <translation>Mostrar os tempos a partir de z = 0, e não do terreno suavizado. Muda apenas esta exibição.</translation>
    </message>
    <message>
        <source>The stack fades with time, so it is shown with AGC. The searches do better on gained traces: add an AGC in the Flow view, and stack again.</source>
        <translation>O empilhamento enfraquece com o tempo, por isso é mostrado com AGC. As buscas funcionam melhor em traços com ganho: adicione um AGC na vista Fluxo e empilhe de novo.</translation>
    </message>
    <message>
        <source>Flat datum</source>
        <translation>Datum plano</translation>
    </message>
    <message>
        <source>running…</source>
        <translation>em execução…</translation>
    </message>
    <message>
        <source>your own</source>
        <translation>suas</translation>
    </message>
    <message>
        <source>The whole job</source>
        <translation>O processamento completo</translation>
    </message>
    <message>
        <source>One button takes the shots to a depth model and its image, and the views fill in as it goes. Afterwards any step can be inspected, changed and run again.</source>
        <translation>Um botão leva os tiros a um modelo em profundidade e à sua imagem, e as vistas se preenchem pelo caminho. Depois, qualquer etapa pode ser examinada, alterada e refeita.</translation>
    </message>
    <message>
        <source>Open a prestack line or an example. One button then takes it through these steps, with nothing to type.</source>
        <translation>Abra uma linha pré-empilhamento ou um exemplo. Um botão a leva então por estas etapas, sem nada a digitar.</translation>
    </message>
    <message>
        <source>Open a line or project…</source>
        <translation>Abrir uma linha ou projeto…</translation>
    </message>
    <message>
        <source>Open a folder of shots…</source>
        <translation>Abrir uma pasta de tiros…</translation>
    </message>
    <message>
        <source>From 2-D shots as recorded to a depth model. Drop a file on this window, or:</source>
        <translation>De tiros 2-D, como foram registrados, a um modelo em profundidade. Solte um arquivo nesta janela, ou:</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Exemplos</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Recentes</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Início</translation>
    </message>
    <message>
        <source>Rays through a cell</source>
        <translation>Raios por célula</translation>
    </message>
    <message>
        <source>Of the final model</source>
        <translation>Do modelo final</translation>
    </message>
    <message>
        <source>Deviation of depth</source>
        <translation>Desvio da profundidade</translation>
    </message>
    <message>
        <source>Drag around picks to switch them off</source>
        <translation>Arraste em volta dos picks para desativá-los</translation>
    </message>
    <message>
        <source>Share recovered</source>
        <translation>Fração recuperada</translation>
    </message>
    <message>
        <source>Used</source>
        <translation>Usados</translation>
    </message>
    <message>
        <source>Misalignment (ms)</source>
        <translation>Desalinhamento (ms)</translation>
    </message>
    <message>
        <source>Velocity error (%)</source>
        <translation>Erro de velocidade (%)</translation>
    </message>
    <message>
        <source>Tomography</source>
        <translation>Tomografia</translation>
    </message>
    <message>
        <source>Find the velocity</source>
        <translation>Estimar a velocidade</translation>
    </message>
    <message>
        <source>Uncertainty</source>
        <translation>Incerteza</translation>
    </message>
    <message>
        <source>Residual moveout</source>
        <translation>Sobretempo residual</translation>
    </message>
    <message>
        <source>Picks on the stack</source>
        <translation>Picks no empilhamento</translation>
    </message>
    <message>
        <source>Checkerboard test</source>
        <translation>Teste do tabuleiro</translation>
    </message>
    <message>
        <source>Opacity</source>
        <translation>Opacidade</translation>
    </message>
    <message>
        <source>Use this model</source>
        <translation>Usar este modelo</translation>
    </message>
    <message>
        <source>Makes it the model that is migrated and exported.</source>
        <translation>Torna-o o modelo que é migrado e exportado.</translation>
    </message>
    <message>
        <source>It is now the active model.</source>
        <translation>Ele agora é o modelo ativo.</translation>
    </message>
    <message>
        <source>Run from here</source>
        <translation>Executar daqui</translation>
    </message>
    <message>
        <source>Runs the tomography again from this iteration, with your steering.</source>
        <translation>Executa a tomografia de novo a partir desta iteração, com a sua orientação.</translation>
    </message>
    <message>
        <source>Choose the starting model</source>
        <translation>Escolher o modelo inicial</translation>
    </message>
    <message>
        <source>Steering</source>
        <translation>Orientação</translation>
    </message>
    <message>
        <source>Drag an outline on the model. Within it the velocity stays between these two; make them equal to fix it.</source>
        <translation>Arraste um contorno sobre o modelo. Dentro dele a velocidade fica entre estes dois valores; iguale-os para fixá-la.</translation>
    </message>
    <message>
        <source>On the gather, drag along an event from its near offsets to its far ones.</source>
        <translation>Na família, arraste ao longo de um evento, dos afastamentos curtos aos longos.</translation>
    </message>
    <message>
        <source>Clear all</source>
        <translation>Limpar tudo</translation>
    </message>
    <message>
        <source>Removes all steering, and the chosen start.</source>
        <translation>Remove toda a orientação e o modelo inicial escolhido.</translation>
    </message>
    <message>
        <source>Clear the steering</source>
        <translation>Limpar a orientação</translation>
    </message>
    <message>
        <source>Horizons where the velocity may jump:</source>
        <translation>Horizontes onde a velocidade pode saltar:</translation>
    </message>
    <message>
        <source>Mark a sharp boundary</source>
        <translation>Marcar um limite abrupto</translation>
    </message>
    <message>
        <source>Bound the velocity</source>
        <translation>Limitar a velocidade</translation>
    </message>
    <message>
        <source>Drag from a near offset to a far one.</source>
        <translation>Arraste de um afastamento curto até um longo.</translation>
    </message>
    <message>
        <source>Correct moveout</source>
        <translation>Corrigir sobretempo</translation>
    </message>
    <message>
        <source>Testing the resolution</source>
        <translation>Testando a resolução</translation>
    </message>
    <message>
        <source>It starts from the model that you chose. “Clear all” makes it start afresh.</source>
        <translation>Parte do modelo que você escolheu. “Limpar tudo” faz com que recomece do zero.</translation>
    </message>
    <message>
        <source>The gathers have no clear event.</source>
        <translation>As famílias não têm nenhum evento claro.</translation>
    </message>
    <message>
        <source>%1 events, misaligned by %2 ms; velocity off by %3%.</source>
        <translation>%1 eventos, desalinhados em %2 ms; erro de velocidade de %3%.</translation>
    </message>
    <message>
        <source>The tomography was stopped. These iterations are not saved, unless you use one.</source>
        <translation>A tomografia foi interrompida. Estas iterações não são salvas, a menos que você use uma delas.</translation>
    </message>
    <message>
        <source>The tomography starts from the CRS stack. Stack the line first.</source>
        <translation>A tomografia parte do empilhamento CRS. Empilhe a linha primeiro.</translation>
    </message>
    <message>
        <source>The first iteration is on its way.</source>
        <translation>A primeira iteração está a caminho.</translation>
    </message>
    <message>
        <source>Press “Find the velocity”. It needs no horizons.</source>
        <translation>Pressione “Estimar a velocidade”. Não são necessários horizontes.</translation>
    </message>
    <message>
        <source>x %1   z %2 ± %3   velocity %4</source>
        <translation>x %1   z %2 ± %3   velocidade %4</translation>
    </message>
    <message>
        <source>Bound velocity</source>
        <translation>Limitar velocidade</translation>
    </message>
    <message>
        <source>No gather of %1 shows a reflection at these horizons. Check that they were picked on this line.</source>
        <translation>Nenhuma família de %1 mostra reflexão nestes horizontes. Verifique se eles foram marcados nesta linha.</translation>
    </message>
    <message>
        <source>No gather shows a reflection along %1.</source>
        <translation>Nenhuma família mostra reflexão ao longo de %1.</translation>
    </message>
    <message>
        <source>Also propose horizons where there are seeds.</source>
        <translation>Propõe horizontes também quando há sementes.</translation>
    </message>
    <message>
        <source>The project has no such result yet. Run the step %1 first.</source>
        <translation>O projeto ainda não tem esse resultado. Execute antes a etapa %1.</translation>
    </message>
    <message>
        <source>The project is busy with another call.</source>
        <translation>O projeto está ocupado com outra chamada.</translation>
    </message>
    <message>
        <source>%1 is another project, which lacks these picks. Choose another folder.</source>
        <translation>%1 é outro projeto, que não tem estas marcações. Escolha outra pasta.</translation>
    </message>
    <message>
        <source>The number of threads cannot be negative.</source>
        <translation>O número de threads não pode ser negativo.</translation>
    </message>
    <message>
        <source>Name a file or a folder of traces.</source>
        <translation>Indique um arquivo ou uma pasta de traços.</translation>
    </message>
    <message>
        <source>The project is open without its line. %1</source>
        <translation>O projeto foi aberto sem a sua linha. %1</translation>
    </message>
    <message>
        <source>The project has no file yet. Give a name.</source>
        <translation>O projeto ainda não tem arquivo. Informe um nome.</translation>
    </message>
    <message>
        <source>A seed of %1 lacks its x or its time.</source>
        <translation>Falta o x ou o tempo de uma semente de %1.</translation>
    </message>
    <message>
        <source>Tracking would replace picks that were made or edited by hand. Remove the horizons first.</source>
        <translation>O rastreamento substituiria marcações feitas ou editadas à mão. Remova antes os horizontes.</translation>
    </message>
    <message>
        <source>The project has no section &apos;%1&apos;. It has: %2.</source>
        <translation>O projeto não tem a seção &apos;%1&apos;. Ele tem: %2.</translation>
    </message>
    <message>
        <source>The line has no shot %1.</source>
        <translation>A linha não tem o tiro %1.</translation>
    </message>
    <message>
        <source>Two horizons are called %1.</source>
        <translation>Dois horizontes se chamam %1.</translation>
    </message>
    <message>
        <source>A horizon needs a name.</source>
        <translation>Um horizonte precisa de um nome.</translation>
    </message>
    <message>
        <source>Pick %1 of %2 needs an x, a time above zero, and no infinite value.</source>
        <translation>A marcação %1 de %2 precisa de um x e de um tempo maior que zero, e não pode ter valor infinito.</translation>
    </message>
    <message>
        <source>%1 has two picks at x = %2. Give them different branches.</source>
        <translation>%1 tem duas marcações em x = %2. Dê a elas ramos diferentes.</translation>
    </message>
    <message>
        <source>%1 has %2 values for %3 traces.</source>
        <translation>%1 tem %2 valores para %3 traços.</translation>
    </message>
    <message>
        <source>%1[%2] cannot be %3.</source>
        <translation>%1[%2] não pode ser %3.</translation>
    </message>
    <message>
        <source>%1 samples do not make %2 traces of two samples or more.</source>
        <translation>%1 amostras não formam %2 traços de duas amostras ou mais.</translation>
    </message>
    <message>
        <source>The sample interval and the first time are in seconds, such as 0.004 and 0.</source>
        <translation>O intervalo de amostragem e o primeiro tempo são em segundos, como 0.004 e 0.</translation>
    </message>
    <message>
        <source>samples[%1, %2] is NaN or infinite. Put zero where there are no data.</source>
        <translation>samples[%1, %2] é NaN ou infinito. Ponha zero onde não há dados.</translation>
    </message>
    <message>
        <source>Asked for.</source>
        <translation>Solicitado.</translation>
    </message>
    <message>
        <source>The mute&apos;s taper follows the AGC, which would undo it.</source>
        <translation>A rampa do mute vem depois do AGC, que a desfaria.</translation>
    </message>
    <message>
        <source>Automatic conditioning</source>
        <translation>Condicionamento automático</translation>
    </message>
    <message>
        <source>Choose from the data what else the line needs: editing, mute, band, gain, statics and more.</source>
        <translation>Escolher a partir dos dados o que mais a linha requer: edição, mute, banda, ganho, estáticas e outros.</translation>
    </message>
    <message>
        <source>A saved flow of operators, in place of the automatic one.</source>
        <translation>Um fluxo de operadores salvo, no lugar do automático.</translation>
    </message>
    <message>
        <source>From the flow of another line.</source>
        <translation>Do fluxo de outra linha.</translation>
    </message>
    <message>
        <source>A later Nipwave wrote this flow. Update the program.</source>
        <translation>Este fluxo foi gravado por um Nipwave mais recente. Atualize o programa.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is given twice. Remove one.</source>
        <translation>&apos;%1&apos; aparece duas vezes. Remova uma.</translation>
    </message>
    <message>
        <source>Write [OPERATOR] or KEY = VALUE.</source>
        <translation>Escreva [OPERADOR] ou CHAVE = VALOR.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a point. Write %2.</source>
        <translation>&apos;%1&apos; não é um ponto. Escreva %2.</translation>
    </message>
    <message>
        <source>There are two values at %1. Remove one.</source>
        <translation>Há dois valores em %1. Remova um.</translation>
    </message>
    <message>
        <source>OFFSET:TIME pairs, such as 0:0.1,2000:1.2</source>
        <translation>pares AFASTAMENTO:TEMPO, como 0:0.1,2000:1.2</translation>
    </message>
    <message>
        <source>A mute&apos;s offsets are distances, so %1 cannot be one. Write OFFSET:TIME pairs for one side.</source>
        <translation>Os afastamentos de um mute são distâncias, e %1 não pode ser uma. Escreva pares AFASTAMENTO:TEMPO para um só lado.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; names no place. Write X@OFFSET:TIME,... for each shot that has its own mute.</source>
        <translation>&apos;%1&apos; não indica uma posição. Escreva X@AFASTAMENTO:TEMPO,... para cada tiro que tenha o seu próprio mute.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a pick. Write SHOT:CHANNEL@TIME.</source>
        <translation>&apos;%1&apos; não é um pick. Escreva TIRO:CANAL@TEMPO.</translation>
    </message>
    <message>
        <source>%1 has at most %2 traces in a shot, and %3 at different places are needed.</source>
        <translation>%1 tem no máximo %2 traços por tiro, e são necessários %3 em posições distintas.</translation>
    </message>
    <message>
        <source>%1 has too few shots into each receiver to tell their effects apart.</source>
        <translation>%1 tem poucos tiros por receptor para separar os seus efeitos.</translation>
    </message>
    <message>
        <source>%1 lacks the near offsets, or the evenly spaced receivers, that the prediction needs. Use the Radon filter.</source>
        <translation>%1 não tem os afastamentos curtos, ou os receptores igualmente espaçados, que a predição requer. Use o filtro Radon.</translation>
    </message>
    <message>
        <source>AGC</source>
        <translation>AGC</translation>
    </message>
    <message>
        <source>Evens out amplitudes in time and between traces.</source>
        <translation>Iguala as amplitudes no tempo e entre os traços.</translation>
    </message>
    <message>
        <source>Skip muted samples</source>
        <translation>Ignorar amostras sob mute</translation>
    </message>
    <message>
        <source>The zeros at the start of a trace do not count in the RMS amplitude.</source>
        <translation>Os zeros no início de um traço não contam na amplitude RMS.</translation>
    </message>
    <message>
        <source>Traces count by their amplitude, so near and far offsets are brought to one level.</source>
        <translation>Os traços pesam conforme a sua amplitude; por isso, afastamentos curtos e longos são levados ao mesmo nível.</translation>
    </message>
    <message>
        <source>Keeps a band of frequencies.</source>
        <translation>Mantém uma banda de frequências.</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>Banda</translation>
    </message>
    <message>
        <source>The spectrum stands above the noise from %1 to %2 Hz.</source>
        <translation>O espectro se destaca do ruído de %1 a %2 Hz.</translation>
    </message>
    <message>
        <source>Filter length</source>
        <translation>Compr. do filtro</translation>
    </message>
    <message>
        <source>How much of the past each sample is predicted from.</source>
        <translation>Quanto do passado serve para predizer cada amostra.</translation>
    </message>
    <message>
        <source>White noise</source>
        <translation>Ruído branco</translation>
    </message>
    <message>
        <source>Added to the autocorrelation at zero lag, so that empty frequencies are not raised.</source>
        <translation>Somado à autocorrelação no atraso zero, para que frequências vazias não sejam amplificadas.</translation>
    </message>
    <message>
        <source>Design window</source>
        <translation>Janela de cálculo</translation>
    </message>
    <message>
        <source>The times whose autocorrelation makes the filter; the whole trace if not given.</source>
        <translation>Os tempos cuja autocorrelação gera o filtro; o traço inteiro, se não for dada.</translation>
    </message>
    <message>
        <source>A filter of %1 s needs a design window twice as long, but %2 has %3 s in it. Shorten the filter.</source>
        <translation>Um filtro de %1 s requer uma janela de cálculo duas vezes mais longa, mas %2 tem %3 s nela. Encurte o filtro.</translation>
    </message>
    <message>
        <source>Spiking deconvolution</source>
        <translation>Deconvolução impulsiva</translation>
    </message>
    <message>
        <source>Shortens a minimum-phase wavelet to a spike.</source>
        <translation>Comprime uma wavelet de fase mínima em um impulso.</translation>
    </message>
    <message>
        <source>Predictive deconvolution</source>
        <translation>Deconvolução preditiva</translation>
    </message>
    <message>
        <source>Removes ringing and short multiples, and keeps the wavelet.</source>
        <translation>Remove reverberações e múltiplas curtas, e preserva a wavelet.</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Distância de predição</translation>
    </message>
    <message>
        <source>How much of the wavelet&apos;s start is left as it is.</source>
        <translation>Quanto do início da wavelet fica como está.</translation>
    </message>
    <message>
        <source>The traces ring: their autocorrelation is %1 at %2 s.</source>
        <translation>Os traços reverberam: a sua autocorrelação é %1 em %2 s.</translation>
    </message>
    <message>
        <source>Ghost compensation</source>
        <translation>Compensação de fantasmas</translation>
    </message>
    <message>
        <source>Restores the higher frequencies that the sea surface&apos;s ghosts have dimmed.</source>
        <translation>Restaura as frequências mais altas que os fantasmas da superfície do mar atenuaram.</translation>
    </message>
    <message>
        <source>First notch</source>
        <translation>Primeiro notch</translation>
    </message>
    <message>
        <source>The water&apos;s velocity over twice the depth of gun and streamer.</source>
        <translation>A velocidade da água dividida pelo dobro da profundidade do canhão e do cabo.</translation>
    </message>
    <message>
        <source>Largest gain</source>
        <translation>Ganho máximo</translation>
    </message>
    <message>
        <source>No frequency is raised by more, and so no noise.</source>
        <translation>Nenhuma frequência, e portanto nenhum ruído, é amplificada mais que isto.</translation>
    </message>
    <message>
        <source>The seabed&apos;s reflection is dimmed as by the ghosts of a gun and a streamer %1 %2 deep.</source>
        <translation>A reflexão do fundo do mar está atenuada como pelos fantasmas de um canhão e um cabo a %1 %2 de profundidade.</translation>
    </message>
    <message>
        <source>%1 does not show the depth of its ghosts. Give the first notch.</source>
        <translation>%1 não revela a profundidade dos seus fantasmas. Informe o primeiro notch.</translation>
    </message>
    <message>
        <source>Despike</source>
        <translation>Remoção de picos</translation>
    </message>
    <message>
        <source>Removes spikes of up to three samples.</source>
        <translation>Remove picos de até três amostras.</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Limiar</translation>
    </message>
    <message>
        <source>A spike is this many times the RMS amplitude on either side of it.</source>
        <translation>Um pico é tantas vezes a amplitude RMS de cada lado dele.</translation>
    </message>
    <message>
        <source>A sample of %1 traces holds %2 spikes.</source>
        <translation>Uma amostra de %1 traços contém %2 picos.</translation>
    </message>
    <message>
        <source>f-k filter</source>
        <translation>Filtro f-k</translation>
    </message>
    <message>
        <source>Removes a fan of slow waves, or a polygon, from the f-k spectrum of each shot.</source>
        <translation>Remove um leque de ondas lentas, ou um polígono, do espectro f-k de cada tiro.</translation>
    </message>
    <message>
        <source>Fan velocity</source>
        <translation>Velocidade do leque</translation>
    </message>
    <message>
        <source>Waves slower than this along the line are removed, and those a quarter faster are kept.</source>
        <translation>As ondas mais lentas que isto ao longo da linha são removidas, e as um quarto mais rápidas são mantidas.</translation>
    </message>
    <message>
        <source>Polygon</source>
        <translation>Polígono</translation>
    </message>
    <message>
        <source>Removed in place of the fan: WAVENUMBER:HERTZ corners, with wavenumbers in cycles per unit of length.</source>
        <translation>Removido no lugar do leque: vértices NÚMERO_DE_ONDA:HERTZ, com os números de onda em ciclos por unidade de comprimento.</translation>
    </message>
    <message>
        <source>Both directions</source>
        <translation>Nos dois sentidos</translation>
    </message>
    <message>
        <source>Remove the polygon&apos;s mirror image too.</source>
        <translation>Remover também a imagem espelhada do polígono.</translation>
    </message>
    <message>
        <source>%1 shows no slow wave and no direct wave. Give the fan&apos;s velocity.</source>
        <translation>%1 não mostra onda lenta nem onda direta. Informe a velocidade do leque.</translation>
    </message>
    <message>
        <source>%1: the receivers of shot %2 are not evenly spaced. Use the ground-roll operator.</source>
        <translation>%1: os receptores do tiro %2 não são igualmente espaçados. Use o operador de ground roll.</translation>
    </message>
    <message>
        <source>WAVENUMBER:HERTZ corners, such as 0:0,0.02:10,0.02:20</source>
        <translation>vértices NÚMERO_DE_ONDA:HERTZ, como 0:0,0.02:10,0.02:20</translation>
    </message>
    <message>
        <source>A polygon needs three corners or more.</source>
        <translation>Um polígono requer três vértices ou mais.</translation>
    </message>
    <message>
        <source>Makes up for spreading and absorption, alike on every trace.</source>
        <translation>Compensa o espalhamento e a absorção, igualmente em todos os traços.</translation>
    </message>
    <message>
        <source>Power of time</source>
        <translation>Potência do tempo</translation>
    </message>
    <message>
        <source>Multiplies each sample by its time to this power.</source>
        <translation>Multiplica cada amostra pelo seu tempo elevado a esta potência.</translation>
    </message>
    <message>
        <source>Amplitudes decay as time to the power %1.</source>
        <translation>As amplitudes decaem com o tempo elevado a %1.</translation>
    </message>
    <message>
        <source>Ground roll</source>
        <translation>Ground roll</translation>
    </message>
    <message>
        <source>Finds and subtracts a slow wave along the ground, also where it is aliased.</source>
        <translation>Encontra e subtrai uma onda lenta de superfície, mesmo onde há falseamento.</translation>
    </message>
    <message>
        <source>Phase velocities</source>
        <translation>Velocidades de fase</translation>
    </message>
    <message>
        <source>Of the wave, over its band, as HERTZ:VELOCITY pairs such as 5:700,25:450.</source>
        <translation>Da onda, ao longo da sua banda, em pares HERTZ:VELOCIDADE como 5:700,25:450.</translation>
    </message>
    <message>
        <source>Over how many neighbouring traces the wave is alike.</source>
        <translation>Em quantos traços vizinhos a onda é semelhante.</translation>
    </message>
    <message>
        <source>A wave of %1 to %2 %3, from %4 to %5 Hz, holds %6% of the traces&apos; energy.</source>
        <translation>Uma onda de %1 a %2 %3, de %4 a %5 Hz, contém %6% da energia dos traços.</translation>
    </message>
    <message>
        <source>Frequencies and velocities must be above zero.</source>
        <translation>As frequências e as velocidades devem ser maiores que zero.</translation>
    </message>
    <message>
        <source>HERTZ:VELOCITY pairs, such as 5:700,25:450</source>
        <translation>pares HERTZ:VELOCIDADE, como 5:700,25:450</translation>
    </message>
    <message>
        <source>Drops dead and wild traces.</source>
        <translation>Elimina traços mortos e anômalos.</translation>
    </message>
    <message>
        <source>Where no traces are listed, those this many times louder than their neighbours are found.</source>
        <translation>Se nenhum traço for listado, são buscados os que forem tantas vezes mais fortes que os vizinhos.</translation>
    </message>
    <message>
        <source>Of %1 traces, %2 are wild and %3 dead.</source>
        <translation>De %1 traços, %2 são anômalos e %3 estão mortos.</translation>
    </message>
    <message>
        <source>The time over which samples fade in beside the mute.</source>
        <translation>O tempo em que as amostras voltam gradualmente ao lado do mute.</translation>
    </message>
    <message>
        <source>Removes direct and head waves.</source>
        <translation>Remove as ondas diretas e refratadas.</translation>
    </message>
    <message>
        <source>The first breaks show a direct wave of %1 %2.</source>
        <translation>As primeiras quebras mostram uma onda direta de %1 %2.</translation>
    </message>
    <message>
        <source>%1 shows no direct wave to follow. Give the mute&apos;s times.</source>
        <translation>%1 não mostra uma onda direta a seguir. Informe os tempos do mute.</translation>
    </message>
    <message>
        <source>Inner mute</source>
        <translation>Mute interno</translation>
    </message>
    <message>
        <source>Removes the near offsets at late times, where ground roll and multiples are strongest.</source>
        <translation>Remove os afastamentos curtos nos tempos tardios, onde o ground roll e as múltiplas são mais fortes.</translation>
    </message>
    <message>
        <source>Zeroes the samples below a line through OFFSET:TIME pairs, such as 0:0.8,400:2.</source>
        <translation>Zera as amostras abaixo de uma linha que passa por pares AFASTAMENTO:TEMPO, como 0:0.8,400:2.</translation>
    </message>
    <message>
        <source>Surgical mute</source>
        <translation>Mute cirúrgico</translation>
    </message>
    <message>
        <source>Removes a strip, such as the air wave.</source>
        <translation>Remove uma faixa, como a da onda aérea.</translation>
    </message>
    <message>
        <source>The middle of the strip as OFFSET:TIME pairs. It ends at the first and the last.</source>
        <translation>O meio da faixa, em pares AFASTAMENTO:TEMPO. Ela termina no primeiro e no último.</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largura</translation>
    </message>
    <message>
        <source>The whole length of time that is zeroed.</source>
        <translation>A duração total que é zerada.</translation>
    </message>
    <message>
        <source>Notch filter</source>
        <translation>Filtro notch</translation>
    </message>
    <message>
        <source>Removes the hum of power lines and machines.</source>
        <translation>Remove o zumbido de linhas elétricas e de máquinas.</translation>
    </message>
    <message>
        <source>Frequencies</source>
        <translation>Frequências</translation>
    </message>
    <message>
        <source>Those to remove, in hertz, such as 50,150.</source>
        <translation>As que serão removidas, em hertz, como 50,150.</translation>
    </message>
    <message>
        <source>Of each notch, between the points of half amplitude.</source>
        <translation>De cada notch, entre os pontos de meia amplitude.</translation>
    </message>
    <message>
        <source>The spectrum has narrow peaks at %1 Hz.</source>
        <translation>O espectro tem picos estreitos em %1 Hz.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a frequency between 0 and %2 Hz.</source>
        <translation>&apos;%1&apos; não é uma frequência entre 0 e %2 Hz.</translation>
    </message>
    <message>
        <source>Parabolic Radon</source>
        <translation>Radon parabólico</translation>
    </message>
    <message>
        <source>Subtracts from each CMP the events that still curve down after NMO, as multiples do.</source>
        <translation>Subtrai de cada CMP os eventos que ainda se curvam para baixo após o NMO, como as múltiplas.</translation>
    </message>
    <message>
        <source>Velocities</source>
        <translation>Velocidades</translation>
    </message>
    <message>
        <source>The primaries&apos; NMO velocities, as TIME:VELOCITY pairs such as 0.5:1500,2:2200.</source>
        <translation>As velocidades de NMO das primárias, em pares TEMPO:VELOCIDADE como 0.5:1500,2:2200.</translation>
    </message>
    <message>
        <source>Least moveout</source>
        <translation>Sobretempo mínimo</translation>
    </message>
    <message>
        <source>Events with more residual moveout than this at the line&apos;s largest offset are multiples.</source>
        <translation>São múltiplas os eventos com sobretempo residual maior que este no maior afastamento da linha.</translation>
    </message>
    <message>
        <source>Moveouts</source>
        <translation>Sobretempos</translation>
    </message>
    <message>
        <source>The residual moveouts at the largest offset that are modelled.</source>
        <translation>Os sobretempos residuais modelados, no maior afastamento.</translation>
    </message>
    <message>
        <source>Highest frequency</source>
        <translation>Frequência máxima</translation>
    </message>
    <message>
        <source>Multiples are modelled up to here.</source>
        <translation>As múltiplas são modeladas até aqui.</translation>
    </message>
    <message>
        <source>%1 has at most %2 traces in a CMP, and %3 are needed.</source>
        <translation>%1 tem no máximo %2 traços por CMP, e são necessários %3.</translation>
    </message>
    <message>
        <source>TIME:VELOCITY pairs, such as 0.5:1500,2:2200</source>
        <translation>pares TEMPO:VELOCIDADE, como 0.5:1500,2:2200</translation>
    </message>
    <message>
        <source>%1 shows no velocities of primaries. Give them, above zero.</source>
        <translation>%1 não mostra velocidades de primárias. Informe-as, maiores que zero.</translation>
    </message>
    <message>
        <source>The moveouts must reach beyond the least moveout, stay within the traces&apos; length, and number at most %1.</source>
        <translation>Os sobretempos devem ir além do sobretempo mínimo, caber no comprimento dos traços e ser no máximo %1.</translation>
    </message>
    <message>
        <source>Refraction statics</source>
        <translation>Estáticas de refração</translation>
    </message>
    <message>
        <source>Removes the delays of the weathering, as the first breaks show them.</source>
        <translation>Remove os atrasos da zona de intemperismo, conforme as primeiras quebras.</translation>
    </message>
    <message>
        <source>The delay that is removed at each station, as X:SECONDS pairs.</source>
        <translation>O atraso removido em cada estação, em pares X:SEGUNDOS.</translation>
    </message>
    <message>
        <source>Corrected picks</source>
        <translation>Picks corrigidos</translation>
    </message>
    <message>
        <source>First breaks that replace the automatic ones, as SHOT:CHANNEL@TIME, such as 12:5@0.31.</source>
        <translation>Primeiras quebras que substituem as automáticas, na forma TIRO:CANAL@TEMPO, como 12:5@0.31.</translation>
    </message>
    <message>
        <source>Longest wavelength</source>
        <translation>Maior compr. de onda</translation>
    </message>
    <message>
        <source>Delays that change more slowly along the line are left to the velocity model.</source>
        <translation>Os atrasos que variam mais lentamente ao longo da linha ficam para o modelo de velocidades.</translation>
    </message>
    <message>
        <source>%1 shows no first breaks. Use residual statics.</source>
        <translation>%1 não mostra primeiras quebras. Use estáticas residuais.</translation>
    </message>
    <message>
        <source>Residual statics</source>
        <translation>Estáticas residuais</translation>
    </message>
    <message>
        <source>Aligns the traces of each source and receiver with the CRS stack.</source>
        <translation>Alinha os traços de cada fonte e receptor com o empilhamento CRS.</translation>
    </message>
    <message>
        <source>Most rounds</source>
        <translation>Máximo de rodadas</translation>
    </message>
    <message>
        <source>How often the line may be stacked again before the statics have settled.</source>
        <translation>Quantas vezes a linha pode ser empilhada de novo até as estáticas convergirem.</translation>
    </message>
    <message>
        <source>Mends traces that were wired the wrong way round.</source>
        <translation>Corrige traços ligados com a polaridade trocada.</translation>
    </message>
    <message>
        <source>The first breaks of %1 traces are upside down.</source>
        <translation>As primeiras quebras de %1 traços estão invertidas.</translation>
    </message>
    <message>
        <source>%1 shows no first breaks to compare. List the traces.</source>
        <translation>%1 não mostra primeiras quebras para comparar. Liste os traços.</translation>
    </message>
    <message>
        <source>Statics from a table</source>
        <translation>Estáticas de uma tabela</translation>
    </message>
    <message>
        <source>Removes delays that were found elsewhere.</source>
        <translation>Remove atrasos obtidos em outro lugar.</translation>
    </message>
    <message>
        <source>Surface-consistent gain</source>
        <translation>Ganho consistente na superfície</translation>
    </message>
    <message>
        <source>Evens out the strength of the shots and the coupling of the receivers.</source>
        <translation>Iguala a intensidade dos tiros e o acoplamento dos receptores.</translation>
    </message>
    <message>
        <source>The level that is removed at each station, as X:DECIBELS pairs.</source>
        <translation>O nível removido em cada estação, em pares X:DECIBÉIS.</translation>
    </message>
    <message>
        <source>Stations differ in level by %1 dB.</source>
        <translation>O nível das estações varia %1 dB.</translation>
    </message>
    <message>
        <source>Sea-surface multiples</source>
        <translation>Múltiplas da superfície do mar</translation>
    </message>
    <message>
        <source>Predicts the multiples from the data, and subtracts them. It goes after the top mute and before any gain.</source>
        <translation>Prediz as múltiplas a partir dos dados e as subtrai. Vem depois do mute superior e antes de qualquer ganho.</translation>
    </message>
    <message>
        <source>Water velocity</source>
        <translation>Velocidade da água</translation>
    </message>
    <message>
        <source>Moves out the nearest trace to the missing offsets.</source>
        <translation>Extrapola o traço mais próximo para os afastamentos que faltam.</translation>
    </message>
    <message>
        <source>The dominant frequency. Multiples are predicted up to three times as high.</source>
        <translation>A frequência dominante. As múltiplas são preditas até o triplo dela.</translation>
    </message>
    <message>
        <source>Matching window</source>
        <translation>Janela de ajuste</translation>
    </message>
    <message>
        <source>The prediction is fitted over this time. A shorter one removes more, primaries too.</source>
        <translation>A predição é ajustada neste intervalo de tempo. Um mais curto remove mais, inclusive primárias.</translation>
    </message>
    <message>
        <source>Matching traces</source>
        <translation>Traços de ajuste</translation>
    </message>
    <message>
        <source>The prediction is fitted over this many traces.</source>
        <translation>A predição é ajustada neste número de traços.</translation>
    </message>
    <message>
        <source>The multiples that the line predicts hold %1% of its energy.</source>
        <translation>As múltiplas que a linha prediz contêm %1% da sua energia.</translation>
    </message>
    <message>
        <source>Spectral whitening</source>
        <translation>Branqueamento espectral</translation>
    </message>
    <message>
        <source>Flattens each trace&apos;s spectrum within a band, and keeps its phase.</source>
        <translation>Aplaina o espectro de cada traço dentro de uma banda e preserva a sua fase.</translation>
    </message>
    <message>
        <source>Flat between these frequencies, and tapered outside them.</source>
        <translation>Plano entre estas frequências, e com rampas fora delas.</translation>
    </message>
    <message>
        <source>Details of the spectrum that are narrower than this belong to the layering, and stay.</source>
        <translation>Os detalhes do espectro mais estreitos que isto pertencem ao acamamento e são mantidos.</translation>
    </message>
    <message>
        <source>%1 holds no frequency in that band. Widen or lower it.</source>
        <translation>%1 não contém frequências nessa banda. Alargue-a ou baixe-a.</translation>
    </message>
    <message>
        <source>There is no operator &apos;%1&apos;. Choose from: %2.</source>
        <translation>Não existe o operador &apos;%1&apos;. Escolha entre: %2.</translation>
    </message>
    <message>
        <source>X:VALUE pairs, such as 100:0.004,125:-0.002</source>
        <translation>pares X:VALOR, como 100:0.004,125:-0.002</translation>
    </message>
    <message>
        <source>Shot %1: its first breaks are %2 ms off, and would fit with the channels in reverse order.</source>
        <translation>Tiro %1: as suas primeiras quebras desviam %2 ms, e se ajustariam com os canais em ordem inversa.</translation>
    </message>
    <message>
        <source>Shot %1: its first breaks are %2 ms off. Check its place, its spread and its trigger.</source>
        <translation>Tiro %1: as suas primeiras quebras desviam %2 ms. Verifique a sua posição, o seu lanço e o seu disparo.</translation>
    </message>
    <message>
        <source>Shot %1: its first breaks are %2 ms off, and would fit a source at x = %3 %4 rather than %5.</source>
        <translation>Tiro %1: as suas primeiras quebras desviam %2 ms, e se ajustariam a uma fonte em x = %3 %4 em vez de %5.</translation>
    </message>
    <message>
        <source>The fault %1 needs at least two points.</source>
        <translation>A falha %1 precisa de pelo menos dois pontos.</translation>
    </message>
    <message>
        <source>The fault %1 would cross itself at x = %2 and %3 s. Draw it from one end to the other.</source>
        <translation>A falha %1 cruzaria a si mesma em x = %2 e %3 s. Desenhe-a de uma ponta à outra.</translation>
    </message>
    <message>
        <source>Least likelihood</source>
        <translation>Probabilidade mínima</translation>
    </message>
    <message>
        <source>The fault likelihood that a proposed fault must reach somewhere.</source>
        <translation>A probabilidade de falha que uma falha proposta deve atingir em algum ponto.</translation>
    </message>
    <message>
        <source>Shortest fault</source>
        <translation>Falha mais curta</translation>
    </message>
    <message>
        <source>How many periods of the wavelet a proposed fault must span.</source>
        <translation>Quantos períodos da wavelet uma falha proposta deve abranger.</translation>
    </message>
    <message>
        <source>Most faults</source>
        <translation>Máximo de falhas</translation>
    </message>
    <message>
        <source>How many faults are proposed at most.</source>
        <translation>Quantas falhas são propostas, no máximo.</translation>
    </message>
    <message>
        <source>The section is in depth. Faults are sought in time.</source>
        <translation>A seção está em profundidade. As falhas são procuradas em tempo.</translation>
    </message>
    <message>
        <source>Least separation</source>
        <translation>Separação mínima</translation>
    </message>
    <message>
        <source>How far apart proposed horizons must be, as a share of the deeper one&apos;s time. The velocity of a thinner layer is unstable.</source>
        <translation>A distância mínima entre horizontes propostos, como fração do tempo do mais profundo. A velocidade de uma camada mais fina é instável.</translation>
    </message>
    <message>
        <source>Cross faults</source>
        <translation>Cruzar falhas</translation>
    </message>
    <message>
        <source>At a fault, tracking goes on where the sequence of events matches on its far side.</source>
        <translation>Em uma falha, o rastreamento continua onde a sequência de eventos coincide do outro lado.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a velocity (--velocities). Write one such as 2200, or 1800+0.6 for a gradient.</source>
        <translation>&apos;%1&apos; não é uma velocidade (--velocities). Escreva algo como 2200, ou 1800+0.6 para um gradiente.</translation>
    </message>
    <message>
        <source>For a migrated section: the velocity above each horizon from the top, and optionally one below the last, such as 1480, 1800+0.6, 3000. A number after + is a gradient in depth.</source>
        <translation>Para uma seção migrada: a velocidade acima de cada horizonte, a partir do topo, e opcionalmente uma abaixo do último, como 1480, 1800+0.6, 3000. Um número após + é um gradiente em profundidade.</translation>
    </message>
    <message>
        <source>There are %1 horizons and %2 velocities (--velocities). Give one for the layer above each horizon.</source>
        <translation>Há %1 horizontes e %2 velocidades (--velocities). Dê uma para a camada acima de cada horizonte.</translation>
    </message>
    <message>
        <source>Deeper picks ask for a velocity of %1 here, which this layer&apos;s own picks rule out. The layers are left as stripped; check the deepest horizons.</source>
        <translation>Marcações mais profundas pedem aqui uma velocidade de %1, que as marcações desta camada excluem. As camadas ficam como obtidas uma a uma; verifique os horizontes mais profundos.</translation>
    </message>
    <message>
        <source>Find faults</source>
        <translation>Encontrar falhas</translation>
    </message>
    <message>
        <source>Break an interface where its picks jump in depth. It always breaks at a fault that is drawn.</source>
        <translation>Quebrar uma interface onde os seus picks saltam em profundidade. Ela sempre se quebra em uma falha desenhada.</translation>
    </message>
    <message>
        <source>The grid&apos;s columns differ in length.</source>
        <translation>As colunas da malha têm comprimentos diferentes.</translation>
    </message>
    <message>
        <source>%1 has a velocity grid, but this needs a model of layers alone.</source>
        <translation>%1 tem uma malha de velocidades, mas aqui é preciso um modelo só de camadas.</translation>
    </message>
    <message>
        <source>%1 is past the limit of %2 values.</source>
        <translation>%1 ultrapassa o limite de %2 valores.</translation>
    </message>
    <message>
        <source>%1: at CDP %2 the velocity falls so fast from %3 s to %4 s that no layer can explain it. Mend or remove one of those picks.</source>
        <translation>%1: no CDP %2 a velocidade cai tão depressa de %3 s a %4 s que nenhuma camada a explica. Corrija ou remova uma dessas marcações.</translation>
    </message>
    <message>
        <source>%1 has %2 CDPs, %3 lists tnmo and %4 lists vnmo. Give one list of each for every CDP.</source>
        <translation>%1 tem %2 CDPs, %3 listas tnmo e %4 listas vnmo. Informe uma lista de cada para cada CDP.</translation>
    </message>
    <message>
        <source>%1: at CDP %2, tnmo must ascend, in seconds, and vnmo must hold a velocity for each time, in m/s or ft/s.</source>
        <translation>%1: no CDP %2, tnmo deve ser crescente, em segundos, e vnmo deve ter uma velocidade para cada tempo, em m/s ou ft/s.</translation>
    </message>
    <message>
        <source>%1: stacking velocities need a line, to place their CDPs.</source>
        <translation>%1: as velocidades de empilhamento precisam de uma linha, para posicionar os seus CDPs.</translation>
    </message>
    <message>
        <source>This grid is in time, but a model needs interval velocities in depth. Convert it to depth; or, if it is in depth already, set byte 29 of its trace headers to 25.</source>
        <translation>Esta malha está em tempo, mas um modelo precisa de velocidades intervalares em profundidade. Converta-a para profundidade; ou, se já estiver em profundidade, defina o byte 29 dos cabeçalhos dos traços como 25.</translation>
    </message>
    <message>
        <source>The grid has a hole: at x = %1, z = %2 its velocity is %3. Fill the holes, and export it again.</source>
        <translation>A malha tem um buraco: em x = %1, z = %2 sua velocidade é %3. Preencha os buracos e exporte-a de novo.</translation>
    </message>
    <message>
        <source>The grid&apos;s typical value is %1, which is no velocity in %2/s. It seems to be in another unit, or not to hold velocities. Convert it to %2/s.</source>
        <translation>O valor típico da malha é %1, o que não é uma velocidade em %2/s. Ela parece estar em outra unidade, ou não conter velocidades. Converta-a para %2/s.</translation>
    </message>
    <message>
        <source>The grid has two traces at x = %1. Give each trace its position at byte 181.</source>
        <translation>A malha tem dois traços em x = %1. Dê a cada traço sua posição no byte 181.</translation>
    </message>
    <message>
        <source>The result &apos;%1&apos; is left out; run its step again. %2</source>
        <translation>O resultado &apos;%1&apos; foi omitido; refaça a sua etapa. %2</translation>
    </message>
    <message>
        <source>%1 holds a result of the kind &apos;%2&apos;, which this Nipwave does not know. Upgrade to open it; the file is untouched.</source>
        <translation>%1 contém um resultado do tipo &apos;%2&apos;, que este Nipwave não conhece. Atualize-o para abri-lo; o arquivo está intacto.</translation>
    </message>
    <message>
        <source>A picture for the report could not be made: %1</source>
        <translation>Não foi possível gerar uma figura para o relatório: %1</translation>
    </message>
    <message>
        <source>x (%1)</source>
        <translation>x (%1)</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Tempo (s)</translation>
    </message>
    <message>
        <source>Depth (%1)</source>
        <translation>Profundidade (%1)</translation>
    </message>
    <message>
        <source>%1 is damaged (%2).</source>
        <translation>%1 está danificado (%2).</translation>
    </message>
    <message>
        <source>The grid needs steps above zero, and one value for each of its nodes.</source>
        <translation>A malha precisa de passos maiores que zero e de um valor para cada um de seus nós.</translation>
    </message>
    <message>
        <source>Steering has no key &quot;%1&quot;. Choose from: %2.</source>
        <translation>A orientação não tem a chave &quot;%1&quot;. Escolha entre: %2.</translation>
    </message>
    <message>
        <source>An iteration</source>
        <translation>Uma iteração</translation>
    </message>
    <message>
        <source>The chosen iteration is missing.</source>
        <translation>Falta a iteração escolhida.</translation>
    </message>
    <message>
        <source>%1: line %2 is not a point of a fault stick. It needs X, Y, a time in milliseconds and the stick&apos;s number, with blanks between them.</source>
        <translation>%1: a linha %2 não é um ponto de um segmento de falha. Ela precisa de X, Y, um tempo em milissegundos e o número do segmento, separados por espaços.</translation>
    </message>
    <message>
        <source>%1: line %2: a stick may have at most %3 points.</source>
        <translation>%1: linha %2: um segmento pode ter no máximo %3 pontos.</translation>
    </message>
    <message>
        <source>%1 holds no fault sticks.</source>
        <translation>%1 não contém segmentos de falha.</translation>
    </message>
    <message>
        <source>%1: faults are placed by their coordinates, so open the line first.</source>
        <translation>%1: as falhas são posicionadas pelas suas coordenadas; abra a linha primeiro.</translation>
    </message>
    <message>
        <source>%1: none of its %2 sticks lies on the line. Check that both have the same coordinates.</source>
        <translation>%1: nenhum dos seus %2 segmentos está sobre a linha. Verifique se ambos usam as mesmas coordenadas.</translation>
    </message>
    <message>
        <source>%1: sticks that do not lie on the line were left out: %2.</source>
        <translation>%1: segmentos omitidos por não estarem sobre a linha: %2.</translation>
    </message>
    <message>
        <source>%1: its times are negative, as Petrel writes them, and are read without the sign.</source>
        <translation>%1: os seus tempos são negativos, como o Petrel os escreve, e são lidos sem o sinal.</translation>
    </message>
    <message>
        <source>%1 ends inside %2, with no EOD line. It may be cut short; its whole records are kept.</source>
        <translation>%1 termina dentro de %2, sem a linha EOD. Pode estar truncado; os registros completos são mantidos.</translation>
    </message>
    <message>
        <source>IESX has %1 columns for a name, so &apos;%2&apos; is written as &apos;%3&apos;.</source>
        <translation>O IESX tem %1 colunas para um nome, então &apos;%2&apos; é escrito como &apos;%3&apos;.</translation>
    </message>
    <message>
        <source>%1: line %2: columns %3 to %4 should hold a number, not &apos;%5&apos;. SPS is read by its columns, so mend the line without shifting them.</source>
        <translation>%1: linha %2: as colunas %3 a %4 deveriam ter um número, não &apos;%5&apos;. O SPS é lido por colunas, então corrija a linha sem deslocá-las.</translation>
    </message>
    <message>
        <source>%1 is past the limit of %2 lines. Keep only the cards of this line.</source>
        <translation>%1 ultrapassa o limite de %2 linhas. Mantenha só os cartões desta linha sísmica.</translation>
    </message>
    <message>
        <source>%1 is cut short in line %2, which is left out.</source>
        <translation>%1 está truncado na linha %2, que é ignorada.</translation>
    </message>
    <message>
        <source>%1: lines that are no SPS cards are left out: %2.</source>
        <translation>%1: linhas que não são cartões SPS são ignoradas: %2.</translation>
    </message>
    <message>
        <source>%1 needs rows with one column of times: &apos;delay&apos;, or &apos;static&apos; for a correction.</source>
        <translation>%1 requer linhas com uma coluna de tempos: &apos;delay&apos;, ou &apos;static&apos; para uma correção.</translation>
    </message>
    <message>
        <source>Write source or receiver, not &apos;%1&apos;.</source>
        <translation>Escreva source ou receiver, e não &apos;%1&apos;.</translation>
    </message>
    <message>
        <source>The station has no x. Give one, or remove the row.</source>
        <translation>A estação não tem x. Informe-o ou remova a linha.</translation>
    </message>
    <message>
        <source>%1 s is too long for a static. Put (ms) or (s) after the column&apos;s title.</source>
        <translation>%1 s é demais para uma estática. Ponha (ms) ou (s) depois do título da coluna.</translation>
    </message>
    <message>
        <source>%1 has longitudes but no column &apos;latitude&apos;.</source>
        <translation>%1 tem longitudes, mas não a coluna &apos;latitude&apos;.</translation>
    </message>
    <message>
        <source>%1 is neither SPS nor a table that places anything. A table of stations needs the columns &apos;station&apos; and &apos;x&apos;; one of shots needs &apos;record&apos;, and &apos;station&apos; or &apos;x&apos;.</source>
        <translation>%1 não é SPS nem uma tabela que posicione algo. Uma tabela de estações precisa das colunas &apos;station&apos; e &apos;x&apos;; uma de tiros, de &apos;record&apos; e de &apos;station&apos; ou &apos;x&apos;.</translation>
    </message>
    <message>
        <source>%1 has a header but no rows. Add a row for each station or shot.</source>
        <translation>%1 tem cabeçalho, mas nenhuma linha. Acrescente uma para cada estação ou tiro.</translation>
    </message>
    <message>
        <source>longitude and latitude must be in degrees, with decimals.</source>
        <translation>longitude e latitude devem estar em graus decimais.</translation>
    </message>
    <message>
        <source>The survey has SPS relations but no source points. Give the file of S cards too.</source>
        <translation>O levantamento tem relações SPS, mas nenhum ponto de tiro. Informe também o arquivo de cartões S.</translation>
    </message>
    <message>
        <source>The survey lists these source points twice, and the later is used: %1.</source>
        <translation>O levantamento lista duas vezes estes pontos de tiro, e vale o último: %1.</translation>
    </message>
    <message>
        <source>The survey&apos;s relations name source points that it does not list: %1.</source>
        <translation>As relações do levantamento citam pontos de tiro que ele não lista: %1.</translation>
    </message>
    <message>
        <source>%1: the survey&apos;s files mix longitudes and latitudes with map coordinates. Give all places in one system.</source>
        <translation>%1: os arquivos do levantamento misturam longitudes e latitudes com coordenadas de mapa. Informe todas as posições em um só sistema.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; may have decimals or thousands. Give --%2 point or --%2 comma.</source>
        <translation>&apos;%1&apos; pode ter decimais ou milhares. Informe --%2 point ou --%2 comma.</translation>
    </message>
    <message>
        <source>%1: its coordinates cannot be longitudes and latitudes, as they reach %2 and %3 degrees. Check --coordinate-unit and --coordinate-scale.</source>
        <translation>%1: as suas coordenadas não podem ser longitudes e latitudes, pois chegam a %2 e %3 graus. Verifique --coordinate-unit e --coordinate-scale.</translation>
    </message>
    <message>
        <source>SEG-Y is written big-endian. For SU, name the output .su or give --format su.</source>
        <translation>O SEG-Y é escrito em big-endian. Para SU, dê à saída a extensão .su ou informe --format su.</translation>
    </message>
    <message>
        <source>%1: auxiliary traces with a sample interval of their own are not written: %2.</source>
        <translation>%1: traços auxiliares com intervalo de amostragem próprio não são escritos: %2.</translation>
    </message>
    <message>
        <source>Automatic is SU if the output&apos;s name ends in .su, else SEG-Y.</source>
        <translation>Automático é SU se o nome da saída terminar em .su; senão, SEG-Y.</translation>
    </message>
    <message>
        <source>This machine&apos;s</source>
        <translation>A desta máquina</translation>
    </message>
    <message>
        <source>Byte order</source>
        <translation>Ordem dos bytes</translation>
    </message>
    <message>
        <source>Of SU. SEG-Y is always big-endian.</source>
        <translation>Do SU. O SEG-Y é sempre big-endian.</translation>
    </message>
    <message>
        <source>%1: byte 103 says that elevation statics have been applied, so they are not applied again.</source>
        <translation>%1: o byte 103 diz que a estática de elevação já foi aplicada, então ela não é aplicada de novo.</translation>
    </message>
    <message>
        <source>Are the coordinates degrees? If so, give --coordinate-unit degrees.</source>
        <translation>As coordenadas estão em graus? Se sim, informe --coordinate-unit degrees.</translation>
    </message>
    <message>
        <source>Are the coordinates arc seconds? If so, give --coordinate-unit arc-seconds.</source>
        <translation>As coordenadas estão em segundos de arco? Se sim, informe --coordinate-unit arc-seconds.</translation>
    </message>
    <message>
        <source>%1: its traces are only %2 %3 apart. %4</source>
        <translation>%1: os seus traços distam apenas %2 %3 entre si. %4</translation>
    </message>
    <message>
        <source>%1 %2 If it is the scalar at byte 71 that is wrong, give --coordinate-unit lengths.</source>
        <translation>%1 %2 Se o errado for o escalar do byte 71, informe --coordinate-unit lengths.</translation>
    </message>
    <message>
        <source>%1 has no geometry: its headers give the same place to every source or to every receiver, as where nobody kept the recorder up to date. Give the positions with --survey or --layout; if the headers are right, give --geometry coordinates.</source>
        <translation>%1 não tem geometria: os cabeçalhos dão a mesma posição a todas as fontes ou a todos os receptores, como quando ninguém atualizou o sismógrafo. Informe as posições com --survey ou --layout; se os cabeçalhos estiverem certos, informe --geometry coordinates.</translation>
    </message>
    <message>
        <source>%1 has channel %2 of record %3 more than once, so tables by record and channel cannot describe it.</source>
        <translation>%1 tem o canal %2 do registro %3 mais de uma vez, então tabelas por registro e canal não conseguem descrevê-lo.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nenhum</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>Fixo</translation>
    </message>
    <message>
        <source>Rolling</source>
        <translation>Móvel</translation>
    </message>
    <message>
        <source>Towed</source>
        <translation>Rebocado</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Arranjo</translation>
    </message>
    <message>
        <source>Places the traces on a straight line by record and channel, in a spread that stays, moves with the shot, or is towed behind it.</source>
        <translation>Posiciona os traços em linha reta por registro e canal, em um lanço que fica parado, acompanha o tiro ou é rebocado atrás dele.</translation>
    </message>
    <message>
        <source>Group interval</source>
        <translation>Intervalo entre grupos</translation>
    </message>
    <message>
        <source>From each channel of a regular spread to the next; negative if the numbers run the other way.</source>
        <translation>De cada canal de um lanço regular ao seguinte; negativo se a numeração corre no outro sentido.</translation>
    </message>
    <message>
        <source>Shot interval</source>
        <translation>Intervalo entre tiros</translation>
    </message>
    <message>
        <source>From each record&apos;s shot to the next, in a regular spread; negative towards lower x.</source>
        <translation>Do tiro de cada registro ao seguinte, em um lanço regular; negativo no sentido de x menor.</translation>
    </message>
    <message>
        <source>First offset</source>
        <translation>Primeiro afastamento</translation>
    </message>
    <message>
        <source>From the first shot to the first channel, negative towards lower x; if towed, the distance behind.</source>
        <translation>Do primeiro tiro ao primeiro canal, negativo no sentido de x menor; se rebocado, a distância atrás.</translation>
    </message>
    <message>
        <source>Shot gap</source>
        <translation>Vão do tiro</translation>
    </message>
    <message>
        <source>Between the two channels on either side of the shot, in a rolling split spread with a gap.</source>
        <translation>Entre os dois canais de cada lado do tiro, em um lanço móvel bipartido com vão.</translation>
    </message>
    <message>
        <source>First shot</source>
        <translation>Primeiro tiro</translation>
    </message>
    <message>
        <source>The x of the first record&apos;s shot, in a regular spread; 0 if not given.</source>
        <translation>O x do tiro do primeiro registro, em um lanço regular; 0 se não for informado.</translation>
    </message>
    <message>
        <source>First record</source>
        <translation>Primeiro registro</translation>
    </message>
    <message>
        <source>The number of the record at the first shot of a regular spread; the lowest if not given.</source>
        <translation>O número do registro do primeiro tiro de um lanço regular; o menor, se não for informado.</translation>
    </message>
    <message>
        <source>The elevation of zero depth, and of zero time after statics; the shots&apos; median if not given.</source>
        <translation>A elevação da profundidade zero, e do tempo zero após as estáticas; a mediana dos tiros, se não for dada.</translation>
    </message>
    <message>
        <source>Use elevations</source>
        <translation>Usar elevações</translation>
    </message>
    <message>
        <source>Sources and receivers stand at the headers&apos; elevations, and not on a flat datum.</source>
        <translation>As fontes e os receptores ficam nas elevações dos cabeçalhos, e não em um datum plano.</translation>
    </message>
    <message>
        <source>The time of the first sample, in place of the headers&apos;; negative if recording began before the shot.</source>
        <translation>O tempo da primeira amostra, em lugar do dos cabeçalhos; negativo se a gravação começou antes do tiro.</translation>
    </message>
    <message>
        <source>Lengths</source>
        <translation>Comprimentos</translation>
    </message>
    <message>
        <source>Arc seconds</source>
        <translation>Segundos de arco</translation>
    </message>
    <message>
        <source>Degrees</source>
        <translation>Graus</translation>
    </message>
    <message>
        <source>Coordinate unit</source>
        <translation>Unidade das coordenadas</translation>
    </message>
    <message>
        <source>Whether the headers&apos; coordinates are lengths, or longitudes and latitudes.</source>
        <translation>Se as coordenadas dos cabeçalhos são comprimentos ou longitudes e latitudes.</translation>
    </message>
    <message>
        <source>Projection</source>
        <translation>Projeção</translation>
    </message>
    <message>
        <source>The map for longitudes and latitudes: local, utm, or a code such as EPSG:31983.</source>
        <translation>O mapa para longitudes e latitudes: local, utm ou um código como EPSG:31983.</translation>
    </message>
    <message>
        <source>Ahead</source>
        <translation>À frente</translation>
    </message>
    <message>
        <source>Behind</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Receivers&apos; side</source>
        <translation>Lado dos receptores</translation>
    </message>
    <message>
        <source>Where offsets have no sign: whether the receivers, or a split spread&apos;s later channels, lie ahead of the source in the direction of shooting, or behind it.</source>
        <translation>Quando os afastamentos não têm sinal: se os receptores, ou os últimos canais de um lanço bipartido, ficam à frente da fonte no sentido da aquisição ou atrás dela.</translation>
    </message>
    <message>
        <source>The corners of the line along which a crooked line is binned, as &apos;X,Y X,Y ...&apos; on the map.</source>
        <translation>Os vértices da linha ao longo da qual uma linha sinuosa é binada, como &apos;X,Y X,Y ...&apos; no mapa.</translation>
    </message>
    <message>
        <source>Survey</source>
        <translation>Levantamento</translation>
    </message>
    <message>
        <source>An SPS file, or a table of stations or of shots, that places the traces. Repeat it for each file.</source>
        <translation>Um arquivo SPS, ou uma tabela de estações ou de tiros, que posiciona os traços. Repita para cada arquivo.</translation>
    </message>
    <message>
        <source>Survey text</source>
        <translation>Texto do levantamento</translation>
    </message>
    <message>
        <source>The content of the survey&apos;s files, parted by form feeds, as a project keeps it.</source>
        <translation>O conteúdo dos arquivos do levantamento, separados por quebras de página, como um projeto o guarda.</translation>
    </message>
    <message>
        <source>Survey&apos;s decimal mark</source>
        <translation>Separador decimal do levantamento</translation>
    </message>
    <message>
        <source>--centre-line takes 2 to %1 points on the map, written as &apos;X,Y X,Y ...&apos;.</source>
        <translation>--centre-line aceita de 2 a %1 pontos no mapa, escritos como &apos;X,Y X,Y ...&apos;.</translation>
    </message>
    <message>
        <source>%1 revision %2, %3, %4</source>
        <translation>%1 revisão %2, %3, %4</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Registros</translation>
    </message>
    <message>
        <source>Auxiliary</source>
        <translation>Auxiliares</translation>
    </message>
    <message>
        <source>%1 has an incomplete geometry: only one end of each trace has a position, the offsets have no sign, and no CDP numbers tell on which side of the source the receivers lie. Give --receivers ahead or --receivers behind, or the positions with --survey.</source>
        <translation>%1 tem geometria incompleta: só uma ponta de cada traço tem posição, os afastamentos não têm sinal, e não há números de CDP que digam de que lado da fonte ficam os receptores. Informe --receivers ahead ou --receivers behind, ou as posições com --survey.</translation>
    </message>
    <message>
        <source>%1 has no geometry: its headers hold the offsets of many shots, but neither coordinates nor CDP numbers that change. Give the positions with --survey or --layout. If they are at other bytes, name those with --source-x-byte, --receiver-x-byte or --cdp-byte.</source>
        <translation>%1 não tem geometria: os cabeçalhos têm os afastamentos de muitos tiros, mas nem coordenadas nem números de CDP que variem. Informe as posições com --survey ou --layout. Se estiverem em outros bytes, indique-os com --source-x-byte, --receiver-x-byte ou --cdp-byte.</translation>
    </message>
    <message>
        <source>%1 names no revision, and its bytes 181 to 188 do not look like the CDP&apos;s coordinates. They are ignored; --geometry coordinates believes them.</source>
        <translation>%1 não declara revisão, e os bytes 181 a 188 não parecem ser as coordenadas do CDP. Eles são ignorados; --geometry coordinates os aceita.</translation>
    </message>
    <message>
        <source>%1 has an incomplete geometry: the receiver&apos;s position is absent or only repeats the source&apos;s, or the reverse, and there are no offsets. Give the positions with --survey or --layout.</source>
        <translation>%1 tem geometria incompleta: a posição do receptor falta ou só repete a da fonte, ou o inverso, e não há afastamentos. Informe as posições com --survey ou --layout.</translation>
    </message>
    <message>
        <source>%1 has no geometry: its headers do not place both sources and receivers. Give the positions with --survey, or describe a regular spread with --layout.</source>
        <translation>%1 não tem geometria: os cabeçalhos não posicionam fontes e receptores. Informe as posições com --survey, ou descreva um lanço regular com --layout.</translation>
    </message>
    <message>
        <source>%1 has no geometry: its headers hold neither coordinates nor offsets. It may be a stacked section. Give the positions with --survey or --layout. If they are at other bytes, name those with --source-x-byte, --receiver-x-byte or --offset-byte.</source>
        <translation>%1 não tem geometria: os cabeçalhos não têm coordenadas nem afastamentos. Pode ser uma seção empilhada. Informe as posições com --survey ou --layout. Se estiverem em outros bytes, indique-os com --source-x-byte, --receiver-x-byte ou --offset-byte.</translation>
    </message>
    <message>
        <source>Longitudes and latitudes are projected by PROJ, whose library %1 is missing. Install it.</source>
        <translation>Longitudes e latitudes são projetadas pelo PROJ, cuja biblioteca %1 está ausente. Instale-a.</translation>
    </message>
    <message>
        <source>PROJ knows no map projection &apos;%1&apos;. Give --projection local, utm, or a code such as EPSG:31983.</source>
        <translation>O PROJ não conhece a projeção &apos;%1&apos;. Informe --projection local, utm ou um código como EPSG:31983.</translation>
    </message>
    <message>
        <source>Longitude %1, latitude %2 lies outside the projection %3. Check the coordinates, or choose another with --projection.</source>
        <translation>A longitude %1, latitude %2 fica fora da projeção %3. Verifique as coordenadas ou escolha outra com --projection.</translation>
    </message>
    <message>
        <source>%1-bit gain-ranged samples</source>
        <translation>amostras de %1 bits com ganho variável</translation>
    </message>
    <message>
        <source>This recorder writes a positive DELAY for a record that starts before the shot, and it is read so. --delay overrules this.</source>
        <translation>Este sismógrafo escreve um DELAY positivo para um registro que começa antes do tiro, e ele é lido assim. --delay prevalece sobre isso.</translation>
    </message>
    <message>
        <source>%1 has SEG-D&apos;s general header but not one trace. It may have been cut short; copy it again.</source>
        <translation>%1 tem o cabeçalho geral do SEG-D, mas nenhum traço. Pode ter sido truncado; copie-o de novo.</translation>
    </message>
    <message>
        <source>%1 is multiplexed SEG-D, format %2. Demultiplex it first, as Seismic Unix&apos;s segdread does.</source>
        <translation>%1 é SEG-D multiplexado, formato %2. Demultiplexe-o antes, como faz o segdread do Seismic Unix.</translation>
    </message>
    <message>
        <source>The sample interval is %1 ms at byte 3273 but %2 ms at byte 3217. It is taken as %3 ms; if that is wrong, give --interval.</source>
        <translation>O intervalo de amostragem é %1 ms no byte 3273, mas %2 ms no byte 3217. Adota-se %3 ms; se estiver errado, informe --interval.</translation>
    </message>
    <message>
        <source>%1 holds text, not seismic traces. Choose a SEG-Y, SU, SEG-2 or SEG-D file.</source>
        <translation>%1 contém texto, não traços sísmicos. Escolha um arquivo SEG-Y, SU, SEG-2 ou SEG-D.</translation>
    </message>
    <message>
        <source>%1 is neither SEG-Y nor SU, nor SEG-2 or SEG-D: no trace headers were found in it. Convert it to one of those.</source>
        <translation>%1 não é SEG-Y nem SU, SEG-2 ou SEG-D: nenhum cabeçalho de traço foi encontrado nele. Converta-o para um desses formatos.</translation>
    </message>
    <message>
        <source>The traces change their byte order on the way. Each is read in its own.</source>
        <translation>Os traços mudam de ordem dos bytes ao longo do arquivo. Cada um é lido na sua.</translation>
    </message>
    <message>
        <source>Lag time A at byte 105 puts the first sample at %1 s. --delay overrules this.</source>
        <translation>O tempo de atraso A, no byte 105, põe a primeira amostra em %1 s. --delay prevalece sobre isso.</translation>
    </message>
    <message>
        <source>The file names no revision, so byte 215 is not taken as the scalar of its times. If it is one, give --delay %1.</source>
        <translation>O arquivo não declara revisão, então o byte 215 não é tomado como escalar dos tempos. Se ele o for, informe --delay %1.</translation>
    </message>
    <message>
        <source>%1 has these records more than once, and all are used: %2.</source>
        <translation>%1 tem estes registros mais de uma vez, e todos são usados: %2.</translation>
    </message>
    <message>
        <source>A regular spread needs --group-interval, --shot-interval and --first-offset.</source>
        <translation>Um lanço regular precisa de --group-interval, --shot-interval e --first-offset.</translation>
    </message>
    <message>
        <source>%1 lacks these records, whose shot points are left empty: %2. If no points were skipped, place the shots with --survey.</source>
        <translation>Faltam em %1 estes registros, cujos pontos de tiro ficam vazios: %2. Se nenhum ponto foi pulado, posicione os tiros com --survey.</translation>
    </message>
    <message>
        <source>The survey&apos;s longitudes and latitudes are projected to %1; --projection chooses another.</source>
        <translation>As longitudes e latitudes do levantamento são projetadas em %1; --projection escolhe outra projeção.</translation>
    </message>
    <message>
        <source>The survey has no shots. Give a table of them, or SPS files of S and X cards.</source>
        <translation>O levantamento não tem tiros. Informe uma tabela deles ou arquivos SPS de cartões S e X.</translation>
    </message>
    <message>
        <source>The survey has no stations. Give a table of them, or an SPS file of R cards.</source>
        <translation>O levantamento não tem estações. Informe uma tabela delas ou um arquivo SPS de cartões R.</translation>
    </message>
    <message>
        <source>The survey lists these stations twice, and the later is used: %1.</source>
        <translation>O levantamento lista duas vezes estas estações, e vale a última: %1.</translation>
    </message>
    <message>
        <source>The survey lists these records twice, and the later is used: %1.</source>
        <translation>O levantamento lista duas vezes estes registros, e vale o último: %1.</translation>
    </message>
    <message>
        <source>%1: these records are missing from the survey, and are left out: %2.</source>
        <translation>%1: estes registros faltam no levantamento e ficam de fora: %2.</translation>
    </message>
    <message>
        <source>%1: these stations are missing from the survey, and their traces are left out: %2.</source>
        <translation>%1: estas estações faltam no levantamento, e os seus traços ficam de fora: %2.</translation>
    </message>
    <message>
        <source>%1: in some records the survey has no station for these channels, which are left out: %2.</source>
        <translation>%1: em alguns registros o levantamento não tem estação para estes canais, que ficam de fora: %2.</translation>
    </message>
    <message>
        <source>%1 lacks these records of the survey: %2.</source>
        <translation>Faltam em %1 estes registros do levantamento: %2.</translation>
    </message>
    <message>
        <source>The survey is past the limit of %1 rows for record %2.</source>
        <translation>O levantamento ultrapassa o limite de %1 linhas para o registro %2.</translation>
    </message>
    <message>
        <source>%1 has %2 channels and the survey %3 stations, and nothing says which are whose. Add a column &apos;first_station&apos; to the table of shots, or give the SPS file of X cards.</source>
        <translation>%1 tem %2 canais e o levantamento, %3 estações, e nada diz como se correspondem. Acrescente a coluna &apos;first_station&apos; à tabela de tiros ou informe o arquivo SPS de cartões X.</translation>
    </message>
    <message>
        <source>Give either --survey or --layout, not both.</source>
        <translation>Informe --survey ou --layout, não os dois.</translation>
    </message>
    <message>
        <source>The survey places none of the traces of %1, whose records run from %2 to %3. Check that it is this line&apos;s, and that it numbers records and stations alike.</source>
        <translation>O levantamento não posiciona nenhum traço de %1, cujos registros vão de %2 a %3. Verifique se ele é desta linha e se numera registros e estações da mesma forma.</translation>
    </message>
    <message>
        <source>%1: every trace ends before time zero. Give the right delay with --delay.</source>
        <translation>%1: todos os traços terminam antes do tempo zero. Informe o atraso certo com --delay.</translation>
    </message>
    <message>
        <source>%1: the headers&apos; delays spread the traces from %2 s to %3 s, far more than their length. Give the right one with --delay.</source>
        <translation>%1: os atrasos dos cabeçalhos espalham os traços de %2 s a %3 s, muito mais que a sua duração. Informe o atraso certo com --delay.</translation>
    </message>
    <message>
        <source>Name a seismic file, or a folder of them.</source>
        <translation>Indique um arquivo sísmico ou uma pasta deles.</translation>
    </message>
    <message>
        <source>%1 holds no seismic file. Choose the folder with the shots in it.</source>
        <translation>%1 não contém arquivos sísmicos. Escolha a pasta que tem os tiros.</translation>
    </message>
    <message>
        <source>Neither the headers nor the files&apos; names number the records, so they count from 1.</source>
        <translation>Nem os cabeçalhos nem os nomes dos arquivos numeram os registros, então eles são contados a partir de 1.</translation>
    </message>
    <message>
        <source>%1 holds values over 100,000 times those of the others. It must be damaged, and counts as dead. Such traces: %2.</source>
        <translation>%1 tem valores mais de 100.000 vezes maiores que os dos outros. Deve estar danificado e conta como morto. Traços assim: %2.</translation>
    </message>
    <message>
        <source>%1: the text header says &apos;%2&apos;, but byte 29 does not mark the traces as depth. They are read as times, which is wrong if they are not.</source>
        <translation>%1: o cabeçalho de texto diz &apos;%2&apos;, mas o byte 29 não marca os traços como profundidade. Eles são lidos como tempos, o que é errado se não o forem.</translation>
    </message>
    <message>
        <source>%1: the text header says &apos;%2&apos;. If this is radar, its sample interval is not in microseconds as it is read; give it with --interval.</source>
        <translation>%1: o cabeçalho de texto diz &apos;%2&apos;. Se for radar, o intervalo de amostragem não está em microssegundos, como é lido; informe-o com --interval.</translation>
    </message>
    <message>
        <source>%1: the headers mark every trace as dead, auxiliary or horizontal. The marks are ignored.</source>
        <translation>%1: os cabeçalhos marcam todos os traços como mortos, auxiliares ou horizontais. As marcas são ignoradas.</translation>
    </message>
    <message>
        <source>%1: traces that are dead, auxiliary or horizontal are left out: %2.</source>
        <translation>%1: traços mortos, auxiliares ou horizontais ficam de fora: %2.</translation>
    </message>
    <message>
        <source>%1: byte 29 is %2, which stands for data that are not seismic traces in time or depth. Choose another file.</source>
        <translation>%1: o byte 29 é %2, o que indica dados que não são traços sísmicos em tempo ou profundidade. Escolha outro arquivo.</translation>
    </message>
    <message>
        <source>%1 is already in depth. Stacking and migration need traces in time.</source>
        <translation>%1 já está em profundidade. O empilhamento e a migração precisam de traços em tempo.</translation>
    </message>
    <message>
        <source>%1 has a sample interval of %2 ns, which is radar&apos;s and not that of seismic data. If the header is wrong, give --interval.</source>
        <translation>%1 tem intervalo de amostragem de %2 ns, que é de radar e não de dados sísmicos. Se o cabeçalho estiver errado, informe --interval.</translation>
    </message>
    <message>
        <source>%1 names %2 curves, but its rows have %3 values. They are taken in order.</source>
        <translation>%1 declara %2 curvas, mas as suas linhas têm %3 valores. Eles são tomados em ordem.</translation>
    </message>
    <message>
        <source>%1: line %2: the row does not have the %3 values of the others. Mend it, and write the null value for one that is missing.</source>
        <translation>%1: linha %2: ela não tem os %3 valores das outras. Corrija-a e escreva o valor nulo onde faltar um.</translation>
    </message>
    <message>
        <source>%1 has no depth curve: its first curve is &apos;%2&apos;. Export the log against depth, with that curve named DEPT.</source>
        <translation>%1 não tem curva de profundidade: a sua primeira curva é &apos;%2&apos;. Exporte o perfil em profundidade, com essa curva chamada DEPT.</translation>
    </message>
    <message>
        <source>%1 has no row with a depth. It may have been cut short; copy it again.</source>
        <translation>%1 não tem nenhuma linha com profundidade. Pode ter sido truncado; copie-o de novo.</translation>
    </message>
    <message>
        <source>%1 is past the limit of %2 header lines.</source>
        <translation>%1 ultrapassa o limite de %2 linhas de cabeçalho.</translation>
    </message>
    <message>
        <source>%1 is past the limit of %2 curves.</source>
        <translation>%1 ultrapassa o limite de %2 curvas.</translation>
    </message>
    <message>
        <source>%1 lacks the section ~Curve or ~ASCII, so it holds no log. It may have been cut short; copy it again.</source>
        <translation>Falta em %1 a seção ~Curve ou ~ASCII, então ele não contém perfil. Pode ter sido truncado; copie-o de novo.</translation>
    </message>
    <message>
        <source>%1: the unit of the sonic curve %2 is &apos;%3&apos;, which is not known. Write US/F, US/M, M/S or FT/S after its dot in the section ~Curve.</source>
        <translation>%1: a unidade da curva sônica %2 é &apos;%3&apos;, que é desconhecida. Escreva US/F, US/M, M/S ou FT/S depois do seu ponto na seção ~Curve.</translation>
    </message>
    <message>
        <source>%1: in its unit &apos;%3&apos;, most values of %2 are no velocity that rock has. Check the unit and the null value.</source>
        <translation>%1: na unidade &apos;%3&apos;, a maioria dos valores de %2 não é velocidade de rocha. Verifique a unidade e o valor nulo.</translation>
    </message>
    <message>
        <source>%1: values of %2 that no rock has are left out: %3.</source>
        <translation>%1: valores de %2 que nenhuma rocha tem ficam de fora: %3.</translation>
    </message>
    <message>
        <source>%1: the unit of its depths is &apos;%2&apos;, which is not known. Write M or FT after the dot of %3 in the section ~Curve.</source>
        <translation>%1: a unidade das profundidades é &apos;%2&apos;, que é desconhecida. Escreva M ou FT depois do ponto de %3 na seção ~Curve.</translation>
    </message>
    <message>
        <source>%1 does not say whether its times are one-way or two-way. Title the column &apos;owt&apos; or &apos;twt&apos;.</source>
        <translation>%1 não diz se os tempos são simples ou duplos. Dê à coluna o título &apos;owt&apos; ou &apos;twt&apos;.</translation>
    </message>
    <message>
        <source>%1 is neither a LAS file nor a well&apos;s table. Such a table has rows under the title &apos;md&apos;, &apos;tvd&apos; or &apos;tvdss&apos;, with &apos;twt&apos; or &apos;owt&apos; for checkshots, &apos;name&apos; for tops, or &apos;inclination&apos; and &apos;azimuth&apos;.</source>
        <translation>%1 não é um arquivo LAS nem uma tabela de poço. Essa tabela tem linhas sob o título &apos;md&apos;, &apos;tvd&apos; ou &apos;tvdss&apos;, com &apos;twt&apos; ou &apos;owt&apos; para checkshots, &apos;name&apos; para topos, ou &apos;inclination&apos; e &apos;azimuth&apos;.</translation>
    </message>
    <message>
        <source>%1 has depths below sea level, but no file gives the elevation of the well&apos;s reference. It is taken as 0.</source>
        <translation>%1 tem profundidades abaixo do nível do mar, mas nenhum arquivo dá a elevação da referência do poço. Adota-se 0.</translation>
    </message>
    <message>
        <source>the inclination must be from 0 to 180 degrees.</source>
        <translation>a inclinação deve estar entre 0 e 180 graus.</translation>
    </message>
    <message>
        <source>the time is less than that of the checkshot above. Mend or remove one of them.</source>
        <translation>o tempo é menor que o do checkshot acima. Corrija ou remova um deles.</translation>
    </message>
    <message>
        <source>The model&apos;s grid runs from x = %1 to %2, and the image from %3 to %4. Beyond its ends the grid keeps the velocities of its edges.</source>
        <translation>A malha do modelo vai de x = %1 a %2, e a imagem de %3 a %4. Além das suas pontas, a malha mantém as velocidades das bordas.</translation>
    </message>
    <message>
        <source>Beam width</source>
        <translation>Largura do feixe</translation>
    </message>
    <message>
        <source>Receivers of a shot within this length are slant stacked and migrate as one, without the filter against aliasing. 0 migrates each trace alone. If not given, beams are used where the CMPs are too close to alias.</source>
        <translation>Os receptores de um tiro dentro deste comprimento são empilhados obliquamente e migram como um só, sem o filtro contra falseamento. 0 migra cada traço sozinho. Se omitido, usam-se feixes onde os CMPs são próximos demais para haver falseamento.</translation>
    </message>
    <message>
        <source>The section has no samples in time to convert.</source>
        <translation>A seção não tem amostras em tempo para converter.</translation>
    </message>
    <message>
        <source>The break from %1 to %2 must run from one value of x to a later one, after the break before it.</source>
        <translation>A quebra de %1 a %2 deve ir de um valor de x a outro maior, depois da quebra anterior.</translation>
    </message>
    <message>
        <source>A fault at x = %1 %3 throws it down by %2 %3 to the right.</source>
        <translation>Uma falha em x = %1 %3 o rebaixa %2 %3 à direita.</translation>
    </message>
    <message>
        <source>A fault at x = %1 %3 throws it down by %2 %3 to the left.</source>
        <translation>Uma falha em x = %1 %3 o rebaixa %2 %3 à esquerda.</translation>
    </message>
    <message>
        <source>It meets the interface above at x = %1 %2, where its layer pinches out.</source>
        <translation>Ele encontra a interface de cima em x = %1 %2, onde a sua camada se acunha.</translation>
    </message>
    <message>
        <source>The grid starts in layer %1, which the model does not have.</source>
        <translation>A malha começa na camada %1, que o modelo não tem.</translation>
    </message>
    <message>
        <source>The grid has the value %1 at x = %2, z = %3. Velocities must be above zero.</source>
        <translation>A malha tem o valor %1 em x = %2, z = %3. As velocidades devem ser maiores que zero.</translation>
    </message>
    <message>
        <source>%1: only %2 of %3 CMPs that were tried show a reflection that stands out of the noise, so no model can be made. Check the geometry and the conditioning, or widen the midpoint aperture.</source>
        <translation>%1: só %2 dos %3 CMPs testados mostram uma reflexão que se destaca do ruído, e por isso nenhum modelo pode ser feito. Verifique a geometria e o condicionamento, ou amplie a abertura em ponto médio.</translation>
    </message>
    <message>
        <source>The gathers are not flat in %1 smaller places either.</source>
        <translation>As famílias também não estão planas em %1 trechos menores.</translation>
    </message>
    <message>
        <source>From x = %1 to %2 %3 the gathers show too few reflections to test the model.</source>
        <translation>De x = %1 a %2 %3, as famílias mostram reflexões de menos para testar o modelo.</translation>
    </message>
    <message>
        <source>Offsets of at most %1 %2 tell little of the velocity below %3 %2.</source>
        <translation>Afastamentos de até %1 %2 dizem pouco sobre a velocidade abaixo de %3 %2.</translation>
    </message>
    <message>
        <source>No reflection tests the model below %1 %2.</source>
        <translation>Nenhuma reflexão testa o modelo abaixo de %1 %2.</translation>
    </message>
    <message>
        <source>Outside x = %1 to %2 %3 the fold is too low to test the model.</source>
        <translation>Fora de x = %1 a %2 %3, a cobertura é baixa demais para testar o modelo.</translation>
    </message>
    <message>
        <source>the gathers are uneven, so the velocity above varies in a way that the model lacks</source>
        <translation>as famílias são irregulares, logo a velocidade acima varia de um modo que falta ao modelo</translation>
    </message>
    <message>
        <source>the gathers curve down, so the velocity above is about %1% too fast</source>
        <translation>as famílias se curvam para baixo, logo a velocidade acima está cerca de %1% alta demais</translation>
    </message>
    <message>
        <source>the gathers curve up, so the velocity above is about %1% too slow</source>
        <translation>as famílias se curvam para cima, logo a velocidade acima está cerca de %1% baixa demais</translation>
    </message>
    <message>
        <source>From x = %1 to %2 %3, at depths of %4 to %5 %3, %6.</source>
        <translation>De x = %1 a %2 %3, em profundidades de %4 a %5 %3, %6.</translation>
    </message>
    <message>
        <source>At x = %1 and a depth of %2 %3 the model has %4 %3/s, which is no velocity of the crust.</source>
        <translation>Em x = %1, à profundidade de %2 %3, o modelo tem %4 %3/s, que não é uma velocidade da crosta.</translation>
    </message>
    <message>
        <source>The model is doubtful.</source>
        <translation>O modelo é duvidoso.</translation>
    </message>
    <message>
        <source>No reason to doubt the model was found.</source>
        <translation>Não se encontrou razão para duvidar do modelo.</translation>
    </message>
    <message>
        <source>%1 events test %2% of the line. The gathers are flat in %3% of that, and their median velocity error is %4%.</source>
        <translation>%1 eventos testam %2% da linha. As famílias estão planas em %3% disso, e o seu erro mediano de velocidade é de %4%.</translation>
    </message>
    <message>
        <source>Doubt: %1</source>
        <translation>Dúvida: %1</translation>
    </message>
    <message>
        <source>Limit: %1</source>
        <translation>Limite: %1</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 e mais %2</translation>
    </message>
    <message>
        <source>%1 has no geometry: all sources and receivers are in one place. Give the positions with --survey or --layout.</source>
        <translation>%1 não tem geometria: todas as fontes e todos os receptores estão no mesmo lugar. Informe as posições com --survey ou --layout.</translation>
    </message>
    <message>
        <source>Marine shots as recorded, with a direct wave, decay, noise and thin beds</source>
        <translation>Tiros marinhos como registrados, com onda direta, decaimento, ruído e camadas finas</translation>
    </message>
    <message>
        <source>A tomography needs a CRS stack with its attributes. Stack the line first.</source>
        <translation>Uma tomografia precisa de um empilhamento CRS com seus atributos. Empilhe a linha primeiro.</translation>
    </message>
    <message>
        <source>Updates</source>
        <translation>Atualizações</translation>
    </message>
    <message>
        <source>The most updates from the image gathers. With 0, the model comes from the stack&apos;s attributes alone.</source>
        <translation>O máximo de atualizações a partir das famílias de imagem. Com 0, o modelo vem só dos atributos do empilhamento.</translation>
    </message>
    <message>
        <source>Scales the smoothing that is chosen from the data: above 1 the model is smoother.</source>
        <translation>Multiplica a suavização escolhida a partir dos dados: acima de 1 o modelo fica mais suave.</translation>
    </message>
    <message>
        <source>Cell height</source>
        <translation>Altura da célula</translation>
    </message>
    <message>
        <source>The distance between the grid&apos;s nodes in depth; about a wavelength if not given.</source>
        <translation>A distância entre os nós da malha em profundidade; cerca de um comprimento de onda, se não for dada.</translation>
    </message>
    <message>
        <source>Model depth</source>
        <translation>Profundidade do modelo</translation>
    </message>
    <message>
        <source>The bottom of the grid; a little below the deepest picks if not given.</source>
        <translation>A base da malha; um pouco abaixo dos picks mais profundos, se não for dada.</translation>
    </message>
    <message>
        <source>A bound needs an outline of three or more points, and velocities above zero, the lower one first.</source>
        <translation>Um limite precisa de um contorno de três ou mais pontos e de velocidades maiores que zero, a menor primeiro.</translation>
    </message>
    <message>
        <source>A correction of moveout needs a position, a shift, and an offset above zero.</source>
        <translation>Uma correção de sobretempo precisa de uma posição, um deslocamento e um afastamento maior que zero.</translation>
    </message>
    <message>
        <source>The stack is not that of %1: its unit or its positions differ. Stack the line again.</source>
        <translation>O empilhamento não é o de %1: sua unidade ou suas posições diferem. Empilhe a linha de novo.</translation>
    </message>
    <message>
        <source>The horizon %1 is marked as a sharp boundary, but the picks have none of that name.</source>
        <translation>O horizonte %1 está marcado como limite abrupto, mas os picks não têm nenhum com esse nome.</translation>
    </message>
    <message>
        <source>The image gathers have too few clear events to update the model from.</source>
        <translation>As famílias de imagem têm poucos eventos claros para atualizar o modelo.</translation>
    </message>
    <message>
        <source>The stack has too few coherent samples for a tomography of its attributes, so the layers are the start.</source>
        <translation>O empilhamento tem poucas amostras coerentes para uma tomografia de seus atributos; por isso as camadas são o ponto de partida.</translation>
    </message>
    <message>
        <source>The stack has too few coherent samples for a tomography. Check the conditioning and the stack, or pick horizons and invert them.</source>
        <translation>O empilhamento tem poucas amostras coerentes para uma tomografia. Verifique o condicionamento e o empilhamento, ou marque horizontes e inverta-os.</translation>
    </message>
    <message>
        <source>Updates from the image gathers made them less flat, so the model before them is kept.</source>
        <translation>As atualizações a partir das famílias de imagem as deixaram menos planas; por isso o modelo anterior a elas é mantido.</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Camadas</translation>
    </message>
    <message>
        <source>NIP waves</source>
        <translation>Ondas NIP</translation>
    </message>
    <message>
        <source>Update %1</source>
        <translation>Atualização %1</translation>
    </message>
    <message>
        <source>%1: nothing ties its depths to the line&apos;s datum, so they are taken to count from the line&apos;s surface.</source>
        <translation>%1: nada amarra as suas profundidades ao datum da linha, então elas são contadas a partir da superfície da linha.</translation>
    </message>
    <message>
        <source>%1: its depths are taken to count from %2 %3 above the line&apos;s surface. --datum ties them to elevations.</source>
        <translation>%1: as suas profundidades são contadas a partir de %2 %3 acima da superfície da linha. --datum as amarra a elevações.</translation>
    </message>
    <message>
        <source>%1 is at x = %2 %3, but the line runs from %4 to %5 %3. Give an x on the line.</source>
        <translation>%1 está em x = %2 %3, mas a linha vai de %4 a %5 %3. Informe um x sobre a linha.</translation>
    </message>
    <message>
        <source>%1 lies %2 %3 off the line, and is projected onto it at x = %4 %3.</source>
        <translation>%1 fica a %2 %3 da linha, e é projetado sobre ela em x = %4 %3.</translation>
    </message>
    <message>
        <source>The model is doubtful. %1 shows where and why.</source>
        <translation>O modelo é duvidoso. %1 mostra onde e por quê.</translation>
    </message>
    <message>
        <source>%1 holds horizons that were picked on another line, or on this one read in another way. Choose another folder, or update that project in the window.</source>
        <translation>%1 contém horizontes marcados em outra linha, ou nesta lida de outro modo. Escolha outra pasta, ou atualize esse projeto na janela.</translation>
    </message>
    <message>
        <source>The job&apos;s project must find its line again, so it cannot come from standard input.</source>
        <translation>O projeto precisa reencontrar a sua linha, por isso ela não pode vir da entrada padrão.</translation>
    </message>
    <message>
        <source>The model, the images and the report in %1 are those of an earlier run.</source>
        <translation>O modelo, as imagens e o relatório em %1 são de uma execução anterior.</translation>
    </message>
    <message>
        <source>Offset grows to the right in each gather</source>
        <translation>O afastamento cresce para a direita em cada família</translation>
    </message>
    <message>
        <source>Image gathers</source>
        <translation>Famílias de imagem</translation>
    </message>
    <message>
        <source>In the right model their events are flat. Too fast curves them down, and too slow up.</source>
        <translation>No modelo correto, os seus eventos são planos. Velocidade alta demais os curva para baixo, e baixa demais, para cima.</translation>
    </message>
    <message>
        <source>CRS stack and horizons</source>
        <translation>Empilhamento CRS e horizontes</translation>
    </message>
    <message>
        <source>This step made nothing.</source>
        <translation>Esta etapa não produziu nada.</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parâmetros</translation>
    </message>
    <message>
        <source>Nipwave %1</source>
        <translation>Nipwave %1</translation>
    </message>
    <message>
        <source>%1 shots, %2 traces, %3 CMPs, offsets to %4 %5. Nipwave %6</source>
        <translation>%1 tiros, %2 traços, %3 CMPs, afastamentos até %4 %5. Nipwave %6</translation>
    </message>
    <message>
        <source>How it was made</source>
        <translation>Como foi feito</translation>
    </message>
    <message>
        <source>No model could be made. %1</source>
        <translation>Nenhum modelo pôde ser feito. %1</translation>
    </message>
    <message>
        <source>%1: %2 The job goes on without it.</source>
        <translation>%1: %2 O processamento continua sem esta etapa.</translation>
    </message>
    <message>
        <source>The line, or how it is read, has changed since this was made.</source>
        <translation>A linha, ou o modo como é lida, mudou desde que isto foi feito.</translation>
    </message>
    <message>
        <source>The faults have changed since this was made.</source>
        <translation>As falhas mudaram desde que isto foi feito.</translation>
    </message>
    <message>
        <source>An input has changed since this was made.</source>
        <translation>Uma entrada mudou desde que isto foi feito.</translation>
    </message>
    <message>
        <source>There is no step &apos;%1&apos;. Choose from: %2.</source>
        <translation>Não existe a etapa &apos;%1&apos;. Escolha entre: %2.</translation>
    </message>
    <message>
        <source>%1 needs the offsets of a prestack line, and the project has none open.</source>
        <translation>%1 precisa dos afastamentos de uma linha pré-empilhamento, e o projeto não tem nenhuma aberta.</translation>
    </message>
    <message>
        <source>%1 needs an earlier result: %2. Run the step &apos;%3&apos; first.</source>
        <translation>%1 precisa de um resultado anterior: %2. Execute antes a etapa &apos;%3&apos;.</translation>
    </message>
    <message>
        <source>The conditioning has changed since this was made.</source>
        <translation>O condicionamento mudou desde que isto foi feito.</translation>
    </message>
    <message>
        <source>Choosing the conditioning</source>
        <translation>Escolhendo o condicionamento</translation>
    </message>
    <message>
        <source>Layers of typed velocities</source>
        <translation>Camadas de velocidades digitadas</translation>
    </message>
    <message>
        <source>Section converted to depth</source>
        <translation>Seção convertida para profundidade</translation>
    </message>
    <message>
        <source>%1 traces down to %2 %3, and %4 gathers</source>
        <translation>%1 traços até %2 %3, e %4 famílias</translation>
    </message>
    <message>
        <source>The depth image has changed since this was made.</source>
        <translation>A imagem em profundidade mudou desde que isto foi feito.</translation>
    </message>
    <message>
        <source>Depth image of the stack</source>
        <translation>Imagem em profundidade do empilhamento</translation>
    </message>
    <message>
        <source>%1 events in %2 gathers</source>
        <translation>%1 eventos em %2 famílias</translation>
    </message>
    <message>
        <source>Eta along the line</source>
        <translation>Eta ao longo da linha</translation>
    </message>
    <message>
        <source>The CDP whose events are followed along the line.</source>
        <translation>O CDP cujos eventos são seguidos ao longo da linha.</translation>
    </message>
    <message>
        <source>Also make the NMO stack of the line.</source>
        <translation>Faz também o empilhamento NMO da linha.</translation>
    </message>
    <message>
        <source>The layer above %1 does not explain %2 of that horizon&apos;s %3 picks.</source>
        <translation>A camada acima de %1 não explica %2 das %3 marcações desse horizonte.</translation>
    </message>
    <message>
        <source>The picks leave the velocity above %1 uncertain by %2%.</source>
        <translation>As marcações deixam a velocidade acima de %1 incerta em %2%.</translation>
    </message>
    <message>
        <source>Above %1: %2 %3</source>
        <translation>Acima de %1: %2 %3</translation>
    </message>
    <message>
        <source>The model has changed since this was made.</source>
        <translation>O modelo mudou desde que isto foi feito.</translation>
    </message>
    <message>
        <source>Layered model</source>
        <translation>Modelo de camadas</translation>
    </message>
    <message>
        <source>The first breaks of %1 of %2 shots contradict the geometry. %3</source>
        <translation>As primeiras quebras de %1 dos %2 tiros contradizem a geometria. %3</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Veredito</translation>
    </message>
    <message>
        <source>Judging the model</source>
        <translation>Avaliando o modelo</translation>
    </message>
    <message>
        <source>No reflection stands out of the noise along enough of the line. Lower --min-length, or give a --seed.</source>
        <translation>Nenhuma reflexão se destaca do ruído ao longo de um trecho suficiente da linha. Reduza --min-length, ou dê um --seed.</translation>
    </message>
    <message>
        <source>%1: %2 picks</source>
        <translation>%1: %2 marcações</translation>
    </message>
    <message>
        <source>The picks have changed since this was made.</source>
        <translation>As marcações mudaram desde que isto foi feito.</translation>
    </message>
    <message>
        <source>The picks&apos; attributes</source>
        <translation>Os atributos das marcações</translation>
    </message>
    <message>
        <source>Taking attributes</source>
        <translation>Obtendo atributos</translation>
    </message>
    <message>
        <source>Stacked %1 CMPs</source>
        <translation>%1 CMPs empilhados</translation>
    </message>
    <message>
        <source>This was made from another stack.</source>
        <translation>Isto foi feito a partir de outro empilhamento.</translation>
    </message>
    <message>
        <source>Time image of the shots</source>
        <translation>Imagem em tempo dos tiros</translation>
    </message>
    <message>
        <source>Time image of the stack</source>
        <translation>Imagem em tempo do empilhamento</translation>
    </message>
    <message>
        <source>CRS attributes</source>
        <translation>Atributos CRS</translation>
    </message>
    <message>
        <source>The model</source>
        <translation>O modelo</translation>
    </message>
    <message>
        <source>Migrate by</source>
        <translation>Migrar por</translation>
    </message>
    <message>
        <source>What the time migration takes its velocity from. Automatic prefers the stack&apos;s attributes.</source>
        <translation>De onde a migração em tempo tira a sua velocidade. Automático prefere os atributos do empilhamento.</translation>
    </message>
    <message>
        <source>The traces of the image; by default those of the stack.</source>
        <translation>Os traços da imagem; por padrão, os do empilhamento.</translation>
    </message>
    <message>
        <source>%1: no clear event in the gathers</source>
        <translation>%1: nenhum evento claro nas famílias</translation>
    </message>
    <message>
        <source>%1: %2 events misaligned by %3 ms, velocity off by %4%</source>
        <translation>%1: %2 eventos desalinhados em %3 ms, erro de velocidade de %4%</translation>
    </message>
    <message>
        <source>Kept: %1</source>
        <translation>Mantido: %1</translation>
    </message>
    <message>
        <source>Where rays pass, the median deviation of depth is %1 %2</source>
        <translation>Onde passam raios, o desvio mediano da profundidade é de %1 %2</translation>
    </message>
    <message>
        <source>The starting model has changed since this was made.</source>
        <translation>O modelo inicial mudou desde que isto foi feito.</translation>
    </message>
    <message>
        <source>Flattening the gathers</source>
        <translation>Horizontalizando as famílias</translation>
    </message>
    <message>
        <source>The steering</source>
        <translation>A orientação</translation>
    </message>
    <message>
        <source>A well needs a file, and its x must be a number.</source>
        <translation>Um poço precisa de um arquivo, e o seu x deve ser um número.</translation>
    </message>
    <message>
        <source>--well %1: write FILE or FILE:X, such as well.las:5200.</source>
        <translation>--well %1: escreva FILE ou FILE:X, como poco.las:5200.</translation>
    </message>
    <message>
        <source>Even out the amplitudes down each trace, for the display only</source>
        <translation>Equaliza as amplitudes ao longo de cada traço, só na exibição</translation>
    </message>
    <message>
        <source>Amplitude after AGC</source>
        <translation>Amplitude após AGC</translation>
    </message>
    <message>
        <source>Envelope</source>
        <translation>Envelope</translation>
    </message>
    <message>
        <source>Instantaneous phase</source>
        <translation>Fase instantânea</translation>
    </message>
    <message>
        <source>Instantaneous frequency</source>
        <translation>Frequência instantânea</translation>
    </message>
    <message>
        <source>Similarity</source>
        <translation>Similaridade</translation>
    </message>
    <message>
        <source>Fault likelihood</source>
        <translation>Probabilidade de falha</translation>
    </message>
    <message>
        <source>%1, %2 off</source>
        <translation>%1, a %2</translation>
    </message>
    <message>
        <source>Redraws the depth image after each change of the picks or the velocity: from the stack at once, then from the line.</source>
        <translation>Redesenha a imagem em profundidade após cada mudança dos picks ou da velocidade: de imediato a partir do empilhamento, depois a partir da linha.</translation>
    </message>
    <message>
        <source>&amp;Wells and crossings</source>
        <translation>&amp;Poços e cruzamentos</translation>
    </message>
    <message>
        <source>&amp;Memory budget</source>
        <translation>Limite de &amp;memória</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Linhas</translation>
    </message>
    <message>
        <source>Opening the line</source>
        <translation>Abrindo a linha</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>Linha %1</translation>
    </message>
    <message>
        <source>This preview follows your edits. The stored image does not have them yet.</source>
        <translation>Esta prévia acompanha suas edições. A imagem guardada ainda não as tem.</translation>
    </message>
    <message>
        <source>Time (ms)</source>
        <translation>Tempo (ms)</translation>
    </message>
    <message>
        <source>Phase (°)</source>
        <translation>Fase (°)</translation>
    </message>
    <message>
        <source>The other line less the first.</source>
        <translation>A outra linha menos a primeira.</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Outra</translation>
    </message>
    <message>
        <source>Correlation</source>
        <translation>Correlação</translation>
    </message>
    <message>
        <source>Of the two stacks, once they are aligned.</source>
        <translation>Dos dois empilhamentos, depois de alinhados.</translation>
    </message>
    <message>
        <source>Left (ms)</source>
        <translation>Resta (ms)</translation>
    </message>
    <message>
        <source>The mistie in time that the corrections leave.</source>
        <translation>O desajuste em tempo que resta após as correções.</translation>
    </message>
    <message>
        <source>What to add to the line, so that the misties are least.</source>
        <translation>O que somar à linha para que os desajustes sejam mínimos.</translation>
    </message>
    <message>
        <source>Correction of</source>
        <translation>Correção de</translation>
    </message>
    <message>
        <source>More lines…</source>
        <translation>Mais linhas…</translation>
    </message>
    <message>
        <source>Lines and wells as GeoJSON…</source>
        <translation>Linhas e poços em GeoJSON…</translation>
    </message>
    <message>
        <source>Grid of the mapped horizon…</source>
        <translation>Malha do horizonte mapeado…</translation>
    </message>
    <message>
        <source>Misties between lines…</source>
        <translation>Desajustes entre linhas…</translation>
    </message>
    <message>
        <source>Stacks with the misties spread…</source>
        <translation>Empilhamentos com os desajustes distribuídos…</translation>
    </message>
    <message>
        <source>Give all lines this one&apos;s flow</source>
        <translation>Dar o fluxo desta a todas as linhas</translation>
    </message>
    <message>
        <source>All lines now have the flow of %1.</source>
        <translation>Todas as linhas têm agora o fluxo de %1.</translation>
    </message>
    <message>
        <source>Run the whole job on all lines</source>
        <translation>Processar tudo em todas as linhas</translation>
    </message>
    <message>
        <source>Click a line to open it there.</source>
        <translation>Clique numa linha para abri-la nesse ponto.</translation>
    </message>
    <message>
        <source>Horizon</source>
        <translation>Horizonte</translation>
    </message>
    <message>
        <source>Fixed line</source>
        <translation>Linha fixa</translation>
    </message>
    <message>
        <source>The line that is not moved. Without one, the corrections sum to zero.</source>
        <translation>A linha que não é deslocada. Sem ela, a soma das correções é zero.</translation>
    </message>
    <message>
        <source>Lines to add, one in each file</source>
        <translation>Linhas a adicionar, uma em cada arquivo</translation>
    </message>
    <message>
        <source>Reading the lines</source>
        <translation>Lendo as linhas</translation>
    </message>
    <message>
        <source>Lines and wells</source>
        <translation>Linhas e poços</translation>
    </message>
    <message>
        <source>Choose a horizon in the Map view first.</source>
        <translation>Escolha antes um horizonte na vista Mapa.</translation>
    </message>
    <message>
        <source>Grid of the mapped horizon</source>
        <translation>Malha do horizonte mapeado</translation>
    </message>
    <message>
        <source>Misties between lines</source>
        <translation>Desajustes entre linhas</translation>
    </message>
    <message>
        <source>Folder for the stacks</source>
        <translation>Pasta para os empilhamentos</translation>
    </message>
    <message>
        <source>Add lines…</source>
        <translation>Adicionar linhas…</translation>
    </message>
    <message>
        <source>%1 on the crossing line. Click it with the Track tool to carry it onto this one.</source>
        <translation>%1 na linha que cruza. Clique nele com a ferramenta Rastrear para trazê-lo a esta.</translation>
    </message>
    <message>
        <source>Wavelet (ms)</source>
        <translation>Pulso (ms)</translation>
    </message>
    <message>
        <source>Correlation %1</source>
        <translation>Correlação %1</translation>
    </message>
    <message>
        <source>Impedance</source>
        <translation>Impedância</translation>
    </message>
    <message>
        <source>Seismic</source>
        <translation>Sísmica</translation>
    </message>
    <message>
        <source>Synthetic</source>
        <translation>Sintético</translation>
    </message>
    <message>
        <source>Sonic</source>
        <translation>Sônico</translation>
    </message>
    <message>
        <source>Well</source>
        <translation>Poço</translation>
    </message>
    <message>
        <source>Before the wells</source>
        <translation>Antes dos poços</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>Topo</translation>
    </message>
    <message>
        <source>One that has the name of a horizon. Other rows convert the well&apos;s own times to depth in the model.</source>
        <translation>Um que tem o nome de um horizonte. As outras linhas convertem os tempos do próprio poço em profundidade no modelo.</translation>
    </message>
    <message>
        <source>In the well, below the line&apos;s datum.</source>
        <translation>No poço, abaixo do datum da linha.</translation>
    </message>
    <message>
        <source>The model&apos;s depth less the well&apos;s, before any well had a say.</source>
        <translation>A profundidade do modelo menos a do poço, antes de qualquer poço influir.</translation>
    </message>
    <message>
        <source>The same in the active model.</source>
        <translation>O mesmo no modelo ativo.</translation>
    </message>
    <message>
        <source>The standard deviation that the model states there.</source>
        <translation>O desvio-padrão que o modelo declara ali.</translation>
    </message>
    <message>
        <source>The apparent Thomsen delta: how far seismic velocities exceed the well&apos;s.</source>
        <translation>O delta de Thomsen aparente: quanto as velocidades sísmicas excedem as do poço.</translation>
    </message>
    <message>
        <source>%1 (blind)</source>
        <translation>%1 (cego)</translation>
    </message>
    <message>
        <source>Well…</source>
        <translation>Poço…</translation>
    </message>
    <message>
        <source>Misties at the wells…</source>
        <translation>Desajustes nos poços…</translation>
    </message>
    <message>
        <source>Misties at the wells</source>
        <translation>Desajustes nos poços</translation>
    </message>
    <message>
        <source>Press “Add…” for a well&apos;s LAS file, with any tables of checkshots, tops and deviation.</source>
        <translation>Pressione “Adicionar…” para o arquivo LAS de um poço, com as tabelas de checkshots, topos e desvio que houver.</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Adicionar…</translation>
    </message>
    <message>
        <source>The tomography leaves it out, so its misties show how good the model is away from wells.</source>
        <translation>A tomografia o deixa de fora, e assim seus desajustes mostram quão bom é o modelo longe dos poços.</translation>
    </message>
    <message>
        <source>Leave a well out or take it in</source>
        <translation>Excluir ou incluir um poço</translation>
    </message>
    <message>
        <source>Tie the model to the wells</source>
        <translation>Amarrar o modelo aos poços</translation>
    </message>
    <message>
        <source>Synthetic trace</source>
        <translation>Traço sintético</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Deslocamento</translation>
    </message>
    <message>
        <source>Stretch</source>
        <translation>Estiramento</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Fase</translation>
    </message>
    <message>
        <source>Best fit</source>
        <translation>Melhor ajuste</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Restaurar</translation>
    </message>
    <message>
        <source>Drag the synthetic to shift it. Hold Shift to stretch it, or Ctrl to rotate its phase.</source>
        <translation>Arraste o sintético para deslocá-lo. Segure Shift para estirá-lo, ou Ctrl para girar sua fase.</translation>
    </message>
    <message>
        <source>%1, on the line %2</source>
        <translation>%1, na linha %2</translation>
    </message>
    <message>
        <source>No well is near this line. The Map view shows where they are.</source>
        <translation>Nenhum poço está perto desta linha. A vista Mapa mostra onde eles estão.</translation>
    </message>
    <message>
        <source>Tie a well</source>
        <translation>Amarrar um poço</translation>
    </message>
    <message>
        <source>Fitting the synthetic trace</source>
        <translation>Ajustando o traço sintético</translation>
    </message>
    <message>
        <source>Remove a well</source>
        <translation>Remover um poço</translation>
    </message>
    <message>
        <source>All the files of one well</source>
        <translation>Todos os arquivos de um poço</translation>
    </message>
    <message>
        <source>Logs and tables (*.las *.LAS *.csv *.tsv *.txt);;All files (*)</source>
        <translation>Perfis e tabelas (*.las *.LAS *.csv *.tsv *.txt);;Todos os arquivos (*)</translation>
    </message>
    <message>
        <source>Place the well</source>
        <translation>Posicionar o poço</translation>
    </message>
    <message>
        <source>Its x on this line</source>
        <translation>Seu x nesta linha</translation>
    </message>
    <message>
        <source>Give its x…</source>
        <translation>Informar seu x…</translation>
    </message>
    <message>
        <source>Reading the well</source>
        <translation>Lendo o poço</translation>
    </message>
    <message>
        <source>The project has this well already.</source>
        <translation>O projeto já tem este poço.</translation>
    </message>
    <message>
        <source>Add a well</source>
        <translation>Adicionar um poço</translation>
    </message>
    <message>
        <source>Leave out as a blind test</source>
        <translation>Deixar de fora como teste cego</translation>
    </message>
    <message>
        <source>Wells</source>
        <translation>Poços</translation>
    </message>
    <message>
        <source>This line&apos;s traces are in a temporary file. Save the project first.</source>
        <translation>Os traços desta linha estão num arquivo temporário. Salve antes o projeto.</translation>
    </message>
    <message>
        <source>%1 MB of samples fit neither in the memory budget nor in %2 (%3). Make room there, or raise the budget.</source>
        <translation>%1 MB de amostras não cabem no limite de memória nem em %2 (%3). Libere espaço ali ou aumente o limite.</translation>
    </message>
    <message>
        <source>Map coordinates do not tell their zone. Give --projection as a code, such as EPSG:31983.</source>
        <translation>Coordenadas de mapa não informam sua zona. Dê --projection como um código, por exemplo EPSG:31983.</translation>
    </message>
    <message>
        <source>Without --projection, the GeoJSON holds map coordinates, which most programs take for degrees.</source>
        <translation>Sem --projection, o GeoJSON contém coordenadas de mapa, que a maioria dos programas toma por graus.</translation>
    </message>
    <message>
        <source>Easting %1, northing %2 lies outside the projection %3.</source>
        <translation>Leste %1, norte %2 fica fora da projeção %3.</translation>
    </message>
    <message>
        <source>A map needs the horizon on lines that span an area. Pick it on another line.</source>
        <translation>Um mapa precisa do horizonte em linhas que abranjam uma área. Marque-o em outra linha.</translation>
    </message>
    <message>
        <source>Cells of %1 make a grid of over %2 nodes. Choose a larger --cell.</source>
        <translation>Células de %1 dão uma malha de mais de %2 nós. Escolha um --cell maior.</translation>
    </message>
    <message>
        <source>Three marine lines that cross, and two wells. One line and one well are off in time</source>
        <translation>Três linhas marítimas que se cruzam e dois poços. Uma linha e um poço estão deslocados no tempo</translation>
    </message>
    <message>
        <source>With wells %1</source>
        <translation>Com poços %1</translation>
    </message>
    <message>
        <source>Seismic velocities exceed those of %1 by %2%: an apparent Thomsen delta of %3. The model keeps the gathers flat, so it is %4 %5 too deep at %6 %5.</source>
        <translation>As velocidades sísmicas excedem as de %1 em %2%: um delta de Thomsen aparente de %3. O modelo mantém as famílias planas e por isso fica %4 %5 fundo demais a %6 %5.</translation>
    </message>
    <message>
        <source>Seismic velocities are %1% below those of %2, which is beyond their errors. Check the well&apos;s place and datum, and look for multiples.</source>
        <translation>As velocidades sísmicas estão %1% abaixo das de %2, o que excede seus erros. Verifique a posição e o datum do poço e procure múltiplas.</translation>
    </message>
    <message>
        <source>%1 has no sonic log below the datum, so it has no synthetic trace.</source>
        <translation>%1 não tem perfil sônico abaixo do datum e por isso não tem traço sintético.</translation>
    </message>
    <message>
        <source>The line has no samples beside the sonic log of %1.</source>
        <translation>A linha não tem amostras ao lado do perfil sônico de %1.</translation>
    </message>
    <message>
        <source>The steps failed on %1. What was made is saved.</source>
        <translation>As etapas falharam em %1. O que foi feito está salvo.</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Valores</translation>
    </message>
    <message>
        <source>Times on the stacks, or depths in each line&apos;s model.</source>
        <translation>Tempos nos empilhamentos, ou profundidades no modelo de cada linha.</translation>
    </message>
    <message>
        <source>Spread misties</source>
        <translation>Distribuir desajustes</translation>
    </message>
    <message>
        <source>Move each line&apos;s values by a constant, so that the lines agree best where they cross.</source>
        <translation>Desloca os valores de cada linha por uma constante, para que as linhas concordem o melhor possível onde se cruzam.</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Célula</translation>
    </message>
    <message>
        <source>The distance between the grid&apos;s nodes; about 120 along its longer side if not given.</source>
        <translation>A distância entre os nós da malha; cerca de 120 no lado maior, se não for dada.</translation>
    </message>
    <message>
        <source>That of the map&apos;s coordinates, such as EPSG:31983. GeoJSON needs it.</source>
        <translation>A das coordenadas do mapa, por exemplo EPSG:31983. O GeoJSON precisa dela.</translation>
    </message>
    <message>
        <source>The project has no line &apos;%1&apos;. It has: %2.</source>
        <translation>O projeto não tem a linha &apos;%1&apos;. Ele tem: %2.</translation>
    </message>
    <message>
        <source>The project has no horizon &apos;%1&apos;. It has: %2.</source>
        <translation>O projeto não tem o horizonte &apos;%1&apos;. Ele tem: %2.</translation>
    </message>
    <message>
        <source>%1 has no depths, as no line that has it has a model.</source>
        <translation>%1 não tem profundidades, pois nenhuma linha que o contém tem modelo.</translation>
    </message>
    <message>
        <source>%1 holds several lines, and this is none of them. Choose another folder.</source>
        <translation>%1 contém várias linhas, e esta não é nenhuma delas. Escolha outra pasta.</translation>
    </message>
    <message>
        <source>The model&apos;s depth less the well&apos;s, in %1.</source>
        <translation>A profundidade do modelo menos a do poço, em %1.</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Desvio</translation>
    </message>
    <message>
        <source>%1 has no map coordinates, so it cannot be placed among other lines. Give it its geometry first.</source>
        <translation>%1 não tem coordenadas de mapa e por isso não pode ser situada entre outras linhas. Dê-lhe antes a geometria.</translation>
    </message>
    <message>
        <source>%1 is in %2, but the project&apos;s lines are in %3. If its header is wrong, give --unit.</source>
        <translation>%1 está em %2, mas as linhas do projeto estão em %3. Se o cabeçalho estiver errado, dê --unit.</translation>
    </message>
    <message>
        <source>%1 and %2 are in different projections. Give both the same --projection, such as EPSG:31983.</source>
        <translation>%1 e %2 estão em projeções diferentes. Dê a ambas o mesmo --projection, por exemplo EPSG:31983.</translation>
    </message>
    <message>
        <source>%1 lies %2 km from the nearest other line. Check that they have the same projection and scale.</source>
        <translation>%1 fica a %2 km da linha mais próxima. Verifique se elas têm a mesma projeção e a mesma escala.</translation>
    </message>
    <message>
        <source>%1 is in the project already.</source>
        <translation>%1 já está no projeto.</translation>
    </message>
    <message>
        <source>%1 is the open line. Open another one first.</source>
        <translation>%1 é a linha aberta. Abra outra antes.</translation>
    </message>
    <message>
        <source>The well %1 is placed by its x on %2. Remove it first.</source>
        <translation>O poço %1 está posicionado por seu x em %2. Remova-o antes.</translation>
    </message>
    <message>
        <source>A line needs a name that no other has.</source>
        <translation>Uma linha precisa de um nome que nenhuma outra tenha.</translation>
    </message>
    <message>
        <source>The times of %1 are %2 ms off the seismic, and the model follows them. Check its checkshots, or tie it.</source>
        <translation>Os tempos de %1 diferem da sísmica em %2 ms, e o modelo os segue. Verifique seus checkshots ou amarre-o.</translation>
    </message>
    <message>
        <source>The model misses the well %1 by %2 %3 at %4 %3, which is beyond its error bars.</source>
        <translation>O modelo erra o poço %1 por %2 %3 a %4 %3, o que excede suas barras de erro.</translation>
    </message>
    <message>
        <source>The wells have changed since this was made.</source>
        <translation>Os poços mudaram desde que isto foi feito.</translation>
    </message>
    <message>
        <source>Checking the wells</source>
        <translation>Verificando os poços</translation>
    </message>
    <message>
        <source>A well is tied to a stack or a depth image, and the line has neither yet.</source>
        <translation>Um poço é amarrado a um empilhamento ou a uma imagem em profundidade, e a linha ainda não tem nenhum dos dois.</translation>
    </message>
    <message>
        <source>The synthetic trace of %1 correlates by %2 at best, so it was not tied. Check the well&apos;s place and datum, or move it nearer by hand first.</source>
        <translation>O traço sintético de %1 tem correlação de no máximo %2 e por isso não foi amarrado. Verifique a posição e o datum do poço, ou aproxime-o antes à mão.</translation>
    </message>
    <message>
        <source>%1 at x = %2 %3, %4 %3 off the line</source>
        <translation>%1 em x = %2 %3, a %4 %3 da linha</translation>
    </message>
    <message>
        <source>%1, left out as a blind test</source>
        <translation>%1, deixado de fora como teste cego</translation>
    </message>
    <message>
        <source>%1: the largest mistie is %2 %3, and was %4 %3 before the wells</source>
        <translation>%1: o maior desajuste é de %2 %3, e era de %4 %3 antes dos poços</translation>
    </message>
    <message>
        <source>%1: the largest mistie is %2 %3</source>
        <translation>%1: o maior desajuste é de %2 %3</translation>
    </message>
    <message>
        <source>%1: the apparent Thomsen delta is %2</source>
        <translation>%1: o delta de Thomsen aparente é %2</translation>
    </message>
    <message>
        <source>%1: its synthetic trace correlates by %2, and by %3 if moved by %4 ms and %5 degrees</source>
        <translation>%1: seu traço sintético tem correlação de %2, e de %3 se deslocado de %4 ms e %5 graus</translation>
    </message>
    <message>
        <source>%1: its synthetic trace correlates by %2 at best, which is no tie</source>
        <translation>%1: seu traço sintético tem correlação de no máximo %2, o que não é uma amarração</translation>
    </message>
    <message>
        <source>A well is placed on a line or a stack, and the project has neither.</source>
        <translation>Um poço é posicionado numa linha ou num empilhamento, e o projeto não tem nenhum dos dois.</translation>
    </message>
    <message>
        <source>The project has no well &apos;%1&apos;. It has: %2.</source>
        <translation>O projeto não tem o poço &apos;%1&apos;. Ele tem: %2.</translation>
    </message>
    <message>
        <source>That is far from %1, so it starts the horizon %2.</source>
        <translation>Isso está longe de %1 e por isso inicia o horizonte %2.</translation>
    </message>
    <message>
        <source>Neither this well nor a model has velocities here.</source>
        <translation>Nem este poço nem um modelo tem velocidades aqui.</translation>
    </message>
    <message>
        <source>Stations delay the first breaks by %1 ms. Correcting that brings their scatter from %3 down to %2 ms.</source>
        <translation>As estações atrasam as primeiras quebras em %1 ms. Corrigir isso reduz sua dispersão de %3 para %2 ms.</translation>
    </message>
    <message>
        <source>Stations delay the reflections by %1 ms. Correcting that raises the traces&apos; likeness to the stack from %3 to %2.</source>
        <translation>As estações atrasam as reflexões em %1 ms. Corrigir isso eleva a semelhança dos traços com o empilhamento de %3 para %2.</translation>
    </message>
    <message>
        <source>To fit the wells has bent the gathers: their misalignment has grown from %1 to %2 ms. Check the wells&apos; places and logs.</source>
        <translation>Ajustar os poços curvou as famílias: seu desalinhamento cresceu de %1 para %2 ms. Verifique a posição e os perfis dos poços.</translation>
    </message>
    <message>
        <source>%1 has no map coordinates. Give its x on the line.</source>
        <translation>%1 não tem coordenadas de mapa. Dê seu x na linha.</translation>
    </message>
    <message>
        <source>%1 lies %2 %3 from the line, too far to say anything of it. Check that both have the same projection and unit, or give its x.</source>
        <translation>%1 fica a %2 %3 da linha, longe demais para dizer algo sobre ela. Verifique se ambos têm a mesma projeção e unidade, ou dê seu x.</translation>
    </message>
    <message>
        <source>The top %1 of %2 is left out: by the well&apos;s own times, the horizon of that name is another event, %3 %4 away. Rename one of them, or check the well&apos;s times.</source>
        <translation>O topo %1 de %2 foi deixado de fora: pelos tempos do próprio poço, o horizonte com esse nome é outro evento, a %3 %4 de distância. Renomeie um dos dois, ou confira os tempos do poço.</translation>
    </message>
    <message>
        <source>Another line from a folder of shots…</source>
        <translation>Outra linha de uma pasta de tiros…</translation>
    </message>
    <message>
        <source>Models and velocity grids (*.json *.sgy *.segy *.su *.par);;All files (*)</source>
        <translation>Modelos e malhas de velocidade (*.json *.sgy *.segy *.su *.par);;Todos os arquivos (*)</translation>
    </message>
    <message>
        <source>This section is in depth, and horizons are kept in time. Open a section in time to pick it.</source>
        <translation>Esta seção está em profundidade, e os horizontes são guardados em tempo. Abra uma seção em tempo para fazer os picks.</translation>
    </message>
    <message>
        <source>Error bars of the depth image…</source>
        <translation>Barras de erro da imagem em profundidade…</translation>
    </message>
    <message>
        <source>Error bars</source>
        <translation>Barras de erro</translation>
    </message>
    <message>
        <source>The flow was made for another line or geometry. Its lists of traces, corrected picks and tables are left out, and estimated anew where that can be done.</source>
        <translation>O fluxo foi feito para outra linha ou geometria. Suas listas de traços, picks corrigidos e tabelas são omitidos, e estimados de novo onde isso é possível.</translation>
    </message>
    <message>
        <source>%1: the last of %2 rounds still moved the stations by %3 ms.</source>
        <translation>%1: a última de %2 rodadas ainda moveu as estações em %3 ms.</translation>
    </message>
    <message>
        <source>%1: there is no table for this line, so nothing is shifted.</source>
        <translation>%1: não há tabela para esta linha, por isso nada é deslocado.</translation>
    </message>
    <message>
        <source>The picks have no K_NIP, which takes the offsets of a prestack line, so they tell no velocity. Convert them to depth with velocities that you know, or fix each layer&apos;s with --layers.</source>
        <translation>Os picks não têm K_NIP, que exige os afastamentos de uma linha pré-empilhamento, por isso não dão velocidade. Converta-os para profundidade com velocidades conhecidas, ou fixe a de cada camada com --layers.</translation>
    </message>
    <message>
        <source>%1: elevations differ by %2 %3, and depths count from the elevation %4 %3, so images leave out what lies higher; --datum %5 would show it. If statics have moved the traces to a datum already, give --no-elevations.</source>
        <translation>%1: as elevações diferem em %2 %3, e as profundidades contam a partir da elevação %4 %3, por isso as imagens omitem o que fica acima; --datum %5 o mostraria. Se as estáticas já levaram os traços a um datum, use --no-elevations.</translation>
    </message>
    <message>
        <source>%1 has no elevations, so --replacement-velocity shifts every trace alike.</source>
        <translation>%1 não tem elevações, por isso --replacement-velocity desloca todos os traços igualmente.</translation>
    </message>
    <message>
        <source>%1 has no sonic curve with values. If one of its curves is that, name it DT.</source>
        <translation>%1 não tem curva sônica com valores. Se uma de suas curvas for a sônica, chame-a de DT.</translation>
    </message>
    <message>
        <source>%1 has names, so it is read as tops, and its times are not used. Give checkshots in a table without names.</source>
        <translation>%1 tem nomes, por isso é lido como topos, e seus tempos não são usados. Dê os checkshots em uma tabela sem nomes.</translation>
    </message>
    <message>
        <source>%1 has a flow of its own, which is kept. For the automatic one, choose another folder.</source>
        <translation>%1 tem um fluxo próprio, que é mantido. Para o automático, escolha outra pasta.</translation>
    </message>
    <message>
        <source>Ground</source>
        <translation>Terreno</translation>
    </message>
    <message>
        <source>The model&apos;s velocity at the surface is %1, but the direct wave&apos;s is %2 %3. The model seems to be in another unit.</source>
        <translation>A velocidade do modelo na superfície é %1, mas a da onda direta é %2 %3. O modelo parece estar em outra unidade.</translation>
    </message>
    <message>
        <source>A well is left out. %1</source>
        <translation>Um poço foi deixado de fora. %1</translation>
    </message>
    <message>
        <source>Median of all events</source>
        <translation>Mediana de todos os eventos</translation>
    </message>
    <message>
        <source>the rays leave the depths uncertain by up to %1%</source>
        <translation>os raios deixam as profundidades incertas em até %1%</translation>
    </message>
    <message>
        <source>The model&apos;s ground and the line&apos;s lie %1 %2 apart. Give the --datum that the model was made with.</source>
        <translation>O terreno do modelo e o da linha distam %1 %2. Dê o --datum com que o modelo foi feito.</translation>
    </message>
    <message>
        <source>Fit the wells</source>
        <translation>Ajustar aos poços</translation>
    </message>
    <message>
        <source>Refine the layers with the wells&apos; logs, checkshots and tops. Otherwise wells only check them.</source>
        <translation>Refina as camadas com os perfis, checkshots e topos dos poços. Caso contrário, os poços apenas as verificam.</translation>
    </message>
    <message>
        <source>Resuming the interrupted migration.</source>
        <translation>Retomando a migração interrompida.</translation>
    </message>
</context>
</TS>
