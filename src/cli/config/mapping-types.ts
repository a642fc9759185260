// The `mappings` of borderpost.config.json. config.schema.json says what each key means.

export interface MappedExport {
  from: string;
  export: string;
}

export type InputMapping = string | { name: string; as?: 'value' | 'text' | 'two-way' | 'callback'; locals?: string[] };

export type OutputMapping = string | { name: string; payload?: string; locals?: string[] };

/** A child that only holds settings of its parent's. */
export interface ChildMapping {
  inputs?: Record<string, InputMapping>;
  ignored?: string[];
  list?: { attribute: string; items: string; value?: string; search?: string };
  label?: { name: string; of?: string[] };
}

export interface DirectiveMapping extends MappedExport {
  element?: string;
  attribute?: string;
  inputs?: Record<string, InputMapping>;
  outputs?: Record<string, OutputMapping>;
  constants?: Record<string, unknown>;
  ignored?: string[];
  model?: boolean;
  content?: 'kept' | 'projected' | 'dropped';
  children?: Record<string, ChildMapping>;
}

export interface Mappings {
  directives: Record<string, DirectiveMapping>;
  filters: Record<string, MappedExport & { pipe: string }>;
  services: Record<string, MappedExport>;
}
