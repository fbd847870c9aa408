start: node server.js
url: http://127.0.0.1:4780
vars:
  EMAIL: reader@example.com
  # A real project keeps this in the environment or in .env.
  PASSWORD: example-password
