<?xml version="1.0" encoding="UTF-8"?>

<!-- A made-up town of 4 by 3 junctions, from SUMO's netgenerate. -->
<net version="1.9" junctionCornerDetail="5" limitTurnSpeed="5.50">

    <location netOffset="0.00,0.00" convBoundary="0.00,0.00,1200.00,800.00" origBoundary="0.00,0.00,1200.00,800.00" projParameter="!"/>

    <edge id=":A0_0" function="internal">
        <lane id=":A0_0_0" index="0" speed="6.08" length="7.74" shape="-1.60,3.20 -1.30,1.10 -0.40,-0.40 1.10,-1.30 3.20,-1.60"/>
    </edge>
    <edge id=":A0_1" function="internal">
        <lane id=":A0_1_0" index="0" speed="3.90" length="2.58" shape="3.20,1.60 2.50,1.70 2.00,2.00 1.70,2.50 1.60,3.20"/>
    </edge>
    <edge id=":A1_0" function="internal">
        <lane id=":A1_0_0" index="0" speed="13.89" length="14.40" shape="-1.60,407.20 -1.60,392.80"/>
    </edge>
    <edge id=":A1_1" function="internal">
        <lane id=":A1_1_0" index="0" speed="8.00" length="4.07" shape="-1.60,407.20 -1.05,403.35 -0.96,403.20"/>
    </edge>
    <edge id=":A1_6" function="internal">
        <lane id=":A1_6_0" index="0" speed="8.00" length="10.13" shape="-0.96,403.20 0.60,400.60 3.35,398.95 7.20,398.40"/>
    </edge>
    <edge id=":A1_2" function="internal">
        <lane id=":A1_2_0" index="0" speed="6.51" length="9.03" shape="7.20,401.60 4.75,401.95 3.00,403.00 1.95,404.75 1.60,407.20"/>
    </edge>
    <edge id=":A1_3" function="internal">
        <lane id=":A1_3_0" index="0" speed="8.00" length="14.19" shape="7.20,401.60 3.35,401.05 0.60,399.40 -1.05,396.65 -1.60,392.80"/>
    </edge>
    <edge id=":A1_4" function="internal">
        <lane id=":A1_4_0" index="0" speed="6.51" length="9.03" shape="1.60,392.80 1.95,395.25 3.00,397.00 4.75,398.05 7.20,398.40"/>
    </edge>
    <edge id=":A1_5" function="internal">
        <lane id=":A1_5_0" index="0" speed="13.89" length="14.40" shape="1.60,392.80 1.60,407.20"/>
    </edge>
    <edge id=":A2_0" function="internal">
        <lane id=":A2_0_0" index="0" speed="6.08" length="7.74" shape="3.20,801.60 1.10,801.30 -0.40,800.40 -1.30,798.90 -1.60,796.80"/>
    </edge>
    <edge id=":A2_1" function="internal">
        <lane id=":A2_1_0" index="0" speed="3.90" length="2.58" shape="1.60,796.80 1.70,797.50 2.00,798.00 2.50,798.30 3.20,798.40"/>
    </edge>
    <edge id=":B0_0" function="internal">
        <lane id=":B0_0_0" index="0" speed="6.51" length="9.03" shape="398.40,7.20 398.05,4.75 397.00,3.00 395.25,1.95 392.80,1.60"/>
    </edge>
    <edge id=":B0_1" function="internal">
        <lane id=":B0_1_0" index="0" speed="8.00" length="14.19" shape="398.40,7.20 398.95,3.35 400.60,0.60 403.35,-1.05 407.20,-1.60"/>
    </edge>
    <edge id=":B0_2" function="internal">
        <lane id=":B0_2_0" index="0" speed="6.51" length="9.03" shape="407.20,1.60 404.75,1.95 403.00,3.00 401.95,4.75 401.60,7.20"/>
    </edge>
    <edge id=":B0_3" function="internal">
        <lane id=":B0_3_0" index="0" speed="13.89" length="14.40" shape="407.20,1.60 392.80,1.60"/>
    </edge>
    <edge id=":B0_4" function="internal">
        <lane id=":B0_4_0" index="0" speed="13.89" length="14.40" shape="392.80,-1.60 407.20,-1.60"/>
    </edge>
    <edge id=":B0_5" function="internal">
        <lane id=":B0_5_0" index="0" speed="8.00" length="4.07" shape="392.80,-1.60 396.65,-1.05 396.80,-0.96"/>
    </edge>
    <edge id=":B0_6" function="internal">
        <lane id=":B0_6_0" index="0" speed="8.00" length="10.13" shape="396.80,-0.96 399.40,0.60 401.05,3.35 401.60,7.20"/>
    </edge>
    <edge id=":B1_0" function="internal">
        <lane id=":B1_0_0" index="0" speed="6.51" length="9.03" shape="398.40,407.20 398.05,404.75 397.00,403.00 395.25,401.95 392.80,401.60"/>
    </edge>
    <edge id=":B1_1" function="internal">
        <lane id=":B1_1_0" index="0" speed="13.89" length="14.40" shape="398.40,407.20 398.40,392.80"/>
    </edge>
    <edge id=":B1_2" function="internal">
        <lane id=":B1_2_0" index="0" speed="8.00" length="4.07" shape="398.40,407.20 398.95,403.35 399.04,403.20"/>
    </edge>
    <edge id=":B1_12" function="internal">
        <lane id=":B1_12_0" index="0" speed="8.00" length="10.13" shape="399.04,403.20 400.60,400.60 403.35,398.95 407.20,398.40"/>
    </edge>
    <edge id=":B1_3" function="internal">
        <lane id=":B1_3_0" index="0" speed="6.51" length="9.03" shape="407.20,401.60 404.75,401.95 403.00,403.00 401.95,404.75 401.60,407.20"/>
    </edge>
    <edge id=":B1_4" function="internal">
        <lane id=":B1_4_0" index="0" speed="13.89" length="14.40" shape="407.20,401.60 392.80,401.60"/>
    </edge>
    <edge id=":B1_5" function="internal">
        <lane id=":B1_5_0" index="0" speed="8.00" length="4.07" shape="407.20,401.60 403.35,401.05 403.20,400.96"/>
    </edge>
    <edge id=":B1_13" function="internal">
        <lane id=":B1_13_0" index="0" speed="8.00" length="10.13" shape="403.20,400.96 400.60,399.40 398.95,396.65 398.40,392.80"/>
    </edge>
    <edge id=":B1_6" function="internal">
        <lane id=":B1_6_0" index="0" speed="6.51" length="9.03" shape="401.60,392.80 401.95,395.25 403.00,397.00 404.75,398.05 407.20,398.40"/>
    </edge>
    <edge id=":B1_7" function="internal">
        <lane id=":B1_7_0" index="0" speed="13.89" length="14.40" shape="401.60,392.80 401.60,407.20"/>
    </edge>
    <edge id=":B1_8" function="internal">
        <lane id=":B1_8_0" index="0" speed="8.00" length="4.07" shape="401.60,392.80 401.05,396.65 400.96,396.80"/>
    </edge>
    <edge id=":B1_14" function="internal">
        <lane id=":B1_14_0" index="0" speed="8.00" length="10.13" shape="400.96,396.80 399.40,399.40 396.65,401.05 392.80,401.60"/>
    </edge>
    <edge id=":B1_9" function="internal">
        <lane id=":B1_9_0" index="0" speed="6.51" length="9.03" shape="392.80,398.40 395.25,398.05 397.00,397.00 398.05,395.25 398.40,392.80"/>
    </edge>
    <edge id=":B1_10" function="internal">
        <lane id=":B1_10_0" index="0" speed="13.89" length="14.40" shape="392.80,398.40 407.20,398.40"/>
    </edge>
    <edge id=":B1_11" function="internal">
        <lane id=":B1_11_0" index="0" speed="8.00" length="4.07" shape="392.80,398.40 396.65,398.95 396.80,399.04"/>
    </edge>
    <edge id=":B1_15" function="internal">
        <lane id=":B1_15_0" index="0" speed="8.00" length="10.13" shape="396.80,399.04 399.40,400.60 401.05,403.35 401.60,407.20"/>
    </edge>
    <edge id=":B2_0" function="internal">
        <lane id=":B2_0_0" index="0" speed="13.89" length="14.40" shape="407.20,801.60 392.80,801.60"/>
    </edge>
    <edge id=":B2_1" function="internal">
        <lane id=":B2_1_0" index="0" speed="8.00" length="4.07" shape="407.20,801.60 403.35,801.05 403.20,800.96"/>
    </edge>
    <edge id=":B2_6" function="internal">
        <lane id=":B2_6_0" index="0" speed="8.00" length="10.13" shape="403.20,800.96 400.60,799.40 398.95,796.65 398.40,792.80"/>
    </edge>
    <edge id=":B2_2" function="internal">
        <lane id=":B2_2_0" index="0" speed="6.51" length="9.03" shape="401.60,792.80 401.95,795.25 403.00,797.00 404.75,798.05 407.20,798.40"/>
    </edge>
    <edge id=":B2_3" function="internal">
        <lane id=":B2_3_0" index="0" speed="8.00" length="14.19" shape="401.60,792.80 401.05,796.65 399.40,799.40 396.65,801.05 392.80,801.60"/>
    </edge>
    <edge id=":B2_4" function="internal">
        <lane id=":B2_4_0" index="0" speed="6.51" length="9.03" shape="392.80,798.40 395.25,798.05 397.00,797.00 398.05,795.25 398.40,792.80"/>
    </edge>
    <edge id=":B2_5" function="internal">
        <lane id=":B2_5_0" index="0" speed="13.89" length="14.40" shape="392.80,798.40 407.20,798.40"/>
    </edge>
    <edge id=":C0_0" function="internal">
        <lane id=":C0_0_0" index="0" speed="6.51" length="9.03" shape="798.40,7.20 798.05,4.75 797.00,3.00 795.25,1.95 792.80,1.60"/>
    </edge>
    <edge id=":C0_1" function="internal">
        <lane id=":C0_1_0" index="0" speed="8.00" length="14.19" shape="798.40,7.20 798.95,3.35 800.60,0.60 803.35,-1.05 807.20,-1.60"/>
    </edge>
    <edge id=":C0_2" function="internal">
        <lane id=":C0_2_0" index="0" speed="6.51" length="9.03" shape="807.20,1.60 804.75,1.95 803.00,3.00 801.95,4.75 801.60,7.20"/>
    </edge>
    <edge id=":C0_3" function="internal">
        <lane id=":C0_3_0" index="0" speed="13.89" length="14.40" shape="807.20,1.60 792.80,1.60"/>
    </edge>
    <edge id=":C0_4" function="internal">
        <lane id=":C0_4_0" index="0" speed="13.89" length="14.40" shape="792.80,-1.60 807.20,-1.60"/>
    </edge>
    <edge id=":C0_5" function="internal">
        <lane id=":C0_5_0" index="0" speed="8.00" length="4.07" shape="792.80,-1.60 796.65,-1.05 796.80,-0.96"/>
    </edge>
    <edge id=":C0_6" function="internal">
        <lane id=":C0_6_0" index="0" speed="8.00" length="10.13" shape="796.80,-0.96 799.40,0.60 801.05,3.35 801.60,7.20"/>
    </edge>
    <edge id=":C1_0" function="internal">
        <lane id=":C1_0_0" index="0" speed="6.51" length="9.03" shape="798.40,407.20 798.05,404.75 797.00,403.00 795.25,401.95 792.80,401.60"/>
    </edge>
    <edge id=":C1_1" function="internal">
        <lane id=":C1_1_0" index="0" speed="13.89" length="14.40" shape="798.40,407.20 798.40,392.80"/>
    </edge>
    <edge id=":C1_2" function="internal">
        <lane id=":C1_2_0" index="0" speed="8.00" length="4.07" shape="798.40,407.20 798.95,403.35 799.04,403.20"/>
    </edge>
    <edge id=":C1_12" function="internal">
        <lane id=":C1_12_0" index="0" speed="8.00" length="10.13" shape="799.04,403.20 800.60,400.60 803.35,398.95 807.20,398.40"/>
    </edge>
    <edge id=":C1_3" function="internal">
        <lane id=":C1_3_0" index="0" speed="6.51" length="9.03" shape="807.20,401.60 804.75,401.95 803.00,403.00 801.95,404.75 801.60,407.20"/>
    </edge>
    <edge id=":C1_4" function="internal">
        <lane id=":C1_4_0" index="0" speed="13.89" length="14.40" shape="807.20,401.60 792.80,401.60"/>
    </edge>
    <edge id=":C1_5" function="internal">
        <lane id=":C1_5_0" index="0" speed="8.00" length="4.07" shape="807.20,401.60 803.35,401.05 803.20,400.96"/>
    </edge>
    <edge id=":C1_13" function="internal">
        <lane id=":C1_13_0" index="0" speed="8.00" length="10.13" shape="803.20,400.96 800.60,399.40 798.95,396.65 798.40,392.80"/>
    </edge>
    <edge id=":C1_6" function="internal">
        <lane id=":C1_6_0" index="0" speed="6.51" length="9.03" shape="801.60,392.80 801.95,395.25 803.00,397.00 804.75,398.05 807.20,398.40"/>
    </edge>
    <edge id=":C1_7" function="internal">
        <lane id=":C1_7_0" index="0" speed="13.89" length="14.40" shape="801.60,392.80 801.60,407.20"/>
    </edge>
    <edge id=":C1_8" function="internal">
        <lane id=":C1_8_0" index="0" speed="8.00" length="4.07" shape="801.60,392.80 801.05,396.65 800.96,396.80"/>
    </edge>
    <edge id=":C1_14" function="internal">
        <lane id=":C1_14_0" index="0" speed="8.00" length="10.13" shape="800.96,396.80 799.40,399.40 796.65,401.05 792.80,401.60"/>
    </edge>
    <edge id=":C1_9" function="internal">
        <lane id=":C1_9_0" index="0" speed="6.51" length="9.03" shape="792.80,398.40 795.25,398.05 797.00,397.00 798.05,395.25 798.40,392.80"/>
    </edge>
    <edge id=":C1_10" function="internal">
        <lane id=":C1_10_0" index="0" speed="13.89" length="14.40" shape="792.80,398.40 807.20,398.40"/>
    </edge>
    <edge id=":C1_11" function="internal">
        <lane id=":C1_11_0" index="0" speed="8.00" length="4.07" shape="792.80,398.40 796.65,398.95 796.80,399.04"/>
    </edge>
    <edge id=":C1_15" function="internal">
        <lane id=":C1_15_0" index="0" speed="8.00" length="10.13" shape="796.80,399.04 799.40,400.60 801.05,403.35 801.60,407.20"/>
    </edge>
    <edge id=":C2_0" function="internal">
        <lane id=":C2_0_0" index="0" speed="13.89" length="14.40" shape="807.20,801.60 792.80,801.60"/>
    </edge>
    <edge id=":C2_1" function="internal">
        <lane id=":C2_1_0" index="0" speed="8.00" length="4.07" shape="807.20,801.60 803.35,801.05 803.20,800.96"/>
    </edge>
    <edge id=":C2_6" function="internal">
        <lane id=":C2_6_0" index="0" speed="8.00" length="10.13" shape="803.20,800.96 800.60,799.40 798.95,796.65 798.40,792.80"/>
    </edge>
    <edge id=":C2_2" function="internal">
        <lane id=":C2_2_0" index="0" speed="6.51" length="9.03" shape="801.60,792.80 801.95,795.25 803.00,797.00 804.75,798.05 807.20,798.40"/>
    </edge>
    <edge id=":C2_3" function="internal">
        <lane id=":C2_3_0" index="0" speed="8.00" length="14.19" shape="801.60,792.80 801.05,796.65 799.40,799.40 796.65,801.05 792.80,801.60"/>
    </edge>
    <edge id=":C2_4" function="internal">
        <lane id=":C2_4_0" index="0" speed="6.51" length="9.03" shape="792.80,798.40 795.25,798.05 797.00,797.00 798.05,795.25 798.40,792.80"/>
    </edge>
    <edge id=":C2_5" function="internal">
        <lane id=":C2_5_0" index="0" speed="13.89" length="14.40" shape="792.80,798.40 807.20,798.40"/>
    </edge>
    <edge id=":D0_0" function="internal">
        <lane id=":D0_0_0" index="0" speed="3.90" length="2.58" shape="1198.40,3.20 1198.30,2.50 1198.00,2.00 1197.50,1.70 1196.80,1.60"/>
    </edge>
    <edge id=":D0_1" function="internal">
        <lane id=":D0_1_0" index="0" speed="6.08" length="7.74" shape="1196.80,-1.60 1198.90,-1.30 1200.40,-0.40 1201.30,1.10 1201.60,3.20"/>
    </edge>
    <edge id=":D1_0" function="internal">
        <lane id=":D1_0_0" index="0" speed="6.51" length="9.03" shape="1198.40,407.20 1198.05,404.75 1197.00,403.00 1195.25,401.95 1192.80,401.60"/>
    </edge>
    <edge id=":D1_1" function="internal">
        <lane id=":D1_1_0" index="0" speed="13.89" length="14.40" shape="1198.40,407.20 1198.40,392.80"/>
    </edge>
    <edge id=":D1_2" function="internal">
        <lane id=":D1_2_0" index="0" speed="13.89" length="14.40" shape="1201.60,392.80 1201.60,407.20"/>
    </edge>
    <edge id=":D1_3" function="internal">
        <lane id=":D1_3_0" index="0" speed="8.00" length="4.07" shape="1201.60,392.80 1201.05,396.65 1200.96,396.80"/>
    </edge>
    <edge id=":D1_6" function="internal">
        <lane id=":D1_6_0" index="0" speed="8.00" length="10.13" shape="1200.96,396.80 1199.40,399.40 1196.65,401.05 1192.80,401.60"/>
    </edge>
    <edge id=":D1_4" function="internal">
        <lane id=":D1_4_0" index="0" speed="6.51" length="9.03" shape="1192.80,398.40 1195.25,398.05 1197.00,397.00 1198.05,395.25 1198.40,392.80"/>
    </edge>
    <edge id=":D1_5" function="internal">
        <lane id=":D1_5_0" index="0" speed="8.00" length="14.19" shape="1192.80,398.40 1196.65,398.95 1199.40,400.60 1201.05,403.35 1201.60,407.20"/>
    </edge>
    <edge id=":D2_0" function="internal">
        <lane id=":D2_0_0" index="0" speed="6.08" length="7.74" shape="1201.60,796.80 1201.30,798.90 1200.40,800.40 1198.90,801.30 1196.80,801.60"/>
    </edge>
    <edge id=":D2_1" function="internal">
        <lane id=":D2_1_0" index="0" speed="3.90" length="2.58" shape="1196.80,798.40 1197.50,798.30 1198.00,798.00 1198.30,797.50 1198.40,796.80"/>
    </edge>

    <edge id="A0A1" from="A0" to="A1" priority="-1">
        <lane id="A0A1_0" index="0" speed="13.89" length="389.60" shape="1.60,3.20 1.60,392.80"/>
    </edge>
    <edge id="A0B0" from="A0" to="B0" priority="-1">
        <lane id="A0B0_0" index="0" speed="13.89" length="389.60" shape="3.20,-1.60 392.80,-1.60"/>
    </edge>
    <edge id="A1A0" from="A1" to="A0" priority="-1">
        <lane id="A1A0_0" index="0" speed="13.89" length="389.60" shape="-1.60,392.80 -1.60,3.20"/>
    </edge>
    <edge id="A1A2" from="A1" to="A2" priority="-1">
        <lane id="A1A2_0" index="0" speed="13.89" length="389.60" shape="1.60,407.20 1.60,796.80"/>
    </edge>
    <edge id="A1B1" from="A1" to="B1" priority="-1">
        <lane id="A1B1_0" index="0" speed="13.89" length="385.60" shape="7.20,398.40 392.80,398.40"/>
    </edge>
    <edge id="A2A1" from="A2" to="A1" priority="-1">
        <lane id="A2A1_0" index="0" speed="13.89" length="389.60" shape="-1.60,796.80 -1.60,407.20"/>
    </edge>
    <edge id="A2B2" from="A2" to="B2" priority="-1">
        <lane id="A2B2_0" index="0" speed="13.89" length="389.60" shape="3.20,798.40 392.80,798.40"/>
    </edge>
    <edge id="B0A0" from="B0" to="A0" priority="-1">
        <lane id="B0A0_0" index="0" speed="13.89" length="389.60" shape="392.80,1.60 3.20,1.60"/>
    </edge>
    <edge id="B0B1" from="B0" to="B1" priority="-1">
        <lane id="B0B1_0" index="0" speed="13.89" length="385.60" shape="401.60,7.20 401.60,392.80"/>
    </edge>
    <edge id="B0C0" from="B0" to="C0" priority="-1">
        <lane id="B0C0_0" index="0" speed="13.89" length="385.60" shape="407.20,-1.60 792.80,-1.60"/>
    </edge>
    <edge id="B1A1" from="B1" to="A1" priority="-1">
        <lane id="B1A1_0" index="0" speed="13.89" length="385.60" shape="392.80,401.60 7.20,401.60"/>
    </edge>
    <edge id="B1B0" from="B1" to="B0" priority="-1">
        <lane id="B1B0_0" index="0" speed="13.89" length="385.60" shape="398.40,392.80 398.40,7.20"/>
    </edge>
    <edge id="B1B2" from="B1" to="B2" priority="-1">
        <lane id="B1B2_0" index="0" speed="13.89" length="385.60" shape="401.60,407.20 401.60,792.80"/>
    </edge>
    <edge id="B1C1" from="B1" to="C1" priority="-1">
        <lane id="B1C1_0" index="0" speed="13.89" length="385.60" shape="407.20,398.40 792.80,398.40"/>
    </edge>
    <edge id="B2A2" from="B2" to="A2" priority="-1">
        <lane id="B2A2_0" index="0" speed="13.89" length="389.60" shape="392.80,801.60 3.20,801.60"/>
    </edge>
    <edge id="B2B1" from="B2" to="B1" priority="-1">
        <lane id="B2B1_0" index="0" speed="13.89" length="385.60" shape="398.40,792.80 398.40,407.20"/>
    </edge>
    <edge id="B2C2" from="B2" to="C2" priority="-1">
        <lane id="B2C2_0" index="0" speed="13.89" length="385.60" shape="407.20,798.40 792.80,798.40"/>
    </edge>
    <edge id="C0B0" from="C0" to="B0" priority="-1">
        <lane id="C0B0_0" index="0" speed="13.89" length="385.60" shape="792.80,1.60 407.20,1.60"/>
    </edge>
    <edge id="C0C1" from="C0" to="C1" priority="-1">
        <lane id="C0C1_0" index="0" speed="13.89" length="385.60" shape="801.60,7.20 801.60,392.80"/>
    </edge>
    <edge id="C0D0" from="C0" to="D0" priority="-1">
        <lane id="C0D0_0" index="0" speed="13.89" length="389.60" shape="807.20,-1.60 1196.80,-1.60"/>
    </edge>
    <edge id="C1B1" from="C1" to="B1" priority="-1">
        <lane id="C1B1_0" index="0" speed="13.89" length="385.60" shape="792.80,401.60 407.20,401.60"/>
    </edge>
    <edge id="C1C0" from="C1" to="C0" priority="-1">
        <lane id="C1C0_0" index="0" speed="13.89" length="385.60" shape="798.40,392.80 798.40,7.20"/>
    </edge>
    <edge id="C1C2" from="C1" to="C2" priority="-1">
        <lane id="C1C2_0" index="0" speed="13.89" length="385.60" shape="801.60,407.20 801.60,792.80"/>
    </edge>
    <edge id="C1D1" from="C1" to="D1" priority="-1">
        <lane id="C1D1_0" index="0" speed="13.89" length="385.60" shape="807.20,398.40 1192.80,398.40"/>
    </edge>
    <edge id="C2B2" from="C2" to="B2" priority="-1">
        <lane id="C2B2_0" index="0" speed="13.89" length="385.60" shape="792.80,801.60 407.20,801.60"/>
    </edge>
    <edge id="C2C1" from="C2" to="C1" priority="-1">
        <lane id="C2C1_0" index="0" speed="13.89" length="385.60" shape="798.40,792.80 798.40,407.20"/>
    </edge>
    <edge id="C2D2" from="C2" to="D2" priority="-1">
        <lane id="C2D2_0" index="0" speed="13.89" length="389.60" shape="807.20,798.40 1196.80,798.40"/>
    </edge>
    <edge id="D0C0" from="D0" to="C0" priority="-1">
        <lane id="D0C0_0" index="0" speed="13.89" length="389.60" shape="1196.80,1.60 807.20,1.60"/>
    </edge>
    <edge id="D0D1" from="D0" to="D1" priority="-1">
        <lane id="D0D1_0" index="0" speed="13.89" length="389.60" shape="1201.60,3.20 1201.60,392.80"/>
    </edge>
    <edge id="D1C1" from="D1" to="C1" priority="-1">
        <lane id="D1C1_0" index="0" speed="13.89" length="385.60" shape="1192.80,401.60 807.20,401.60"/>
    </edge>
    <edge id="D1D0" from="D1" to="D0" priority="-1">
        <lane id="D1D0_0" index="0" speed="13.89" length="389.60" shape="1198.40,392.80 1198.40,3.20"/>
    </edge>
    <edge id="D1D2" from="D1" to="D2" priority="-1">
        <lane id="D1D2_0" index="0" speed="13.89" length="389.60" shape="1201.60,407.20 1201.60,796.80"/>
    </edge>
    <edge id="D2C2" from="D2" to="C2" priority="-1">
        <lane id="D2C2_0" index="0" speed="13.89" length="389.60" shape="1196.80,801.60 807.20,801.60"/>
    </edge>
    <edge id="D2D1" from="D2" to="D1" priority="-1">
        <lane id="D2D1_0" index="0" speed="13.89" length="389.60" shape="1198.40,796.80 1198.40,407.20"/>
    </edge>

    <tlLogic id="B1" type="static" programID="0" offset="0">
        <phase duration="42" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yyyrrryyyrrr"/>
        <phase duration="42" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="C1" type="static" programID="0" offset="0">
        <phase duration="42" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yyyrrryyyrrr"/>
        <phase duration="42" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryyyrrryyy"/>
    </tlLogic>

    <junction id="A0" type="priority" x="0.00" y="0.00" incLanes="A1A0_0 B0A0_0" intLanes=":A0_0_0 :A0_1_0" shape="-3.20,3.20 3.20,3.20 3.20,-3.20 -0.36,-2.49 -1.60,-1.60 -2.49,-0.36 -3.02,1.24">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="A1" type="priority" x="0.00" y="400.00" incLanes="A2A1_0 B1A1_0 A0A1_0" intLanes=":A1_0_0 :A1_6_0 :A1_2_0 :A1_3_0 :A1_4_0 :A1_5_0" shape="-3.20,407.20 3.20,407.20 3.64,404.98 4.20,404.20 4.98,403.64 5.98,403.31 7.20,403.20 7.20,396.80 4.98,396.36 4.20,395.80 3.64,395.02 3.31,394.02 3.20,392.80 -3.20,392.80">
        <request index="0" response="000000" foes="001000" cont="0"/>
        <request index="1" response="110000" foes="111000" cont="1"/>
        <request index="2" response="100000" foes="100000" cont="0"/>
        <request index="3" response="100011" foes="100011" cont="0"/>
        <request index="4" response="000000" foes="000010" cont="0"/>
        <request index="5" response="000000" foes="001110" cont="0"/>
    </junction>
    <junction id="A2" type="priority" x="0.00" y="800.00" incLanes="B2A2_0 A1A2_0" intLanes=":A2_0_0 :A2_1_0" shape="3.20,803.20 3.20,796.80 -3.20,796.80 -2.49,800.36 -1.60,801.60 -0.36,802.49 1.24,803.02">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="B0" type="priority" x="400.00" y="0.00" incLanes="B1B0_0 C0B0_0 A0B0_0" intLanes=":B0_0_0 :B0_1_0 :B0_2_0 :B0_3_0 :B0_4_0 :B0_6_0" shape="396.80,7.20 403.20,7.20 403.64,4.98 404.20,4.20 404.98,3.64 405.98,3.31 407.20,3.20 407.20,-3.20 392.80,-3.20 392.80,3.20 395.02,3.64 395.80,4.20 396.36,4.98 396.69,5.98">
        <request index="0" response="001000" foes="001000" cont="0"/>
        <request index="1" response="111000" foes="111000" cont="0"/>
        <request index="2" response="000000" foes="100000" cont="0"/>
        <request index="3" response="000000" foes="100011" cont="0"/>
        <request index="4" response="000000" foes="000010" cont="0"/>
        <request index="5" response="001100" foes="001110" cont="1"/>
    </junction>
    <junction id="B1" type="traffic_light" x="400.00" y="400.00" incLanes="B2B1_0 C1B1_0 B0B1_0 A1B1_0" intLanes=":B1_0_0 :B1_1_0 :B1_12_0 :B1_3_0 :B1_4_0 :B1_13_0 :B1_6_0 :B1_7_0 :B1_14_0 :B1_9_0 :B1_10_0 :B1_15_0" shape="396.80,407.20 403.20,407.20 403.64,404.98 404.20,404.20 404.98,403.64 405.98,403.31 407.20,403.20 407.20,396.80 404.98,396.36 404.20,395.80 403.64,395.02 403.31,394.02 403.20,392.80 396.80,392.80 396.36,395.02 395.80,395.80 395.02,396.36 394.02,396.69 392.80,396.80 392.80,403.20 395.02,403.64 395.80,404.20 396.36,404.98 396.69,405.98">
        <request index="0"  response="000000000000" foes="000100010000" cont="0"/>
        <request index="1"  response="100000100000" foes="111100110000" cont="0"/>
        <request index="2"  response="100011100000" foes="110111110000" cont="1"/>
        <request index="3"  response="000010000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000110000111" foes="100110000111" cont="0"/>
        <request index="5"  response="011110000110" foes="111110000110" cont="1"/>
        <request index="6"  response="000000000000" foes="010000000100" cont="0"/>
        <request index="7"  response="100000100000" foes="110000111100" cont="0"/>
        <request index="8"  response="100000100111" foes="110000110111" cont="1"/>
        <request index="9"  response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110111110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="B2" type="priority" x="400.00" y="800.00" incLanes="C2B2_0 B1B2_0 A2B2_0" intLanes=":B2_0_0 :B2_6_0 :B2_2_0 :B2_3_0 :B2_4_0 :B2_5_0" shape="407.20,803.20 407.20,796.80 404.98,796.36 404.20,795.80 403.64,795.02 403.31,794.02 403.20,792.80 396.80,792.80 396.36,795.02 395.80,795.80 395.02,796.36 394.02,796.69 392.80,796.80 392.80,803.20">
        <request index="0" response="000000" foes="001000" cont="0"/>
        <request index="1" response="110000" foes="111000" cont="1"/>
        <request index="2" response="100000" foes="100000" cont="0"/>
        <request index="3" response="100011" foes="100011" cont="0"/>
        <request index="4" response="000000" foes="000010" cont="0"/>
        <request index="5" response="000000" foes="001110" cont="0"/>
    </junction>
    <junction id="C0" type="priority" x="800.00" y="0.00" incLanes="C1C0_0 D0C0_0 B0C0_0" intLanes=":C0_0_0 :C0_1_0 :C0_2_0 :C0_3_0 :C0_4_0 :C0_6_0" shape="796.80,7.20 803.20,7.20 803.64,4.98 804.20,4.20 804.98,3.64 805.98,3.31 807.20,3.20 807.20,-3.20 792.80,-3.20 792.80,3.20 795.02,3.64 795.80,4.20 796.36,4.98 796.69,5.98">
        <request index="0" response="001000" foes="001000" cont="0"/>
        <request index="1" response="111000" foes="111000" cont="0"/>
        <request index="2" response="000000" foes="100000" cont="0"/>
        <request index="3" response="000000" foes="100011" cont="0"/>
        <request index="4" response="000000" foes="000010" cont="0"/>
        <request index="5" response="001100" foes="001110" cont="1"/>
    </junction>
    <junction id="C1" type="traffic_light" x="800.00" y="400.00" incLanes="C2C1_0 D1C1_0 C0C1_0 B1C1_0" intLanes=":C1_0_0 :C1_1_0 :C1_12_0 :C1_3_0 :C1_4_0 :C1_13_0 :C1_6_0 :C1_7_0 :C1_14_0 :C1_9_0 :C1_10_0 :C1_15_0" shape="796.80,407.20 803.20,407.20 803.64,404.98 804.20,404.20 804.98,403.64 805.98,403.31 807.20,403.20 807.20,396.80 804.98,396.36 804.20,395.80 803.64,395.02 803.31,394.02 803.20,392.80 796.80,392.80 796.36,395.02 795.80,395.80 795.02,396.36 794.02,396.69 792.80,396.80 792.80,403.20 795.02,403.64 795.80,404.20 796.36,404.98 796.69,405.98">
        <request index="0"  response="000000000000" foes="000100010000" cont="0"/>
        <request index="1"  response="100000100000" foes="111100110000" cont="0"/>
        <request index="2"  response="100011100000" foes="110111110000" cont="1"/>
        <request index="3"  response="000010000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000110000111" foes="100110000111" cont="0"/>
        <request index="5"  response="011110000110" foes="111110000110" cont="1"/>
        <request index="6"  response="000000000000" foes="010000000100" cont="0"/>
        <request index="7"  response="100000100000" foes="110000111100" cont="0"/>
        <request index="8"  response="100000100111" foes="110000110111" cont="1"/>
        <request index="9"  response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110111110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="C2" type="priority" x="800.00" y="800.00" incLanes="D2C2_0 C1C2_0 B2C2_0" intLanes=":C2_0_0 :C2_6_0 :C2_2_0 :C2_3_0 :C2_4_0 :C2_5_0" shape="807.20,803.20 807.20,796.80 804.98,796.36 804.20,795.80 803.64,795.02 803.31,794.02 803.20,792.80 796.80,792.80 796.36,795.02 795.80,795.80 795.02,796.36 794.02,796.69 792.80,796.80 792.80,803.20">
        <request index="0" response="000000" foes="001000" cont="0"/>
        <request index="1" response="110000" foes="111000" cont="1"/>
        <request index="2" response="100000" foes="100000" cont="0"/>
        <request index="3" response="100011" foes="100011" cont="0"/>
        <request index="4" response="000000" foes="000010" cont="0"/>
        <request index="5" response="000000" foes="001110" cont="0"/>
    </junction>
    <junction id="D0" type="priority" x="1200.00" y="0.00" incLanes="D1D0_0 C0D0_0" intLanes=":D0_0_0 :D0_1_0" shape="1196.80,3.20 1203.20,3.20 1202.49,-0.36 1201.60,-1.60 1200.36,-2.49 1198.76,-3.02 1196.80,-3.20">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="D1" type="priority" x="1200.00" y="400.00" incLanes="D2D1_0 D0D1_0 C1D1_0" intLanes=":D1_0_0 :D1_1_0 :D1_2_0 :D1_6_0 :D1_4_0 :D1_5_0" shape="1196.80,407.20 1203.20,407.20 1203.20,392.80 1196.80,392.80 1196.36,395.02 1195.80,395.80 1195.02,396.36 1194.02,396.69 1192.80,396.80 1192.80,403.20 1195.02,403.64 1195.80,404.20 1196.36,404.98 1196.69,405.98">
        <request index="0" response="000000" foes="001000" cont="0"/>
        <request index="1" response="000000" foes="111000" cont="0"/>
        <request index="2" response="000000" foes="100000" cont="0"/>
        <request index="3" response="000011" foes="100011" cont="1"/>
        <request index="4" response="000010" foes="000010" cont="0"/>
        <request index="5" response="001110" foes="001110" cont="0"/>
    </junction>
    <junction id="D2" type="priority" x="1200.00" y="800.00" incLanes="D1D2_0 C2D2_0" intLanes=":D2_0_0 :D2_1_0" shape="1203.20,796.80 1196.80,796.80 1196.80,803.20 1200.36,802.49 1201.60,801.60 1202.49,800.36 1203.02,798.76">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>

    <junction id=":A1_6_0" type="internal" x="-0.96" y="403.20" incLanes=":A1_1_0 A0A1_0" intLanes=":A1_3_0 :A1_4_0 :A1_5_0"/>
    <junction id=":B0_6_0" type="internal" x="396.80" y="-0.96" incLanes=":B0_5_0 C0B0_0" intLanes=":B0_1_0 :B0_2_0 :B0_3_0"/>
    <junction id=":B1_12_0" type="internal" x="399.04" y="403.20" incLanes=":B1_2_0 B0B1_0" intLanes=":B1_4_0 :B1_5_0 :B1_6_0 :B1_7_0 :B1_10_0 :B1_11_0"/>
    <junction id=":B1_13_0" type="internal" x="403.20" y="400.96" incLanes=":B1_5_0 A1B1_0" intLanes=":B1_1_0 :B1_2_0 :B1_7_0 :B1_8_0 :B1_9_0 :B1_10_0"/>
    <junction id=":B1_14_0" type="internal" x="400.96" y="396.80" incLanes=":B1_8_0 B2B1_0" intLanes=":B1_0_0 :B1_1_0 :B1_4_0 :B1_5_0 :B1_10_0 :B1_11_0"/>
    <junction id=":B1_15_0" type="internal" x="396.80" y="399.04" incLanes=":B1_11_0 C1B1_0" intLanes=":B1_1_0 :B1_2_0 :B1_3_0 :B1_4_0 :B1_7_0 :B1_8_0"/>
    <junction id=":B2_6_0" type="internal" x="403.20" y="800.96" incLanes=":B2_1_0 A2B2_0" intLanes=":B2_3_0 :B2_4_0 :B2_5_0"/>
    <junction id=":C0_6_0" type="internal" x="796.80" y="-0.96" incLanes=":C0_5_0 D0C0_0" intLanes=":C0_1_0 :C0_2_0 :C0_3_0"/>
    <junction id=":C1_12_0" type="internal" x="799.04" y="403.20" incLanes=":C1_2_0 C0C1_0" intLanes=":C1_4_0 :C1_5_0 :C1_6_0 :C1_7_0 :C1_10_0 :C1_11_0"/>
    <junction id=":C1_13_0" type="internal" x="803.20" y="400.96" incLanes=":C1_5_0 B1C1_0" intLanes=":C1_1_0 :C1_2_0 :C1_7_0 :C1_8_0 :C1_9_0 :C1_10_0"/>
    <junction id=":C1_14_0" type="internal" x="800.96" y="396.80" incLanes=":C1_8_0 C2C1_0" intLanes=":C1_0_0 :C1_1_0 :C1_4_0 :C1_5_0 :C1_10_0 :C1_11_0"/>
    <junction id=":C1_15_0" type="internal" x="796.80" y="399.04" incLanes=":C1_11_0 D1C1_0" intLanes=":C1_1_0 :C1_2_0 :C1_3_0 :C1_4_0 :C1_7_0 :C1_8_0"/>
    <junction id=":C2_6_0" type="internal" x="803.20" y="800.96" incLanes=":C2_1_0 B2C2_0" intLanes=":C2_3_0 :C2_4_0 :C2_5_0"/>
    <junction id=":D1_6_0" type="internal" x="1200.96" y="396.80" incLanes=":D1_3_0 D2D1_0" intLanes=":D1_0_0 :D1_1_0 :D1_5_0"/>

    <connection from="A0A1" to="A1B1" fromLane="0" toLane="0" via=":A1_4_0" dir="r" state="M"/>
    <connection from="A0A1" to="A1A2" fromLane="0" toLane="0" via=":A1_5_0" dir="s" state="M"/>
    <connection from="A0B0" to="B0C0" fromLane="0" toLane="0" via=":B0_4_0" dir="s" state="M"/>
    <connection from="A0B0" to="B0B1" fromLane="0" toLane="0" via=":B0_5_0" dir="l" state="m"/>
    <connection from="A1A0" to="A0B0" fromLane="0" toLane="0" via=":A0_0_0" dir="l" state="M"/>
    <connection from="A1A2" to="A2B2" fromLane="0" toLane="0" via=":A2_1_0" dir="r" state="M"/>
    <connection from="A1B1" to="B1B0" fromLane="0" toLane="0" via=":B1_9_0" tl="B1" linkIndex="9" dir="r" state="o"/>
    <connection from="A1B1" to="B1C1" fromLane="0" toLane="0" via=":B1_10_0" tl="B1" linkIndex="10" dir="s" state="o"/>
    <connection from="A1B1" to="B1B2" fromLane="0" toLane="0" via=":B1_11_0" tl="B1" linkIndex="11" dir="l" state="o"/>
    <connection from="A2A1" to="A1A0" fromLane="0" toLane="0" via=":A1_0_0" dir="s" state="M"/>
    <connection from="A2A1" to="A1B1" fromLane="0" toLane="0" via=":A1_1_0" dir="l" state="m"/>
    <connection from="A2B2" to="B2B1" fromLane="0" toLane="0" via=":B2_4_0" dir="r" state="M"/>
    <connection from="A2B2" to="B2C2" fromLane="0" toLane="0" via=":B2_5_0" dir="s" state="M"/>
    <connection from="B0A0" to="A0A1" fromLane="0" toLane="0" via=":A0_1_0" dir="r" state="M"/>
    <connection from="B0B1" to="B1C1" fromLane="0" toLane="0" via=":B1_6_0" tl="B1" linkIndex="6" dir="r" state="O"/>
    <connection from="B0B1" to="B1B2" fromLane="0" toLane="0" via=":B1_7_0" tl="B1" linkIndex="7" dir="s" state="O"/>
    <connection from="B0B1" to="B1A1" fromLane="0" toLane="0" via=":B1_8_0" tl="B1" linkIndex="8" dir="l" state="o"/>
    <connection from="B0C0" to="C0D0" fromLane="0" toLane="0" via=":C0_4_0" dir="s" state="M"/>
    <connection from="B0C0" to="C0C1" fromLane="0" toLane="0" via=":C0_5_0" dir="l" state="m"/>
    <connection from="B1A1" to="A1A2" fromLane="0" toLane="0" via=":A1_2_0" dir="r" state="m"/>
    <connection from="B1A1" to="A1A0" fromLane="0" toLane="0" via=":A1_3_0" dir="l" state="m"/>
    <connection from="B1B0" to="B0A0" fromLane="0" toLane="0" via=":B0_0_0" dir="r" state="m"/>
    <connection from="B1B0" to="B0C0" fromLane="0" toLane="0" via=":B0_1_0" dir="l" state="m"/>
    <connection from="B1B2" to="B2C2" fromLane="0" toLane="0" via=":B2_2_0" dir="r" state="m"/>
    <connection from="B1B2" to="B2A2" fromLane="0" toLane="0" via=":B2_3_0" dir="l" state="m"/>
    <connection from="B1C1" to="C1C0" fromLane="0" toLane="0" via=":C1_9_0" tl="C1" linkIndex="9" dir="r" state="o"/>
    <connection from="B1C1" to="C1D1" fromLane="0" toLane="0" via=":C1_10_0" tl="C1" linkIndex="10" dir="s" state="o"/>
    <connection from="B1C1" to="C1C2" fromLane="0" toLane="0" via=":C1_11_0" tl="C1" linkIndex="11" dir="l" state="o"/>
    <connection from="B2A2" to="A2A1" fromLane="0" toLane="0" via=":A2_0_0" dir="l" state="M"/>
    <connection from="B2B1" to="B1A1" fromLane="0" toLane="0" via=":B1_0_0" tl="B1" linkIndex="0" dir="r" state="O"/>
    <connection from="B2B1" to="B1B0" fromLane="0" toLane="0" via=":B1_1_0" tl="B1" linkIndex="1" dir="s" state="O"/>
    <connection from="B2B1" to="B1C1" fromLane="0" toLane="0" via=":B1_2_0" tl="B1" linkIndex="2" dir="l" state="o"/>
    <connection from="B2C2" to="C2C1" fromLane="0" toLane="0" via=":C2_4_0" dir="r" state="M"/>
    <connection from="B2C2" to="C2D2" fromLane="0" toLane="0" via=":C2_5_0" dir="s" state="M"/>
    <connection from="C0B0" to="B0B1" fromLane="0" toLane="0" via=":B0_2_0" dir="r" state="M"/>
    <connection from="C0B0" to="B0A0" fromLane="0" toLane="0" via=":B0_3_0" dir="s" state="M"/>
    <connection from="C0C1" to="C1D1" fromLane="0" toLane="0" via=":C1_6_0" tl="C1" linkIndex="6" dir="r" state="O"/>
    <connection from="C0C1" to="C1C2" fromLane="0" toLane="0" via=":C1_7_0" tl="C1" linkIndex="7" dir="s" state="O"/>
    <connection from="C0C1" to="C1B1" fromLane="0" toLane="0" via=":C1_8_0" tl="C1" linkIndex="8" dir="l" state="o"/>
    <connection from="C0D0" to="D0D1" fromLane="0" toLane="0" via=":D0_1_0" dir="l" state="M"/>
    <connection from="C1B1" to="B1B2" fromLane="0" toLane="0" via=":B1_3_0" tl="B1" linkIndex="3" dir="r" state="o"/>
    <connection from="C1B1" to="B1A1" fromLane="0" toLane="0" via=":B1_4_0" tl="B1" linkIndex="4" dir="s" state="o"/>
    <connection from="C1B1" to="B1B0" fromLane="0" toLane="0" via=":B1_5_0" tl="B1" linkIndex="5" dir="l" state="o"/>
    <connection from="C1C0" to="C0B0" fromLane="0" toLane="0" via=":C0_0_0" dir="r" state="m"/>
    <connection from="C1C0" to="C0D0" fromLane="0" toLane="0" via=":C0_1_0" dir="l" state="m"/>
    <connection from="C1C2" to="C2D2" fromLane="0" toLane="0" via=":C2_2_0" dir="r" state="m"/>
    <connection from="C1C2" to="C2B2" fromLane="0" toLane="0" via=":C2_3_0" dir="l" state="m"/>
    <connection from="C1D1" to="D1D0" fromLane="0" toLane="0" via=":D1_4_0" dir="r" state="m"/>
    <connection from="C1D1" to="D1D2" fromLane="0" toLane="0" via=":D1_5_0" dir="l" state="m"/>
    <connection from="C2B2" to="B2A2" fromLane="0" toLane="0" via=":B2_0_0" dir="s" state="M"/>
    <connection from="C2B2" to="B2B1" fromLane="0" toLane="0" via=":B2_1_0" dir="l" state="m"/>
    <connection from="C2C1" to="C1B1" fromLane="0" toLane="0" via=":C1_0_0" tl="C1" linkIndex="0" dir="r" state="O"/>
    <connection from="C2C1" to="C1C0" fromLane="0" toLane="0" via=":C1_1_0" tl="C1" linkIndex="1" dir="s" state="O"/>
    <connection from="C2C1" to="C1D1" fromLane="0" toLane="0" via=":C1_2_0" tl="C1" linkIndex="2" dir="l" state="o"/>
    <connection from="C2D2" to="D2D1" fromLane="0" toLane="0" via=":D2_1_0" dir="r" state="M"/>
    <connection from="D0C0" to="C0C1" fromLane="0" toLane="0" via=":C0_2_0" dir="r" state="M"/>
    <connection from="D0C0" to="C0B0" fromLane="0" toLane="0" via=":C0_3_0" dir="s" state="M"/>
    <connection from="D0D1" to="D1D2" fromLane="0" toLane="0" via=":D1_2_0" dir="s" state="M"/>
    <connection from="D0D1" to="D1C1" fromLane="0" toLane="0" via=":D1_3_0" dir="l" state="m"/>
    <connection from="D1C1" to="C1C2" fromLane="0" toLane="0" via=":C1_3_0" tl="C1" linkIndex="3" dir="r" state="o"/>
    <connection from="D1C1" to="C1B1" fromLane="0" toLane="0" via=":C1_4_0" tl="C1" linkIndex="4" dir="s" state="o"/>
    <connection from="D1C1" to="C1C0" fromLane="0" toLane="0" via=":C1_5_0" tl="C1" linkIndex="5" dir="l" state="o"/>
    <connection from="D1D0" to="D0C0" fromLane="0" toLane="0" via=":D0_0_0" dir="r" state="M"/>
    <connection from="D1D2" to="D2C2" fromLane="0" toLane="0" via=":D2_0_0" dir="l" state="M"/>
    <connection from="D2C2" to="C2B2" fromLane="0" toLane="0" via=":C2_0_0" dir="s" state="M"/>
    <connection from="D2C2" to="C2C1" fromLane="0" toLane="0" via=":C2_1_0" dir="l" state="m"/>
    <connection from="D2D1" to="D1C1" fromLane="0" toLane="0" via=":D1_0_0" dir="r" state="M"/>
    <connection from="D2D1" to="D1D0" fromLane="0" toLane="0" via=":D1_1_0" dir="s" state="M"/>

    <connection from=":A0_0" to="A0B0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":A0_1" to="A0A1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":A1_0" to="A1A0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A1_1" to="A1B1" fromLane="0" toLane="0" via=":A1_6_0" dir="l" state="m"/>
    <connection from=":A1_6" to="A1B1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":A1_2" to="A1A2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":A1_3" to="A1A0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":A1_4" to="A1B1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":A1_5" to="A1A2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A2_0" to="A2A1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":A2_1" to="A2B2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B0_0" to="B0A0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B0_1" to="B0C0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B0_2" to="B0B1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B0_3" to="B0A0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B0_4" to="B0C0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B0_5" to="B0B1" fromLane="0" toLane="0" via=":B0_6_0" dir="l" state="m"/>
    <connection from=":B0_6" to="B0B1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B1_0" to="B1A1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B1_1" to="B1B0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B1_2" to="B1C1" fromLane="0" toLane="0" via=":B1_12_0" dir="l" state="m"/>
    <connection from=":B1_12" to="B1C1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B1_3" to="B1B2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B1_4" to="B1A1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B1_5" to="B1B0" fromLane="0" toLane="0" via=":B1_13_0" dir="l" state="m"/>
    <connection from=":B1_13" to="B1B0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B1_6" to="B1C1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B1_7" to="B1B2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B1_8" to="B1A1" fromLane="0" toLane="0" via=":B1_14_0" dir="l" state="m"/>
    <connection from=":B1_14" to="B1A1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B1_9" to="B1B0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B1_10" to="B1C1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B1_11" to="B1B2" fromLane="0" toLane="0" via=":B1_15_0" dir="l" state="m"/>
    <connection from=":B1_15" to="B1B2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B2_0" to="B2A2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B2_1" to="B2B1" fromLane="0" toLane="0" via=":B2_6_0" dir="l" state="m"/>
    <connection from=":B2_6" to="B2B1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B2_2" to="B2C2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B2_3" to="B2A2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B2_4" to="B2B1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B2_5" to="B2C2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C0_0" to="C0B0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C0_1" to="C0D0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C0_2" to="C0C1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C0_3" to="C0B0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C0_4" to="C0D0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C0_5" to="C0C1" fromLane="0" toLane="0" via=":C0_6_0" dir="l" state="m"/>
    <connection from=":C0_6" to="C0C1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C1_0" to="C1B1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C1_1" to="C1C0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C1_2" to="C1D1" fromLane="0" toLane="0" via=":C1_12_0" dir="l" state="m"/>
    <connection from=":C1_12" to="C1D1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C1_3" to="C1C2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C1_4" to="C1B1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C1_5" to="C1C0" fromLane="0" toLane="0" via=":C1_13_0" dir="l" state="m"/>
    <connection from=":C1_13" to="C1C0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C1_6" to="C1D1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C1_7" to="C1C2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C1_8" to="C1B1" fromLane="0" toLane="0" via=":C1_14_0" dir="l" state="m"/>
    <connection from=":C1_14" to="C1B1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C1_9" to="C1C0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C1_10" to="C1D1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C1_11" to="C1C2" fromLane="0" toLane="0" via=":C1_15_0" dir="l" state="m"/>
    <connection from=":C1_15" to="C1C2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C2_0" to="C2B2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C2_1" to="C2C1" fromLane="0" toLane="0" via=":C2_6_0" dir="l" state="m"/>
    <connection from=":C2_6" to="C2C1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C2_2" to="C2D2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C2_3" to="C2B2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C2_4" to="C2C1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C2_5" to="C2D2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D0_0" to="D0C0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D0_1" to="D0D1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D1_0" to="D1C1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D1_1" to="D1D0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D1_2" to="D1D2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D1_3" to="D1C1" fromLane="0" toLane="0" via=":D1_6_0" dir="l" state="m"/>
    <connection from=":D1_6" to="D1C1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D1_4" to="D1D0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D1_5" to="D1D2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D2_0" to="D2C2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D2_1" to="D2D1" fromLane="0" toLane="0" dir="r" state="M"/>

</net>
