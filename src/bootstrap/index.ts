// UI Bootstrap's widgets for Angular, with the same markup, so that style sheets for Bootstrap 3 go on working.
export {};
