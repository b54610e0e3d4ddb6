openapi: 3.0.3
info: { title: Bookshop, version: "1" }
security: [{ staff: [] }]
paths:
  /authors:
    post:
      requestBody: { content: { application/json: { schema: { $ref: "#/components/schemas/Author" } } } }
      responses:
        201:
          {
            description: Added,
            content: { application/json: { schema: { $ref: "#/components/schemas/Author" } } },
          }
        400: { $ref: "#/components/responses/Problem" }
        401: { $ref: "#/components/responses/Problem" }
  /authors/{id}:
    parameters: [{ $ref: "#/components/parameters/Id" }]
    delete:
      responses: { 204: { description: Removed }, 401: { $ref: "#/components/responses/Problem" } }
  /books:
    get:
      security: []
      parameters: [{ name: limit, in: query, schema: { type: integer, minimum: 1, maximum: 100 } }]
      responses:
        200:
          description: The books
          content:
            { application/json: { schema: { type: array, items: { $ref: "#/components/schemas/Book" } } } }
        400: { $ref: "#/components/responses/Problem" }
    post:
      requestBody: { content: { application/json: { schema: { $ref: "#/components/schemas/Book" } } } }
      responses:
        201: { $ref: "#/components/responses/Book" }
        400: { $ref: "#/components/responses/Problem" }
        401: { $ref: "#/components/responses/Problem" }
  /books/{id}:
    parameters: [{ $ref: "#/components/parameters/Id" }]
    get:
      security: []
      responses:
        { 200: { $ref: "#/components/responses/Book" }, 404: { $ref: "#/components/responses/Problem" } }
    put:
      requestBody: { content: { application/json: { schema: { $ref: "#/components/schemas/Book" } } } }
      responses:
        200: { $ref: "#/components/responses/Book" }
        400: { $ref: "#/components/responses/Problem" }
        401: { $ref: "#/components/responses/Problem" }
    delete:
      responses: { 204: { description: Removed }, 401: { $ref: "#/components/responses/Problem" } }
components:
  securitySchemes:
    staff: { type: http, scheme: bearer }
  parameters:
    Id: { name: id, in: path, required: true, schema: { type: integer } }
  responses:
    Book:
      {
        description: A book,
        content: { application/json: { schema: { $ref: "#/components/schemas/Book" } } },
      }
    Problem:
      description: What was wrong
      content: { application/json: { schema: { type: object, required: [error] } } }
  schemas:
    Author:
      type: object
      required: [id, name, password]
      properties:
        id: { type: integer, readOnly: true }
        name: { type: string, minLength: 1 }
        password: { type: string, minLength: 8, writeOnly: true }
    Book:
      type: object
      required: [id, title, isbn, authorId, price, binding]
      properties:
        id: { type: integer, readOnly: true }
        title: { type: string, minLength: 1, maxLength: 80 }
        isbn: { type: string, pattern: '^\d{13}$' }
        authorId: { type: integer }
        price: { type: number, minimum: 0, maximum: 500 }
        binding: { type: string, enum: [paper, cloth] }
        note: { type: string, nullable: true }
