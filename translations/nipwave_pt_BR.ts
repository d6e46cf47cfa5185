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
        <source>%1 has no geometry: its headers hold neither coordinates nor offsets. It may be a stacked section. If they are at other bytes, name those with --source-x-byte, --receiver-x-byte or --offset-byte.</source>
        <translation>%1 não tem geometria: seus cabeçalhos não contêm coordenadas nem afastamentos. Pode ser uma seção empilhada. Se estiverem em outros bytes, indique-os com --source-x-byte, --receiver-x-byte ou --offset-byte.</translation>
    </message>
    <message>
        <source>%1 has no geometry: its headers hold offsets, but neither coordinates nor CDP numbers. If they are at other bytes, name those with --source-x-byte, --receiver-x-byte or --cdp-byte.</source>
        <translation>%1 não tem geometria: seus cabeçalhos contêm afastamentos, mas não coordenadas nem números de CDP. Se estiverem em outros bytes, indique-os com --source-x-byte, --receiver-x-byte ou --cdp-byte.</translation>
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
        <source>%1 ends inside %2, with no EOD line. It may be cut short; copy it again.</source>
        <translation>%1 termina dentro de %2, sem a linha EOD. Pode estar truncado; copie-o de novo.</translation>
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
        <source>The elevation of zero time and depth after elevation statics; the shots&apos; median if not given.</source>
        <translation>A elevação do tempo e da profundidade zero após a estática de elevação; a mediana dos tiros, se não for informada.</translation>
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
        <source>SEG-Y revision %1, %2, %3</source>
        <translation>SEG-Y revisão %1, %2, %3</translation>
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
        <source>The stack &apos;%1&apos; is left out; run it again. %2</source>
        <translation>O empilhamento &apos;%1&apos; fica de fora; execute-o de novo. %2</translation>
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
        <source>%1 holds text, not seismic traces. Choose a SEG-Y or SU file.</source>
        <translation>%1 contém texto, não traços sísmicos. Escolha um arquivo SEG-Y ou SU.</translation>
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
        <source>%1 is neither SEG-Y nor SU: no trace headers were found in it. Convert it to one of the two.</source>
        <translation>%1 não é SEG-Y nem SU: nenhum cabeçalho de traço foi encontrado. Converta-o para um dos dois.</translation>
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
        <source>%1: byte 29 marks every trace as dead, auxiliary or horizontal. The marks are ignored.</source>
        <translation>%1: o byte 29 marca todos os traços como mortos, auxiliares ou horizontais. As marcas são ignoradas.</translation>
    </message>
    <message>
        <source>%1: traces that byte 29 marks as dead, auxiliary or horizontal are left out: %2.</source>
        <translation>%1: traços que o byte 29 marca como mortos, auxiliares ou horizontais ficam de fora: %2.</translation>
    </message>
    <message>
        <source>Statics to a datum need a velocity. Give --replacement-velocity with --datum.</source>
        <translation>A estática para um datum requer uma velocidade. Informe --replacement-velocity junto com --datum.</translation>
    </message>
    <message>
        <source>%1: the headers hold statics that have not been applied. --header-statics applies them.</source>
        <translation>%1: os cabeçalhos contêm estáticas que não foram aplicadas. --header-statics as aplica.</translation>
    </message>
    <message>
        <source>%1: elevations differ by %2 %3. Unless statics have been applied, give --replacement-velocity.</source>
        <translation>%1: as elevações diferem em %2 %3. Se a estática ainda não foi aplicada, informe --replacement-velocity.</translation>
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
        <source>%1: every trace ends before time zero. Mend the delay at byte 109.</source>
        <translation>%1: todos os traços terminam antes do tempo zero. Corrija o atraso no byte 109.</translation>
    </message>
    <message>
        <source>%1: the delays at byte 109 spread the traces from %2 s to %3 s, far more than their length. Mend those headers.</source>
        <translation>%1: os atrasos no byte 109 espalham os traços de %2 s a %3 s, muito mais que seu comprimento. Corrija esses cabeçalhos.</translation>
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
        <source>%1 holds no SEG-Y or SU file. Choose the folder with the shots in it.</source>
        <translation>%1 não contém arquivos SEG-Y ou SU. Escolha a pasta com os tiros.</translation>
    </message>
    <message>
        <source>Name a SEG-Y or SU file.</source>
        <translation>Indique um arquivo SEG-Y ou SU.</translation>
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
        <source>&apos;%1&apos; is not a point of a top mute. Write OFFSET:TIME pairs, such as 0:0.1,2000:1.2.</source>
        <translation>&apos;%1&apos; não é um ponto de mute superior. Escreva pares AFASTAMENTO:TEMPO, como 0:0,1; 2000:1,2.</translation>
    </message>
    <message>
        <source>The top mute has two times at offset %1. Remove one.</source>
        <translation>O mute superior tem dois tempos no afastamento %1. Remova um.</translation>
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
        <source>%1 has no geometry: all sources and receivers are in one place. Put coordinates or offsets in its headers.</source>
        <translation>%1 não tem geometria: todas as fontes e receptores estão no mesmo lugar. Ponha coordenadas ou afastamentos nos cabeçalhos.</translation>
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
        <source>Lines and projects (*.sgy *.segy *.SGY *.SEGY *.su *.nipwave);;All files (*)</source>
        <translation>Linhas e projetos (*.sgy *.segy *.SGY *.SEGY *.su *.nipwave);;Todos os arquivos (*)</translation>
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
        <source>Colour horizon</source>
        <translation>Colorir horizonte</translation>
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
        <source>Nipwave ended with unsaved work, last changed %1 (%2).</source>
        <translation>O Nipwave terminou com trabalho não salvo, alterado pela última vez em %1 (%2).</translation>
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
        <source>The parameters, the picks or the model have changed since the line was analysed.</source>
        <translation>Os parâmetros, os picks ou o modelo mudaram desde que a linha foi analisada.</translation>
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
        <source>The line&apos;s import or filters have changed since one of these stacks was made.</source>
        <translation>A importação ou os filtros da linha mudaram desde que um destes empilhamentos foi feito.</translation>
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
        <source>Prestack</source>
        <translation>Pré-empilhamento</translation>
    </message>
    <message>
        <source>Poststack</source>
        <translation>Pós-empilhamento</translation>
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
        <source>The model has changed since this image was made. Its interfaces are those it was migrated with.</source>
        <translation>O modelo mudou desde que esta imagem foi feita. As interfaces são aquelas com que ela foi migrada.</translation>
    </message>
    <message>
        <source>This image was made from another stack.</source>
        <translation>Esta imagem foi feita de outro empilhamento.</translation>
    </message>
    <message>
        <source>The line&apos;s import or filters have changed since this image was made.</source>
        <translation>A importação ou os filtros da linha mudaram desde que esta imagem foi feita.</translation>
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
        <source>K_NIP (0.001/%1)</source>
        <translation>K_NIP (0,001/%1)</translation>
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
        <source>The picks have changed since this model was made.</source>
        <translation>Os picks mudaram desde que este modelo foi feito.</translation>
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
        <source>Click a pick, or drag a box. Holding Ctrl erases in every mode.</source>
        <translation>Clique em um pick, ou arraste uma caixa. Segurar Ctrl apaga em qualquer modo.</translation>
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
        <source>The stack fades with time. Set an AGC in the Data view, and stack again.</source>
        <translation>O empilhamento enfraquece com o tempo. Defina um AGC na vista Dados e empilhe de novo.</translation>
    </message>
    <message>
        <source>Stack and attributes…</source>
        <translation>Empilhamento e atributos…</translation>
    </message>
    <message>
        <source>The line&apos;s import or filters have changed since this stack was made.</source>
        <translation>A importação ou os filtros da linha mudaram desde que este empilhamento foi feito.</translation>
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
        <source>The parameters have changed since this image was made.</source>
        <translation>Os parâmetros mudaram desde que esta imagem foi feita.</translation>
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
</context>
</TS>
