import angular from 'angular';
import { wrapNodes } from './wrap-element.js';

describe('wrapNodes', () => {
  const markup =
    '<div class="a b" title="t"><p>One<!-- c --></p><p>Two <b>2</b></p><input value="v" disabled><select multiple><option selected>x</option><option>y</option></select></div>';

  /** What a use gives and what it leaves of the markup, in a form that can be compared. */
  function outcomeOf(wrap: (nodes: any) => any, use: (element: any, wrap: any) => unknown) {
    const page = document.createElement('section');
    page.innerHTML = markup;
    const result: any = use(wrap(page.firstChild), wrap);
    const given = result?.eq ? Array.from(result, (node: any) => node.outerHTML ?? node.nodeValue) : result;
    return { given, markup: page.innerHTML };
  }

  function heard(element: any, act: (note: (...given: any[]) => void) => void): string[] {
    const notes: string[] = [];
    act(function (this: unknown, event, ...extra) {
      notes.push([this === element[0], event.type, event.isDefaultPrevented(), ...extra].join());
    });
    return notes;
  }

  const uses: ((element: any, wrap: any) => unknown)[] = [
    (e) => [e.attr('title'), e.attr('none'), e.find('input').attr('disabled'), e.find('none').attr('title')],
    (e) => e.attr('title', null).attr({ id: 'x', lang: undefined }).removeAttr('class'),
    (e) => e.find('input').attr('disabled', false).attr('readonly', true),
    (e) => [e.find('input').prop('disabled', false).prop('disabled'), e.prop('tagName')],
    (e) => [e.css('margin-top', '2px').css({ zIndex: 3 }).css('marginTop'), e.css('color')],
    (e) => [e.data('my-key', 1).data('myKey'), e.data({ b: 2 }).data(), e.find('b').inheritedData('b')],
    (e) => e.data('a', 1).data('b', 2).removeData('a').data(),
    (e) => [e.text(), e.find('p').text(), e.find('p').eq(0).contents().text(), e.find('none').text()],
    (e) => e.find('p').text('<i>'),
    (e) => [e.find('p').html(), e.find('p').html('<i>x</i>').length],
    (e) => [e.find('input').val(), e.find('input').val('w').val(), e.find('select').val()],
    (e) => [e.hasClass('a'), e.hasClass('c'), e.find('none').hasClass('a')],
    (e) => e.addClass('c d').removeClass('a').addClass('').toggleClass('b e').toggleClass('c', 1).toggleClass('d', 0),
    (e) => e.children().eq(-1),
    (e) => e.children().eq(9).length,
    (e) => e.find('p').contents(),
    (e) => e.find('b').parent().next(),
    (e) => e.find('.a'),
    (e) => e.find('p').clone(),
    (e) => e.append('<i>1</i><i>2</i>').prepend('<u>1</u><u>2</u>'),
    (e) => e.append(e.find('b')),
    (e) => e.find('p').after('<hr><br>'),
    (e) => e.find('p').wrap('<span class="w"></span>'),
    (e) => void e.find('b').replaceWith('<i>1</i><i>2</i>'),
    (e) => e.find('p').empty(),
    (e) => [e.find('p').data('a', 1).detach().data('a'), e.find('input').data('a', 1).remove().data('a')],
    (e, wrap) => [wrap('<tr><td>1</td></tr>')[0].localName, wrap(window).length, wrap(null).length, wrap(e) === e],
    (e, wrap) => wrap(e.find('select')[0]),
    (e) => heard(e, (note) => e.on('click ping', note).triggerHandler('ping', [1, 2]).find('b')[0].click()),
    (e) => heard(e, (note) => e.bind('ping', note).bind('ping', note).unbind('ping', note).triggerHandler('ping')),
    (e) => heard(e, (note) => e.on('click', note).off()[0].click()),
    (e) => heard(e, (note) => e.one('a b', note).triggerHandler('a').triggerHandler('b')),
    (e) =>
      heard(e, (note) =>
        e
          .on('a', (event: Event) => event.preventDefault())
          .on('a', note)
          .triggerHandler('a'),
      ),
    (e) =>
      heard(e, (note) =>
        e
          .on('click', (event: Event) => event.stopImmediatePropagation())
          .on('click', note)[0]
          .click(),
      ),
    (e) => heard(e.find('b'), (note) => (e.find('b').on('$destroy', note), e.html('gone'))),
  ];
  for (const use of uses) {
    it(`does as jqLite does: ${use}`, () => {
      expect(outcomeOf(wrapNodes, use)).toEqual(outcomeOf(angular.element, use));
    });
  }

  it('says what to do in place of a selector', () => {
    expect(() => wrapNodes('.menu')).toThrowError(/only jQuery takes a selector.*querySelector/);
  });
});
