---
name: Zoë # comment
port: 8080
ratio: .5
dry-run: yes
tags:
  - a
  - b
headers: { X-Id: 1 }
db:
  host: h
  port: 5
note: ~
