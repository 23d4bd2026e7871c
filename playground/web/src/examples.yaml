# The examples of the page. The engine's tests check that each gives its result, and has findings of just the kinds listed.

- name: Rules and templates
  examples:
    - title: A first rule
      note: Does this order ship for free? Change the rule or its variables, and the answer follows as you type.
      source: ${order.price * order.quantity > 100 && (customer.tier == 'gold' || order.gift)}
      variables: |-
        order:
          price: 42.5
          quantity: 3
          gift: false
        customer:
          name: Ada
          tier: gold
      result: "true"
    - title: A text template
      note: Text outside ${ } is kept as it is. A path through something missing is null, and ?? gives a default.
      source: |-
        Hello ${user.nickname ?? user.name}, you have ${inbox.size()} new ${inbox.size() == 1 ? 'message' : 'messages'}.
      variables: |-
        {
          "user": {"name": "Ada"},
          "inbox": ["Invoice", "Welcome"]
        }
      result: Hello Ada, you have 2 new messages.
    - title: Lists and lambdas
      note: Streams filter, map and sum. An expression that stands alone may leave out its ${ }.
      source: items.stream().filter(i -> i.stock > 0).map(i -> i.name).toList()
      variables: |-
        items:
          - {name: Tea, stock: 12}
          - {name: Coffee, stock: 0}
          - {name: Cocoa, stock: 3}
      result: "[Tea, Cocoa]"
    - title: Exact money
      note: With Decimals ticked, the variables are exact. Untick it to see what a Double makes of the same sum.
      source: ${price * quantity + shipping}
      decimal: true
      variables: |-
        price: 19.90
        quantity: 3
        shipping: 4.10
      result: "63.80"

- name: Mistakes
  examples:
    - title: Typos and their fixes
      note: Mistakes are underlined as you type, also in a branch that does not run. Press Fix to take the hint.
      source: ${age >= 18 || contry == 'NO' && name.startWith('A')}
      variables: |-
        name: Ada
        age: 36
        country: "NO"
      result: "true"
      findings: [property not found, method not found]
    - title: Legal, but not meant
      note: Some expressions run without an error and still give the wrong answer. Those are underlined in amber.
      source: ${status == 'open' || 'pending'}
      variables: |-
        status: pending
      result: "false"
      findings: [likely slip]
    - title: A runaway expression
      note: This function calls itself for ever. Limits on depth, work and memory turn that into an error.
      source: ${forever = n -> forever(n + 1); forever(0)}
      findings: [limit exceeded]

- name: Camunda and Flowable
  examples:
    - title: A gateway's condition
      note: Process variables are the variables. Under a host, a getter such as getAmount() reads a key of an object.
      host: camunda
      source: ${invoice.getAmount() > 1000 && !execution.getVariable('approved')}
      variables: |-
        invoice:
          amount: 1250
        approved: false
      result: "true"
    - title: A timer's due date
      note: dateTime() is the present, with Joda-Time's methods. A month after 31 January is the last day of February.
      host: camunda
      source: ${dateTime().withDate(2024, 1, 31).plusMonths(months).toString('yyyy-MM-dd')}
      variables: |-
        months: 1
      result: "2024-02-29"
    - title: JSON with Spin
      note: Camunda's S() reads a variable that holds JSON as text.
      host: camunda
      source: ${S(customer).prop('address').prop('city').stringValue()}
      variables: |-
        customer: '{"address": {"city": "Oslo"}}'
      result: Oslo
    - title: Variable functions
      note: Flowable's var functions give an answer also where a variable is not set.
      host: flowable
      source: ${var:getOrDefault(retries, 0) < 3 && var:contains(roles, 'manager')}
      variables: |-
        roles: [clerk, manager]
      result: "true"

- name: Oozie
  examples:
    - title: Yesterday's folder
      note: The variables are the job's properties. Type coord and a colon to see the coordinator's functions.
      host: oozie
      source: ${root}/${coord:formatTime(coord:dateOffset(day, -1, 'DAY'), 'yyyy/MM/dd')}
      variables: |-
        root: /data/logs
        day: 2024-03-01T00:00Z
      result: /data/logs/2024/02/29
    - title: A decision node
      note: Properties are text, and become numbers beside a number. KB, MB and GB are Oozie's constants.
      host: oozie
      source: ${inputSize gt 10 * GB and wf:conf('queue.name') eq 'batch'}
      variables: |-
        inputSize: "12884901888"
        queue.name: batch
      result: "true"

- name: Java web applications
  examples:
    - title: A validation message
      note: The variables are the constraint's attributes and validatedValue. Each {parameter} is filled in first.
      host: validation
      source: |-
        ${formatter.format('%.2f', validatedValue)} is more than {max} ${max == 1 ? 'litre' : 'litres'}
      variables: |-
        validatedValue: 7.456
        max: 5
      result: 7.46 is more than 5 litres
    - title: A JSP page
      note: Edition 2.1 is that of JSP 2.1 and JSF 1.2. It has JSTL's functions, and no calls of methods.
      edition: "2.1"
      source: |-
        ${empty param.q ? 'Search' : fn:toUpperCase(fn:trim(param.q))}
      variables: |-
        param:
          q: " green tea "
      result: GREEN TEA
