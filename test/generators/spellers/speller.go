// Asks oapi-codegen how it spells the names on standard input.
package main

import (
	"encoding/json"
	"go/token"
	"log"
	"os"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/oapi-codegen/oapi-codegen/v2/pkg/codegen"
)

// An empty identifier stands for a name on which the generator panics.
func orNothing(spelling func() string) (identifier string) {
	defer func() { _ = recover() }()
	return spelling()
}

func operationName(name string) string {
	paths := openapi3.NewPaths(openapi3.WithPath("/", &openapi3.PathItem{
		Get: &openapi3.Operation{OperationID: name, Responses: openapi3.NewResponses()},
	}))
	operations, err := codegen.OperationDefinitions(&openapi3.T{Paths: paths})
	if err != nil {
		log.Fatal(err)
	}
	return operations[0].OperationId
}

func spell(name string) map[string]string {
	in := func(location string) codegen.ParameterDefinition {
		return codegen.ParameterDefinition{ParamName: name, In: location, Spec: &openapi3.Parameter{}}
	}
	ids := map[string]string{
		"type":          codegen.SchemaNameToTypeName(name),
		"property":      codegen.Property{JsonFieldName: name}.GoFieldName(),
		"parameter":     in("query").GoName(),
		"pathParameter": orNothing(in("path").GoVariableName),
		"operation":     operationName(name),
	}
	for constant := range codegen.SanitizeEnumNames(nil, []string{name}) {
		ids["enumValue"] = constant
	}
	return ids
}

func main() {
	var names []string
	if err := json.NewDecoder(os.Stdin).Decode(&names); err != nil {
		log.Fatal(err)
	}
	var spellings []map[string]string
	for _, name := range names {
		spellings = append(spellings, spell(name))
	}
	var words []string
	for keyword := token.BREAK; keyword <= token.VAR; keyword++ {
		words = append(words, keyword.String())
	}
	answer := map[string]any{"spellings": spellings, "keywords": map[string][]string{"words": words}}
	if err := json.NewEncoder(os.Stdout).Encode(answer); err != nil {
		log.Fatal(err)
	}
}
