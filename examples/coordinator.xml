<coordinator-app xmlns="uri:oozie:coordinator:0.4" name="daily-sales" frequency="${coord:days(1)}"
                 start="2024-01-01T08:00Z" end="2025-01-01T08:00Z" timezone="UTC">
  <datasets>
    <dataset name="orders" frequency="${coord:days(1)}" initial-instance="2024-01-01T08:00Z" timezone="UTC">
      <uri-template>${root}/orders/${YEAR}-${MONTH}-${DAY}</uri-template>
    </dataset>
  </datasets>
  <input-events>
    <data-in name="yesterday" dataset="orders">
      <instance>${coord:current(-1)}</instance>
    </data-in>
  </input-events>
  <action>
    <workflow>
      <app-path>${root}/apps/sales</app-path>
      <configuration>
        <property><name>input</name><value>${coord:dataIn('yesterday')}</value></property>
        <property><name>owner</name><value>${coord:user()}</value></property>
      </configuration>
    </workflow>
  </action>
</coordinator-app>
