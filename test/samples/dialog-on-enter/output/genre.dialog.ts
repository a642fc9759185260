import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BP_HTTP, BpForm, BpLegacyEvents, BpModel } from 'borderpost/angular';
import { BP_MODAL_INSTANCE } from 'borderpost/bootstrap';

@Component({
  selector: 'app-genre-dialog',
  imports: [BpForm, BpModel],
  templateUrl: './genre.dialog.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class GenreDialog implements OnInit {
  // eslint-disable-next-line @angular-eslint/no-input-rename -- Its users know it by this name.
  readonly genreInput = input.required<any>({ alias: 'genre' });

  private readonly http = inject(BP_HTTP);
  private readonly uibModalInstance = inject(BP_MODAL_INSTANCE);

  genre?: { name?: unknown };
  editForm?: { $invalid?: unknown };

  ngOnInit(): void {
    this.genre = this.genreInput();
  }

  save() {
    this.http.put('/api/genres', this.genre).then(this.uibModalInstance.close);
  }
}
