const modules = import.meta.glob("../../rules/{modernize,code,suggest,layout}/*.ts", {
  eager: true,
  import: "default",
});

export const loadRule = (set, name) => modules[`../../rules/${set}/${name}.ts`];
