<?xml version="1.0" encoding="UTF-8"?>
<!-- A made-up town, built by netconvert 1.15. Town.java has its map. -->
<net version="1.9" junctionLinkDetail="2" limitTurnSpeed="5.50" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">
    <location netOffset="-400000.00,-5800000.00" convBoundary="0.00,0.00,600.00,400.00" origBoundary="0.000000,0.000000,600.000000,400.000000" projParameter="+proj=utm +zone=33 +ellps=WGS84 +datum=WGS84 +units=m +no_defs"/>
    <edge id=":A_0" function="internal">
        <lane id=":A_0_0" index="0" allow="bus" speed="8.18" length="14.88" shape="-1.60,7.20 7.20,-4.80"/>
        <lane id=":A_0_1" index="1" speed="7.53" length="12.45" shape="-1.60,7.20 7.20,-1.60"/>
    </edge>
    <edge id=":A_2" function="internal">
        <lane id=":A_2_0" index="0" speed="6.14" length="7.92" shape="7.20,1.60 1.60,7.20"/>
    </edge>
    <edge id=":B_0" function="internal">
        <lane id=":B_0_0" index="0" allow="bus" speed="6.14" length="7.92" shape="198.40,7.20 192.80,1.60"/>
    </edge>
    <edge id=":B_1" function="internal">
        <lane id=":B_1_0" index="0" allow="bus" speed="7.53" length="12.45" shape="198.40,7.20 207.20,-1.60"/>
    </edge>
    <edge id=":B_2" function="internal">
        <lane id=":B_2_0" index="0" allow="bus" speed="6.14" length="7.92" shape="207.20,1.60 201.60,7.20"/>
    </edge>
    <edge id=":B_3" function="internal">
        <lane id=":B_3_0" index="0" speed="10.50" length="14.40" shape="207.20,1.60 192.80,1.60"/>
    </edge>
    <edge id=":B_4" function="internal">
        <lane id=":B_4_0" index="0" speed="10.50" length="14.40" shape="192.80,-1.60 207.20,-1.60"/>
    </edge>
    <edge id=":B_5" function="internal">
        <lane id=":B_5_0" index="0" allow="bus" speed="7.53" length="12.45" shape="192.80,-1.60 201.60,7.20"/>
    </edge>
    <edge id=":C_0" function="internal">
        <lane id=":C_0_0" index="0" speed="3.73" length="2.26" shape="398.40,3.20 396.80,1.60"/>
    </edge>
    <edge id=":C_1" function="internal">
        <lane id=":C_1_0" index="0" speed="5.74" length="6.79" shape="396.80,-1.60 401.60,3.20"/>
    </edge>
    <edge id=":D_0" function="internal">
        <lane id=":D_0_0" index="0" speed="11.50" length="17.60" shape="-1.60,207.20 -1.60,189.60"/>
    </edge>
    <edge id=":D_1" function="internal">
        <lane id=":D_1_0" index="0" speed="7.53" length="12.45" shape="-1.60,207.20 7.20,198.40"/>
    </edge>
    <edge id=":D_2" function="internal">
        <lane id=":D_2_0" index="0" speed="6.14" length="7.92" shape="7.20,201.60 1.60,207.20"/>
    </edge>
    <edge id=":D_3" function="internal">
        <lane id=":D_3_0" index="0" speed="8.18" length="14.88" shape="7.20,201.60 -1.60,189.60"/>
    </edge>
    <edge id=":D_4" function="internal">
        <lane id=":D_4_0" index="0" speed="6.14" length="7.92" shape="1.60,189.60 7.20,195.20"/>
    </edge>
    <edge id=":D_5" function="internal">
        <lane id=":D_5_0" index="0" speed="11.50" length="17.60" shape="1.60,189.60 1.60,207.20"/>
    </edge>
    <edge id=":E_0" function="internal">
        <lane id=":E_0_0" index="0" speed="6.14" length="7.92" shape="198.40,207.20 192.80,201.60"/>
    </edge>
    <edge id=":E_1" function="internal">
        <lane id=":E_1_0" index="0" allow="bus" speed="15.00" length="17.60" shape="198.40,207.20 198.40,189.60"/>
    </edge>
    <edge id=":E_2" function="internal">
        <lane id=":E_2_0" index="0" speed="7.53" length="1.36" shape="198.40,207.20 199.36,206.24"/>
    </edge>
    <edge id=":E_13" function="internal">
        <lane id=":E_13_0" index="0" speed="7.53" length="11.08" shape="199.36,206.24 207.20,198.40"/>
    </edge>
    <edge id=":E_3" function="internal">
        <lane id=":E_3_0" index="0" speed="6.14" length="7.92" shape="207.20,201.60 201.60,207.20"/>
    </edge>
    <edge id=":E_4" function="internal">
        <lane id=":E_4_0" index="0" speed="20.00" length="14.40" shape="207.20,201.60 192.80,201.60"/>
    </edge>
    <edge id=":E_5" function="internal">
        <lane id=":E_5_0" index="0" allow="bus" speed="8.18" length="1.32" shape="207.20,201.60 206.42,200.53"/>
    </edge>
    <edge id=":E_14" function="internal">
        <lane id=":E_14_0" index="0" allow="bus" speed="8.18" length="13.56" shape="206.42,200.53 198.40,189.60"/>
    </edge>
    <edge id=":E_6" function="internal">
        <lane id=":E_6_0" index="0" allow="bus" speed="6.94" length="10.43" shape="201.60,189.60 207.20,198.40"/>
    </edge>
    <edge id=":E_7" function="internal">
        <lane id=":E_7_0" index="0" allow="bus" speed="15.00" length="17.60" shape="201.60,189.60 201.60,207.20"/>
    </edge>
    <edge id=":E_8" function="internal">
        <lane id=":E_8_0" index="0" allow="bus" speed="8.18" length="1.48" shape="201.60,189.60 200.73,190.79"/>
    </edge>
    <edge id=":E_15" function="internal">
        <lane id=":E_15_0" index="0" allow="bus" speed="8.18" length="13.40" shape="200.73,190.79 192.80,201.60"/>
    </edge>
    <edge id=":E_9" function="internal">
        <lane id=":E_9_0" index="0" allow="bus" speed="6.14" length="7.92" shape="192.80,195.20 198.40,189.60"/>
    </edge>
    <edge id=":E_10" function="internal">
        <lane id=":E_10_0" index="0" speed="20.00" length="14.58" shape="192.80,195.20 207.20,198.40"/>
        <lane id=":E_10_1" index="1" speed="20.00" length="14.58" shape="192.80,198.40 207.20,198.40"/>
    </edge>
    <edge id=":E_12" function="internal">
        <lane id=":E_12_0" index="0" disallow="truck" speed="7.53" length="1.36" shape="192.80,198.40 193.76,199.36"/>
    </edge>
    <edge id=":E_16" function="internal">
        <lane id=":E_16_0" index="0" disallow="truck" speed="7.53" length="11.08" shape="193.76,199.36 201.60,207.20"/>
    </edge>
    <edge id=":F_0" function="internal">
        <lane id=":F_0_0" index="0" speed="6.14" length="7.92" shape="398.40,207.20 392.80,201.60"/>
    </edge>
    <edge id=":F_1" function="internal">
        <lane id=":F_1_0" index="0" speed="7.50" length="14.40" shape="398.40,207.20 398.40,192.80"/>
    </edge>
    <edge id=":F_2" function="internal">
        <lane id=":F_2_0" index="0" speed="7.50" length="14.40" shape="401.60,192.80 401.60,207.20"/>
    </edge>
    <edge id=":F_3" function="internal">
        <lane id=":F_3_0" index="0" speed="7.53" length="12.45" shape="401.60,192.80 392.80,201.60"/>
    </edge>
    <edge id=":F_4" function="internal">
        <lane id=":F_4_0" index="0" speed="6.14" length="7.92" shape="392.80,198.40 398.40,192.80"/>
    </edge>
    <edge id=":F_5" function="internal">
        <lane id=":F_5_0" index="0" speed="7.53" length="12.45" shape="392.80,198.40 401.60,207.20"/>
    </edge>
    <edge id=":G_0" function="internal">
        <lane id=":G_0_0" index="0" speed="5.74" length="6.79" shape="3.20,401.60 -1.60,396.80"/>
    </edge>
    <edge id=":G_1" function="internal">
        <lane id=":G_1_0" index="0" speed="3.73" length="2.26" shape="1.60,396.80 3.20,398.40"/>
    </edge>
    <edge id=":H_0" function="internal">
        <lane id=":H_0_0" index="0" speed="12.50" length="14.40" shape="207.20,401.60 192.80,401.60"/>
    </edge>
    <edge id=":H_1" function="internal">
        <lane id=":H_1_0" index="0" speed="7.53" length="12.45" shape="207.20,401.60 198.40,392.80"/>
    </edge>
    <edge id=":H_2" function="internal">
        <lane id=":H_2_0" index="0" speed="6.14" length="7.92" shape="201.60,392.80 207.20,398.40"/>
    </edge>
    <edge id=":H_3" function="internal">
        <lane id=":H_3_0" index="0" speed="7.53" length="12.45" shape="201.60,392.80 192.80,401.60"/>
    </edge>
    <edge id=":H_4" function="internal">
        <lane id=":H_4_0" index="0" speed="6.14" length="7.92" shape="192.80,398.40 198.40,392.80"/>
    </edge>
    <edge id=":H_5" function="internal">
        <lane id=":H_5_0" index="0" speed="12.50" length="14.40" shape="192.80,398.40 207.20,398.40"/>
    </edge>
    <edge id=":I_0" function="internal">
        <lane id=":I_0_0" index="0" speed="5.74" length="6.79" shape="401.60,396.80 396.80,401.60"/>
    </edge>
    <edge id=":I_1" function="internal">
        <lane id=":I_1_0" index="0" speed="3.73" length="2.26" shape="396.80,398.40 398.40,396.80"/>
    </edge>
    <edge id=":X_0" function="internal">
        <lane id=":X_0_0" index="0" speed="3.24" length="3.20" shape="400.00,401.60 400.00,398.40"/>
    </edge>
    <edge id=":Y_0" function="internal">
        <lane id=":Y_0_0" index="0" speed="3.24" length="3.20" shape="600.00,398.40 600.00,401.60"/>
    </edge>
    <edge id="AB" from="A" to="B" priority="-1">
        <lane id="AB_0" index="0" allow="bus" speed="30.00" length="185.60" shape="7.20,-4.80 192.80,-4.80"/>
        <lane id="AB_1" index="1" speed="10.00" length="185.60" shape="7.20,-1.60 192.80,-1.60"/>
    </edge>
    <edge id="AD" from="A" to="D" priority="-1">
        <lane id="AD_0" index="0" speed="14.00" length="182.40" shape="1.60,7.20 1.60,189.60"/>
    </edge>
    <edge id="BA" from="B" to="A" priority="-1">
        <lane id="BA_0" index="0" speed="10.00" length="185.60" shape="192.80,1.60 7.20,1.60"/>
    </edge>
    <edge id="BC" from="B" to="C" priority="-1">
        <lane id="BC_0" index="0" speed="11.00" length="189.60" shape="207.20,-1.60 396.80,-1.60"/>
    </edge>
    <edge id="BE" from="B" to="E" priority="-1">
        <lane id="BE_0" index="0" allow="bus" speed="15.00" length="182.40" shape="201.60,7.20 201.60,189.60"/>
    </edge>
    <edge id="CB" from="C" to="B" priority="-1">
        <lane id="CB_0" index="0" speed="11.00" length="189.60" shape="396.80,1.60 207.20,1.60"/>
    </edge>
    <edge id="CF" from="C" to="F" priority="-1">
        <lane id="CF_0" index="0" speed="8.00" length="189.60" shape="401.60,3.20 401.60,192.80"/>
    </edge>
    <edge id="DA" from="D" to="A" priority="-1">
        <lane id="DA_0" index="0" speed="14.00" length="182.40" shape="-1.60,189.60 -1.60,7.20"/>
    </edge>
    <edge id="DE" from="D" to="E" priority="-1">
        <lane id="DE_0" index="0" speed="20.00" length="185.60" shape="7.20,195.20 192.80,195.20"/>
        <lane id="DE_1" index="1" speed="20.00" length="185.60" shape="7.20,198.40 192.80,198.40"/>
    </edge>
    <edge id="DG" from="D" to="G" priority="-1">
        <lane id="DG_0" index="0" speed="9.00" length="189.60" shape="1.60,207.20 1.60,396.80"/>
    </edge>
    <edge id="EB" from="E" to="B" priority="-1">
        <lane id="EB_0" index="0" allow="bus" speed="15.00" length="182.40" shape="198.40,189.60 198.40,7.20"/>
    </edge>
    <edge id="ED" from="E" to="D" priority="-1">
        <lane id="ED_0" index="0" speed="20.00" length="185.60" shape="192.80,201.60 7.20,201.60"/>
    </edge>
    <edge id="EF" from="E" to="F" priority="-1">
        <lane id="EF_0" index="0" speed="20.00" length="185.60" shape="207.20,198.40 392.80,198.40"/>
    </edge>
    <edge id="EH" from="E" to="H" priority="-1">
        <lane id="EH_0" index="0" speed="15.00" length="185.60" shape="201.60,207.20 201.60,392.80"/>
    </edge>
    <edge id="FC" from="F" to="C" priority="-1">
        <lane id="FC_0" index="0" speed="8.00" length="189.60" shape="398.40,192.80 398.40,3.20"/>
    </edge>
    <edge id="FE" from="F" to="E" priority="-1">
        <lane id="FE_0" index="0" speed="20.00" length="185.60" shape="392.80,201.60 207.20,201.60"/>
    </edge>
    <edge id="FI" from="F" to="I" priority="-1">
        <lane id="FI_0" index="0" speed="7.00" length="189.60" shape="401.60,207.20 401.60,396.80"/>
    </edge>
    <edge id="GD" from="G" to="D" priority="-1">
        <lane id="GD_0" index="0" speed="9.00" length="189.60" shape="-1.60,396.80 -1.60,207.20"/>
    </edge>
    <edge id="GH" from="G" to="H" priority="-1">
        <lane id="GH_0" index="0" speed="12.00" length="189.60" shape="3.20,398.40 192.80,398.40"/>
    </edge>
    <edge id="HE" from="H" to="E" priority="-1">
        <lane id="HE_0" index="0" speed="15.00" length="185.60" shape="198.40,392.80 198.40,207.20"/>
    </edge>
    <edge id="HG" from="H" to="G" priority="-1">
        <lane id="HG_0" index="0" speed="12.00" length="189.60" shape="192.80,401.60 3.20,401.60"/>
    </edge>
    <edge id="HI" from="H" to="I" priority="-1">
        <lane id="HI_0" index="0" speed="13.00" length="189.60" shape="207.20,398.40 396.80,398.40"/>
    </edge>
    <edge id="IF" from="I" to="F" priority="-1">
        <lane id="IF_0" index="0" speed="7.00" length="189.60" shape="398.40,396.80 398.40,207.20"/>
    </edge>
    <edge id="IH" from="I" to="H" priority="-1">
        <lane id="IH_0" index="0" speed="13.00" length="189.60" shape="396.80,401.60 207.20,401.60"/>
    </edge>
    <edge id="XY" from="X" to="Y" priority="-1">
        <lane id="XY_0" index="0" speed="10.00" length="200.00" shape="400.00,398.40 600.00,398.40"/>
    </edge>
    <edge id="YX" from="Y" to="X" priority="-1">
        <lane id="YX_0" index="0" speed="10.00" length="200.00" shape="600.00,401.60 400.00,401.60"/>
    </edge>
    <tlLogic id="E" type="static" programID="0" offset="0">
        <phase duration="40" state="rrrGGgrrrGgGg"/>
        <phase duration="5"  state="rrryyyrrryyyy"/>
        <phase duration="40" state="GGgrrrGGgrrrr"/>
        <phase duration="5"  state="yyyrrryyyrrrr"/>
    </tlLogic>
    <junction id="A" type="priority" x="0.00" y="0.00" incLanes="DA_0 BA_0" intLanes=":A_0_0 :A_0_1 :A_2_0" shape="-3.20,7.20 3.20,7.20 7.20,3.20 7.20,-6.40">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="B" type="priority" x="200.00" y="0.00" incLanes="EB_0 CB_0 AB_0 AB_1" intLanes=":B_0_0 :B_1_0 :B_2_0 :B_3_0 :B_4_0 :B_5_0" shape="196.80,7.20 203.20,7.20 207.20,3.20 207.20,-3.20 192.80,-6.40 192.80,3.20">
        <request index="0" response="000000" foes="001000" cont="0"/>
        <request index="1" response="000000" foes="111000" cont="0"/>
        <request index="2" response="000000" foes="100000" cont="0"/>
        <request index="3" response="000011" foes="100011" cont="0"/>
        <request index="4" response="000010" foes="000010" cont="0"/>
        <request index="5" response="001110" foes="001110" cont="0"/>
    </junction>
    <junction id="C" type="priority" x="400.00" y="0.00" incLanes="FC_0 BC_0" intLanes=":C_0_0 :C_1_0" shape="396.80,3.20 403.20,3.20 396.80,-3.20">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="D" type="priority" x="0.00" y="200.00" incLanes="GD_0 ED_0 AD_0" intLanes=":D_0_0 :D_1_0 :D_2_0 :D_3_0 :D_4_0 :D_5_0" shape="-3.20,207.20 3.20,207.20 7.20,203.20 7.20,193.60 3.20,189.60 -3.20,189.60">
        <request index="0" response="001000" foes="001000" cont="0"/>
        <request index="1" response="101000" foes="101000" cont="0"/>
        <request index="2" response="000000" foes="100000" cont="0"/>
        <request index="3" response="000000" foes="100011" cont="0"/>
        <request index="4" response="000000" foes="000000" cont="0"/>
        <request index="5" response="001100" foes="001110" cont="0"/>
    </junction>
    <junction id="E" type="traffic_light" x="200.00" y="200.00" incLanes="HE_0 FE_0 BE_0 DE_0 DE_1" intLanes=":E_0_0 :E_1_0 :E_13_0 :E_3_0 :E_4_0 :E_14_0 :E_6_0 :E_7_0 :E_15_0 :E_9_0 :E_10_0 :E_10_1 :E_16_0" shape="196.80,207.20 203.20,207.20 207.20,203.20 207.20,196.80 203.20,189.60 196.80,189.60 192.80,193.60 192.80,203.20">
        <request index="0"  response="0000000010000" foes="0000100010000" cont="0"/>
        <request index="1"  response="1111000110000" foes="1111100110000" cont="0"/>
        <request index="2"  response="1110011110000" foes="1110011110000" cont="1"/>
        <request index="3"  response="0000000000000" foes="1000010000000" cont="0"/>
        <request index="4"  response="0000100000100" foes="1000110000111" cont="0"/>
        <request index="5"  response="0111100000100" foes="0111110000110" cont="1"/>
        <request index="6"  response="0110000000000" foes="0110000000100" cont="0"/>
        <request index="7"  response="1110000111000" foes="1110000111100" cont="0"/>
        <request index="8"  response="1110000110011" foes="1110000110011" cont="1"/>
        <request index="9"  response="0000000000000" foes="0000000100010" cont="0"/>
        <request index="10" response="0100100000100" foes="0100111100110" cont="0"/>
        <request index="11" response="0000100000100" foes="0010111100110" cont="0"/>
        <request index="12" response="0000100011100" foes="0000110011110" cont="1"/>
    </junction>
    <junction id="F" type="priority" x="400.00" y="200.00" incLanes="IF_0 CF_0 EF_0" intLanes=":F_0_0 :F_1_0 :F_2_0 :F_3_0 :F_4_0 :F_5_0" shape="396.80,207.20 403.20,207.20 403.20,192.80 396.80,192.80 392.80,196.80 392.80,203.20">
        <request index="0" response="000000" foes="001000" cont="0"/>
        <request index="1" response="110000" foes="111000" cont="0"/>
        <request index="2" response="100000" foes="100000" cont="0"/>
        <request index="3" response="100011" foes="100011" cont="0"/>
        <request index="4" response="000000" foes="000010" cont="0"/>
        <request index="5" response="000000" foes="001110" cont="0"/>
    </junction>
    <junction id="G" type="priority" x="0.00" y="400.00" incLanes="HG_0 DG_0" intLanes=":G_0_0 :G_1_0" shape="3.20,403.20 3.20,396.80 -3.20,396.80">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="H" type="priority" x="200.00" y="400.00" incLanes="IH_0 EH_0 GH_0" intLanes=":H_0_0 :H_1_0 :H_2_0 :H_3_0 :H_4_0 :H_5_0" shape="207.20,403.20 207.20,396.80 203.20,392.80 196.80,392.80 192.80,396.80 192.80,403.20">
        <request index="0" response="001000" foes="001000" cont="0"/>
        <request index="1" response="111000" foes="111000" cont="0"/>
        <request index="2" response="000000" foes="100000" cont="0"/>
        <request index="3" response="000000" foes="100011" cont="0"/>
        <request index="4" response="000000" foes="000010" cont="0"/>
        <request index="5" response="001100" foes="001110" cont="0"/>
    </junction>
    <junction id="I" type="priority" x="400.00" y="400.00" incLanes="FI_0 HI_0" intLanes=":I_0_0 :I_1_0" shape="403.20,396.80 396.80,396.80 396.80,403.20">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="X" type="priority" x="400.00" y="400.00" incLanes="YX_0" intLanes=":X_0_0" shape="400.00,400.00 400.00,403.20 400.00,400.00">
        <request index="0" response="0" foes="0" cont="0"/>
    </junction>
    <junction id="Y" type="priority" x="600.00" y="400.00" incLanes="XY_0" intLanes=":Y_0_0" shape="600.00,400.00 600.00,396.80 600.00,400.00">
        <request index="0" response="0" foes="0" cont="0"/>
    </junction>
    <junction id=":E_13_0" type="internal" x="199.36" y="206.24" incLanes=":E_2_0 BE_0" intLanes=":E_4_0 :E_5_0 :E_6_0 :E_7_0 :E_10_0 :E_10_1 :E_12_0"/>
    <junction id=":E_14_0" type="internal" x="206.42" y="200.53" incLanes=":E_5_0 DE_0 DE_1" intLanes=":E_1_0 :E_2_0 :E_7_0 :E_8_0 :E_9_0 :E_10_0 :E_10_1"/>
    <junction id=":E_15_0" type="internal" x="200.73" y="190.79" incLanes=":E_8_0 HE_0" intLanes=":E_0_0 :E_1_0 :E_4_0 :E_5_0 :E_10_0 :E_10_1 :E_12_0"/>
    <junction id=":E_16_0" type="internal" x="193.76" y="199.36" incLanes=":E_12_0 FE_0" intLanes=":E_1_0 :E_2_0 :E_3_0 :E_4_0 :E_7_0 :E_8_0"/>
    <connection from="AB" to="BC" fromLane="1" toLane="0" via=":B_4_0" dir="s" state="m"/>
    <connection from="AB" to="BE" fromLane="1" toLane="0" via=":B_5_0" dir="l" state="m"/>
    <connection from="AD" to="DE" fromLane="0" toLane="0" via=":D_4_0" dir="r" state="M"/>
    <connection from="AD" to="DG" fromLane="0" toLane="0" via=":D_5_0" dir="s" state="m"/>
    <connection from="BA" to="AD" fromLane="0" toLane="0" via=":A_2_0" dir="r" state="M"/>
    <connection from="BC" to="CF" fromLane="0" toLane="0" via=":C_1_0" dir="l" state="M"/>
    <connection from="BE" to="EF" fromLane="0" toLane="0" via=":E_6_0" tl="E" linkIndex="6" dir="r" state="o"/>
    <connection from="BE" to="EH" fromLane="0" toLane="0" via=":E_7_0" tl="E" linkIndex="7" dir="s" state="o"/>
    <connection from="BE" to="ED" fromLane="0" toLane="0" via=":E_8_0" tl="E" linkIndex="8" dir="l" state="o"/>
    <connection from="CB" to="BE" fromLane="0" toLane="0" via=":B_2_0" dir="r" state="M"/>
    <connection from="CB" to="BA" fromLane="0" toLane="0" via=":B_3_0" dir="s" state="m"/>
    <connection from="CF" to="FI" fromLane="0" toLane="0" via=":F_2_0" dir="s" state="m"/>
    <connection from="CF" to="FE" fromLane="0" toLane="0" via=":F_3_0" dir="l" state="m"/>
    <connection from="DA" to="AB" fromLane="0" toLane="0" via=":A_0_0" dir="l" state="M"/>
    <connection from="DA" to="AB" fromLane="0" toLane="1" via=":A_0_1" dir="l" state="M"/>
    <connection from="DE" to="EB" fromLane="0" toLane="0" via=":E_9_0" tl="E" linkIndex="9" dir="r" state="O"/>
    <connection from="DE" to="EF" fromLane="0" toLane="0" via=":E_10_0" tl="E" linkIndex="10" dir="s" state="o"/>
    <connection from="DE" to="EF" fromLane="1" toLane="0" via=":E_10_1" tl="E" linkIndex="11" dir="s" state="O"/>
    <connection from="DE" to="EH" fromLane="1" toLane="0" disallow="truck" via=":E_12_0" tl="E" linkIndex="12" dir="l" state="o"/>
    <connection from="DG" to="GH" fromLane="0" toLane="0" via=":G_1_0" dir="r" state="M"/>
    <connection from="EB" to="BA" fromLane="0" toLane="0" via=":B_0_0" dir="r" state="M"/>
    <connection from="EB" to="BC" fromLane="0" toLane="0" via=":B_1_0" dir="l" state="M"/>
    <connection from="ED" to="DG" fromLane="0" toLane="0" via=":D_2_0" dir="r" state="M"/>
    <connection from="ED" to="DA" fromLane="0" toLane="0" via=":D_3_0" dir="l" state="M"/>
    <connection from="EF" to="FC" fromLane="0" toLane="0" via=":F_4_0" dir="r" state="M"/>
    <connection from="EF" to="FI" fromLane="0" toLane="0" via=":F_5_0" dir="l" state="M"/>
    <connection from="EH" to="HI" fromLane="0" toLane="0" via=":H_2_0" dir="r" state="M"/>
    <connection from="EH" to="HG" fromLane="0" toLane="0" via=":H_3_0" dir="l" state="M"/>
    <connection from="FC" to="CB" fromLane="0" toLane="0" via=":C_0_0" dir="r" state="M"/>
    <connection from="FE" to="EH" fromLane="0" toLane="0" via=":E_3_0" tl="E" linkIndex="3" dir="r" state="O"/>
    <connection from="FE" to="ED" fromLane="0" toLane="0" via=":E_4_0" tl="E" linkIndex="4" dir="s" state="O"/>
    <connection from="FE" to="EB" fromLane="0" toLane="0" via=":E_5_0" tl="E" linkIndex="5" dir="l" state="o"/>
    <connection from="FI" to="IH" fromLane="0" toLane="0" via=":I_0_0" dir="l" state="M"/>
    <connection from="GD" to="DA" fromLane="0" toLane="0" via=":D_0_0" dir="s" state="m"/>
    <connection from="GD" to="DE" fromLane="0" toLane="1" via=":D_1_0" dir="l" state="m"/>
    <connection from="GH" to="HE" fromLane="0" toLane="0" via=":H_4_0" dir="r" state="M"/>
    <connection from="GH" to="HI" fromLane="0" toLane="0" via=":H_5_0" dir="s" state="m"/>
    <connection from="HE" to="ED" fromLane="0" toLane="0" via=":E_0_0" tl="E" linkIndex="0" dir="r" state="o"/>
    <connection from="HE" to="EB" fromLane="0" toLane="0" via=":E_1_0" tl="E" linkIndex="1" dir="s" state="o"/>
    <connection from="HE" to="EF" fromLane="0" toLane="0" via=":E_2_0" tl="E" linkIndex="2" dir="l" state="o"/>
    <connection from="HG" to="GD" fromLane="0" toLane="0" via=":G_0_0" dir="l" state="M"/>
    <connection from="HI" to="IF" fromLane="0" toLane="0" via=":I_1_0" dir="r" state="M"/>
    <connection from="IF" to="FE" fromLane="0" toLane="0" via=":F_0_0" dir="r" state="M"/>
    <connection from="IF" to="FC" fromLane="0" toLane="0" via=":F_1_0" dir="s" state="m"/>
    <connection from="IH" to="HG" fromLane="0" toLane="0" via=":H_0_0" dir="s" state="m"/>
    <connection from="IH" to="HE" fromLane="0" toLane="0" via=":H_1_0" dir="l" state="m"/>
    <connection from="XY" to="YX" fromLane="0" toLane="0" via=":Y_0_0" dir="t" state="M"/>
    <connection from="YX" to="XY" fromLane="0" toLane="0" via=":X_0_0" dir="t" state="M"/>
    <connection from=":A_0" to="AB" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":A_0" to="AB" fromLane="1" toLane="1" dir="l" state="M"/>
    <connection from=":A_2" to="AD" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B_0" to="BA" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B_1" to="BC" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B_2" to="BE" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B_3" to="BA" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B_4" to="BC" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B_5" to="BE" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C_0" to="CB" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C_1" to="CF" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D_0" to="DA" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D_1" to="DE" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":D_2" to="DG" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D_3" to="DA" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D_4" to="DE" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D_5" to="DG" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E_0" to="ED" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E_1" to="EB" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E_2" to="EF" fromLane="0" toLane="0" via=":E_13_0" dir="l" state="m"/>
    <connection from=":E_13" to="EF" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":E_3" to="EH" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E_4" to="ED" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E_5" to="EB" fromLane="0" toLane="0" via=":E_14_0" dir="l" state="m"/>
    <connection from=":E_14" to="EB" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":E_6" to="EF" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E_7" to="EH" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E_8" to="ED" fromLane="0" toLane="0" via=":E_15_0" dir="l" state="m"/>
    <connection from=":E_15" to="ED" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":E_9" to="EB" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E_10" to="EF" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E_10" to="EF" fromLane="1" toLane="0" dir="s" state="M"/>
    <connection from=":E_12" to="EH" fromLane="0" toLane="0" via=":E_16_0" dir="l" state="m"/>
    <connection from=":E_16" to="EH" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":F_0" to="FE" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":F_1" to="FC" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":F_2" to="FI" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":F_3" to="FE" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":F_4" to="FC" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":F_5" to="FI" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":G_0" to="GD" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":G_1" to="GH" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":H_0" to="HG" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":H_1" to="HE" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":H_2" to="HI" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":H_3" to="HG" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":H_4" to="HE" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":H_5" to="HI" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":I_0" to="IH" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":I_1" to="IF" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":X_0" to="XY" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":Y_0" to="YX" fromLane="0" toLane="0" dir="t" state="M"/>
</net>
