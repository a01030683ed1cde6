import js from "@eslint/js";

export default [
  js.configs.recommended,
  {
    rules: {
      // tsc knows the browser's globals and Leaflet's.
      "no-undef": "off",
      eqeqeq: "error",
      "no-var": "error",
      "prefer-const": "error",
      "no-eval": "error",
      "max-lines": ["error", 300],
      "max-lines-per-function": ["error", 60],
      // Names from files stay text.
      "no-restricted-syntax": [
        "error",
        { selector: "AssignmentExpression[left.property.name=/^(inner|outer)HTML$/]", message: "Set text, not markup." },
        { selector: "Property[key.name=/^(inner|outer)HTML$/]", message: "Set text, not markup." },
        { selector: "CallExpression[callee.property.name='insertAdjacentHTML']", message: "Set text, not markup." },
      ],
    },
  },
];
