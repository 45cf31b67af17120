val leaked = secret
