%! format 1

% Men

André                        proper_name          PERSON.
Bob                          proper_name          PERSON.
Charles                      proper_name          PERSON.
Daniel                       proper_name          PERSON.
David                        proper_name          PERSON.
François                     proper_name          PERSON.
George                       proper_name          PERSON.
Jack                         proper_name          PERSON.
Jacques                      proper_name          PERSON.
James                        proper_name          PERSON.
Jim                          proper_name          PERSON.
Joe                          proper_name          PERSON.
Louis                        proper_name          PERSON.
Luc                          proper_name          PERSON.
Marc                         proper_name          PERSON.
Michael                      proper_name          PERSON.
Michel                       proper_name          PERSON.
Paul                         proper_name          PERSON.
Peter                        proper_name          PERSON.
Philippe                     proper_name          PERSON.
Pierre                       proper_name          PERSON.
Richard                      proper_name          PERSON.
Robert                       proper_name          PERSON.
Scott                        proper_name          PERSON.
William                      proper_name          PERSON.

% Women

Alice                        proper_name          PERSON.
Anne                         proper_name          PERSON.
Catherine                    proper_name          PERSON.
Elizabeth                    proper_name          PERSON.
Emma                         proper_name          PERSON.
Isabelle                     proper_name          PERSON.
Jane                         proper_name          PERSON.
Julie                        proper_name          PERSON.
Linda                        proper_name          PERSON.
Louise                       proper_name          PERSON.
Marie                        proper_name          PERSON.
Nathalie                     proper_name          PERSON.
Sarah                        proper_name          PERSON.
Sophie                       proper_name          PERSON.
Susan                        proper_name          PERSON.
