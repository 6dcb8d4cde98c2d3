{ name: two words, tags: [a, b] }
