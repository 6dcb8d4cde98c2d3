headers: &shared
  host: h
db:
  <<: *shared
  port: 5
name: |
  two
  lines
note: >-
  one
  line
tags:
