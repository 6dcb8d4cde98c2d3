name: 1.10
port: 010
id: 9007199254740993
since: 2024-01-31
tags: [01234, no, 1e3, "a, b"]
free: 1.10
either: 5
