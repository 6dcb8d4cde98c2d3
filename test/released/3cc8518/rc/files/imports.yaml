$import: [plain.json, base/shared.toml]
port: 9000
headers: { own: 2 }
