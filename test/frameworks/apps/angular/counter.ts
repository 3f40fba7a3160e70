import { Component, signal } from '@angular/core';

@Component({
  selector: 'app-counter',
  template: '<button (click)="count.set(count() + 1)">{{ count() }}</button>',
})
export class Counter {
  readonly count = signal(0);
}
