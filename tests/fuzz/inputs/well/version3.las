~Version
VERS. 3.0 :
DLM. COMMA :
~Well
X.M 500 :
Y.M 20 :
~Log_Definition
DEPT.F : {F}
VP.FT/S : {F}
~Tops_Definition
TOPT.M :
TOPN. :
~Tops_Data | Tops_Definition
5,"a, b"
~Inclinometry_Definition
MD. M :
AZIM.DEG :
DEVI.DEG :
~Inclinometry_Data
0,0,0
100,20,5
~Log_Data | Log_Definition
100,9000
101,9100
