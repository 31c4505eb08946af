<routes>
    <trip id="included" depart="7" from="GH" to="FC"/>
</routes>
