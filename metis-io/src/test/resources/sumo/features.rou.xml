<routes>
    <vType id="lorry" vClass="truck" length="12" color="red">
        <param key="owner" value="Müller &amp; Söhne"/>
    </vType>
    <vType id="slow" maxSpeed="6"/>
    <vTypeDistribution id="mix">
        <vType id="never" probability="0"/>
        <vType id="always" probability="2"/>
    </vTypeDistribution>
    <route id="line" edges="AB BE EH" color="green">
        <stop busStop="market" until="40"/>
    </route>
    <route id="south" edges="AB BC"/>
    <routeDistribution id="either">
        <route id="unlikely" edges="GH HI" probability="0"/>
        <route refId="south" probability="1"/>
    </routeDistribution>
    <trip id="plain" depart="0" from="AD" to="FC"/>
    <trip id="typed" type="lorry" depart="1.25" from="DE" to="HI" departLane="best" departSpeed="max" color="blue">
        <param key="load" value="sand"/>
    </trip>
    <trip id="drawn" type="mix" depart="2e0" from="AD " to="EH"/>
    <trip id="via" depart="0:00:03" from="AB" to="ED" via="FI HE"/>
    <trip id="stops" type="slow" depart="0:00:00:04" from="AD" to="FC">
        <stop lane="GH_0" endPos="50" duration="5" actType="shopping"/>
        <stop parkingArea="garage" duration="7"/>
    </trip>
    <trip id="onlyStops" depart="5">
        <stop edge="GH" duration="1"/>
        <stop edge="FC" duration="2"/>
    </trip>
    <trip id="oneEdge" depart="6" from="CF" to="CF"/>
    <include href="included.rou.xml"/>
    <trip id="zones" depart="8" fromTaz="west" toTaz="east"/>
    <trip id="junctions" depart="9" fromJunction="A" toJunction="F"/>
    <trip id="viaJunction" depart="10" from="AD" to="FC" viaJunctions="G"/>
    <trip id="points" depart="11" fromXY="100,398" toXY="398,100"/>
    <trip id="lonLat" depart="12" fromLonLat="13.533628,52.344765" toLonLat="13.538087,52.342138"/>
    <vehicle id="own" depart="13"><route edges="AD DG GH HE"/></vehicle>
    <vehicle id="chosen" depart="14" route="either"/>
    <vehicle id="laps" depart="15">
        <route edges="DG GH HE ED" repeat="2" cycleTime="100">
            <stop lane="GH_0" until="60"/>
        </route>
    </vehicle>
    <vehicle id="public" type="bus" line="7" depart="16" route="line"/>
    <person id="walker" depart="17"><walk edges="AD DG"/></person>
    <flow id="number" begin="20" end="120" number="3" from="AD" to="FC"/>
    <flow id="period" begin="21" end="41" period="10" from="GH" to="FC">
        <stop lane="HI_0" until="90"/>
    </flow>
    <flow id="hourly" begin="22" end="60" vehsPerHour="350" from="CB" to="DG"/>
    <flow id="perHour" begin="23" perHour="720" number="2" from="IH" to="DA"/>
    <flow id="certain" begin="24" end="27" probability="1" from="FI" to="HG"/>
    <flow id="none" begin="25" end="30" number="0" from="AD" to="FC"/>
    <flow id="timetable" type="bus" begin="26" end="200" period="0:01:00" route="line"/>
    <interval begin="30" end="50">
        <flow id="inInterval" number="2" from="BA" to="GH"/>
    </interval>
    <flow id="allDay" begin="31" number="2" from="AD" to="FC"/>
    <vehicle id="waiting" depart="triggered"><route edges="CF FI"/></vehicle>
    <person id="driver" depart="35"><ride from="CF" to="FI" lines="waiting"/></person>
</routes>
