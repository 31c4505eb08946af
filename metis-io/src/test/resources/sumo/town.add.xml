<additional>
    <vType id="bus" vClass="bus"/>
    <busStop id="market" lane="BE_0" startPos="40" endPos="80"/>
    <parkingArea id="garage" lane="HI_0" startPos="20" endPos="60" roadsideCapacity="9"/>
    <taz id="west" edges="AD"/>
    <taz id="east">
        <tazSource id="FC" weight="1"/>
        <tazSink id="FI" weight="1"/>
    </taz>
</additional>
