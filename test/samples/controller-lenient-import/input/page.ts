// It fails under `strict`, and has a field that is only right with the older meaning of class fields.
export class Page {
  size = this.half * 2;
  service: ng.IHttpService;
  constructor(private half) {}
}
